package dev.burnish.benchmarks.su2;

import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.flow.CaseFile;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sorts SU2's configurations by what Burnish makes of them. Nothing is solved. */
final class Su2Census {
  private static final Pattern LACKING = Pattern.compile("asks for (.+?), which Burnish does not");
  private static final Pattern NO_MESH = Pattern.compile("mesh names .*, which does not exist");

  private static final int RANKED = 4;

  enum Regime {
    COMPRESSIBLE("Compressible", 90),
    INCOMPRESSIBLE("Incompressible", 15),
    ADJOINT("Adjoint, of either", 1);

    private final String label;
    private final int leastAccepted;

    Regime(String label, int leastAccepted) {
      this.label = label;
      this.leastAccepted = leastAccepted;
    }
  }

  /**
   * What became of one case.
   *
   * @param meshAbsent whether all that could be checked without the mesh passed, and it is absent
   * @param causes none if it is accepted
   */
  record Verdict(Regime regime, boolean meshAbsent, List<String> causes, String message) {}

  private final List<Verdict> verdicts = new ArrayList<>();

  /** Returns nothing for a case of several zones, or another solver's. */
  Optional<Verdict> add(Path config) throws IOException {
    String text = Files.readString(config, StandardCharsets.ISO_8859_1);
    Optional<Verdict> verdict =
        regime(text).map(regime -> judge(regime, config, has(text, "MESH_FILENAME", "\\S+")));
    verdict.ifPresent(verdicts::add);
    return verdict;
  }

  private static Optional<Regime> regime(String text) {
    if (!has(text, "SOLVER|PHYSICAL_PROBLEM", "(INC_)?(EULER|NAVIER_STOKES|RANS)")
        || has(text, "MULTIZONE", "YES")
        || has(text, "CONFIG_LIST", "")) {
      return Optional.empty();
    }
    if (has(text, "MATH_PROBLEM", "\\w*ADJOINT")) {
      return Optional.of(Regime.ADJOINT);
    }
    boolean incompressible =
        has(text, "SOLVER", "INC_\\w+") || has(text, "REGIME_TYPE", "INCOMPRESSIBLE");
    return Optional.of(incompressible ? Regime.INCOMPRESSIBLE : Regime.COMPRESSIBLE);
  }

  private static boolean has(String text, String name, String value) {
    return Pattern.compile("(?m)^\\h*(" + name + ")\\h*=[\\h(]*" + value + "\\b")
        .matcher(text)
        .find();
  }

  private static Verdict judge(Regime regime, Path config, boolean namesMesh) {
    try {
      CaseFile.read(config, List.of()).loadToSolve();
      return new Verdict(regime, false, List.of(), "accepted");
    } catch (BadInputException refusal) {
      String message = String.valueOf(refusal.getMessage()).replace(config + ":", "");
      if (NO_MESH.matcher(message).find()) {
        return namesMesh
            ? new Verdict(regime, true, List.of(), "its mesh is absent")
            : new Verdict(regime, false, List.of("the mesh of a multizone case"), message);
      }
      return new Verdict(regime, false, causes(message), message);
    }
  }

  private static List<String> causes(String message) {
    List<String> lacking =
        LACKING.matcher(message).results().map(found -> found.group(1)).distinct().toList();
    Matcher option = Pattern.compile("[A-Z]{2,}[A-Z_]+").matcher(message);
    return !lacking.isEmpty()
        ? lacking
        : List.of(option.find() ? "a fault in `" + option.group() + "`" : "a fault in the mesh");
  }

  Report report() {
    Report report = new Report();
    MarkdownTable counts =
        new MarkdownTable(
            "Flow", "Cases", "Accepted", "with their meshes", "by their options alone", "Refused");
    for (Regime regime : Regime.values()) {
      long all = count(regime, verdict -> true);
      long accepted = count(regime, verdict -> verdict.causes.isEmpty());
      long meshless = count(regime, Verdict::meshAbsent);
      counts.add(
          regime.label,
          all,
          report.checked(Long.toString(accepted), accepted >= regime.leastAccepted),
          accepted - meshless,
          meshless,
          all - accepted);
    }
    report.add(counts);
    report.add("What most refused cases ask for: " + ranking() + ".");
    return report;
  }

  private long count(Regime regime, Predicate<Verdict> which) {
    return verdicts.stream().filter(verdict -> verdict.regime == regime).filter(which).count();
  }

  private String ranking() {
    Map<String, Integer> blocked = new TreeMap<>();
    verdicts.forEach(verdict -> verdict.causes.forEach(c -> blocked.merge(c, 1, Integer::sum)));
    return String.join(
        "; ",
        blocked.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(RANKED)
            .map(cause -> cause.getKey() + " (" + cause.getValue() + ")")
            .toList());
  }
}
