package dev.burnish.benchmarks.harness;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says where kept runs were made, and whatever set them apart from the defaults. */
public final class Provenance {
  private Provenance() {}

  public static String of(Collection<KeptRun> runs, List<Usage> usages) {
    String keys =
        joined(
            runs.stream()
                .flatMap(run -> run.keys().stream())
                .filter(key -> key.startsWith("solver."))
                .map(key -> "`" + key + "`"));
    return "Measured on %s, with %s kernels.%s"
        .formatted(
            joined(usages.stream().map(Usage::machine)),
            joined(runs.stream().map(run -> run.summary().path("kernels").asText())),
            keys.isEmpty() ? "" : " **Not the default stack:** " + keys + ".");
  }

  private static String joined(Stream<String> words) {
    return words.distinct().collect(Collectors.joining(" and "));
  }
}
