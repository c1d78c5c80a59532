package dev.burnish.benchmarks;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says where and when kept runs were made, and whatever set them apart from the defaults. */
final class Provenance {
  private Provenance() {}

  static String of(Collection<KeptRun> runs, List<Usage> usages) {
    List<String> times = usages.stream().map(Usage::ended).sorted().toList();
    String keys =
        joined(
            runs.stream()
                .flatMap(run -> run.keys().stream())
                .filter(key -> key.startsWith("solver."))
                .map(key -> "`" + key + "`"));
    return "Measured on %s, with %s kernels, from %s to %s.%s"
        .formatted(
            joined(usages.stream().map(Usage::machine)),
            joined(runs.stream().map(run -> run.summary().path("kernels").asText())),
            minute(times.get(0)),
            minute(times.get(times.size() - 1)),
            keys.isEmpty() ? "" : " **Not the default stack:** " + keys + ".");
  }

  private static String minute(String instant) {
    return instant.replace('T', ' ').replace(":00Z", " UTC");
  }

  private static String joined(Stream<String> words) {
    return words.distinct().collect(Collectors.joining(" and "));
  }
}
