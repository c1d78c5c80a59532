package dev.burnish.benchmarks.harness;

import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A named run of a case, in the words of {@code paper.txt}, which explains them.
 *
 * @param keys assignments to keys of the case; later ones win
 */
public record Experiment(String source, String run, List<String> keys) {
  private static final String TOML = ".toml";
  private static final Pattern LINE =
      Pattern.compile("([\\w./-]+|\\s+\\w[\\w-]*)(\\s+[^\\s=]+=\\S+)*\\s*");

  public static List<Experiment> read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(file + ": there is no such list of experiments");
    }
    List<Experiment> all = new ArrayList<>();
    List<String> caseWords = List.of();
    for (String line : Files.readAllLines(file)) {
      if (line.isBlank() || line.strip().startsWith("#")) {
        continue;
      }
      boolean isRun = Character.isWhitespace(line.charAt(0));
      if (!LINE.matcher(line).matches() || (isRun && caseWords.isEmpty())) {
        throw new BadInputException(
            file + ": expected a case, or a run under one, and then KEY=VALUE, in: " + line);
      }
      List<String> words = List.of(line.strip().split("\\s+", -1));
      if (!isRun) {
        caseWords = words;
        continue;
      }
      Experiment next =
          new Experiment(caseWords.get(0), words.get(0), List.of("solver.preset=" + words.get(0)))
              .with(caseWords.subList(1, caseWords.size()))
              .with(words.subList(1, words.size()));
      if (all.stream().anyMatch(earlier -> earlier.name().equals(next.name()))) {
        throw new BadInputException(file + " lists " + next.name() + " twice");
      }
      all.add(next);
    }
    return all;
  }

  /** Adds assignments, each of which replaces any earlier one to its key. */
  public Experiment with(List<String> more) {
    List<String> replaced = more.stream().map(Experiment::keyOf).toList();
    Stream<String> kept = keys.stream().filter(key -> !replaced.contains(keyOf(key)));
    return new Experiment(source, run, Stream.concat(kept, more.stream()).toList());
  }

  public String name() {
    return caseName() + "/" + run;
  }

  public String caseName() {
    return source.substring(source.lastIndexOf('/') + 1).replace(TOML, "");
  }

  public boolean isShared() {
    return !source.endsWith(TOML);
  }

  public Path caseFile() {
    return isShared() ? Checkout.sharedCase(source) : Checkout.ROOT.resolve(source);
  }

  private static String keyOf(String assignment) {
    return assignment.replaceFirst("=.*", "");
  }
}
