package dev.burnish.benchmarks.ranks;

import dev.burnish.benchmarks.harness.Experiment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run of the benchmark of ranks. */
record RanksRun(Experiment experiment, int ranks, int threads) {
  static final String WING = "onera-m6";
  static final List<String> CASES = List.of("rae2822", "onera-m6-coarse", "examples/rotor.toml");
  static final List<String> PRESETS = List.of("default", "paper");
  static final int MOST_AGREEING = 4;

  /** Single pairs on shared cores differ by more than ranks and threads do. */
  static final int REPEATS = 11;

  /** Returns a run whose forces are compared with those of one rank. */
  static RanksRun agreeing(String source, String preset, int ranks) {
    List<String> keys = List.of("solver.preset=" + preset, "solver.tolerance=1e-12");
    return new RanksRun(
        new Experiment(source, preset + "-" + ranks, keys), ranks, ranks == 1 ? 2 : 1);
  }

  static RanksRun wing(int ranks, int threads, int repeat) {
    String name = ranks + "x" + threads + "-" + repeat;
    return new RanksRun(new Experiment(WING, name, List.of()), ranks, threads);
  }

  static List<RanksRun> all() {
    List<RanksRun> all = new ArrayList<>();
    for (int repeat = 1; repeat <= REPEATS; repeat++) {
      all.addAll(List.of(wing(1, 2, repeat), wing(2, 1, repeat)));
    }
    all.addAll(List.of(wing(1, 1, 1), wing(4, 1, 1), wing(8, 1, 1)));
    for (String source : CASES) {
      for (String preset : PRESETS) {
        for (int ranks = 1; ranks <= MOST_AGREEING; ranks++) {
          all.add(agreeing(source, preset, ranks));
        }
      }
    }
    return all;
  }

  String name() {
    return experiment.name();
  }

  Path folderIn(Path results) {
    return results.resolve(name());
  }
}
