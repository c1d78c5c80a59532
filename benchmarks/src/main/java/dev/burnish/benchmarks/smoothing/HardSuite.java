package dev.burnish.benchmarks.smoothing;

import dev.burnish.benchmarks.harness.Experiment;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The list in {@code hard.txt}, which explains its words.
 *
 * @param baseline the keys that turn the default stack into the one it is compared with
 */
record HardSuite(List<Experiment> runs, List<String> baseline) {
  private static final Pattern LINE =
      Pattern.compile("(baseline|\\w[\\w-]*\\s+[^\\s=]+)(\\s+[^\\s=]+=\\S+)*");

  static HardSuite read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(file + ": there is no such list of runs");
    }
    List<Experiment> runs = new ArrayList<>();
    List<String> baseline = new ArrayList<>();
    List<String> lines = Files.readAllLines(file);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replaceFirst("#.*", "").strip();
      List<String> words = List.of(line.split("\\s+", -1));
      if (line.isEmpty()) {
        continue;
      }
      if (!LINE.matcher(line).matches()
          || runs.stream().anyMatch(r -> r.run().equals(words.get(0)))) {
        throw new BadInputException(
            file
                + ":"
                + (i + 1)
                + ": expected a new name and a case, or baseline, and then KEY=VALUE");
      }
      if (words.get(0).equals("baseline")) {
        baseline.addAll(words.subList(1, words.size()));
      } else {
        runs.add(new Experiment(words.get(1), words.get(0), words.subList(2, words.size())));
      }
    }
    if (baseline.isEmpty()) {
      throw new BadInputException(file + " lacks a line: baseline solver.smoother.type=none");
    }
    return new HardSuite(runs, baseline);
  }
}
