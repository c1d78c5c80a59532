package dev.burnish.benchmarks.speed;

import dev.burnish.benchmarks.harness.KeptRun;
import dev.burnish.benchmarks.harness.RunHistory;
import dev.burnish.benchmarks.harness.Usage;
import dev.burnish.benchmarks.report.Spread;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kept runs of both programs on one case. */
record Race(String name, List<Crossing> burnish, List<Crossing> su2, KeptRun first) {
  static final String BURNISH = "burnish";
  static final String SU2 = "su2";

  static Path folder(Path results, String name, String program, int repeat) {
    return results.resolve(name).resolve(program + "-" + repeat);
  }

  /** Finds nothing until Burnish has run; SU2's list may be empty. */
  static Optional<Race> in(Path results, String name) throws IOException {
    List<Crossing> burnish = new ArrayList<>();
    for (Path folder : folders(results, name, BURNISH)) {
      RunHistory history = KeptRun.in(folder).orElseThrow().history();
      burnish.add(Crossing.ofBurnish(history, Usage.in(folder).orElseThrow()));
    }
    List<Crossing> su2 = new ArrayList<>();
    for (Path folder : folders(results, name, SU2)) {
      su2.add(Su2.in(folder).orElseThrow());
    }
    return KeptRun.in(folder(results, name, BURNISH, 1))
        .map(first -> new Race(name, burnish, su2, first));
  }

  /** Returns the folders of a program's finished runs, in order. */
  static List<Path> folders(Path results, String name, String program) {
    return Stream.iterate(1, repeat -> repeat + 1)
        .map(repeat -> folder(results, name, program, repeat))
        .takeWhile(folder -> Files.exists(folder.resolve(Usage.FILE)))
        .toList();
  }

  /**
   * Returns how many times faster Burnish is; NaN if a run is missing, or one of its fell short.
   */
  Spread ratio() {
    return Spread.of(su2, Crossing::leastSeconds).over(Spread.of(burnish, Crossing::seconds));
  }

  /** Tells whether SU2 fell short, which makes the ratio a lower bound. */
  boolean isLowerBound() {
    return su2.stream().anyMatch(Crossing::fellShort);
  }
}
