package dev.burnish.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What ranks change: nothing of the answer, and some of the work, time and memory. */
record RanksTables(Path results, boolean wantsAll) {
  private static final double MOST_DIFFERENCE = 1e-8;

  Report agreement() throws IOException {
    Report report = new Report();
    Table table =
        new Table(
            "Case",
            "Vertices",
            "Preset",
            "1 rank",
            "2",
            "3",
            "4",
            "Largest difference",
            "Under 1e-8");
    for (String source : RanksRun.CASES) {
      for (String preset : RanksRun.PRESETS) {
        List<KeptRun> runs = new ArrayList<>();
        for (int ranks = 1; ranks <= RanksRun.MOST_AGREEING; ranks++) {
          kept(RanksRun.agreeing(source, preset, ranks)).ifPresent(runs::add);
        }
        if (runs.size() < RanksRun.MOST_AGREEING) {
          report.verdict(!wantsAll);
          continue;
        }
        double most =
            runs.stream().mapToDouble(run -> difference(run, runs.get(0))).max().orElseThrow();
        List<Object> row = new ArrayList<>();
        row.add("`" + RanksRun.agreeing(source, preset, 1).experiment().caseName() + "`");
        row.addAll(List.of(Table.fixed(runs.get(0).number("vertices"), 0), "`" + preset + "`"));
        runs.forEach(run -> row.add(work(run)));
        row.add(Table.scientific(most));
        row.add(
            report.verdict(most < MOST_DIFFERENCE && runs.stream().allMatch(KeptRun::converged)));
        table.add(row.toArray());
      }
    }
    report.add(table);
    return report;
  }

  Report scaling() throws IOException {
    Targets targets = new Targets();
    Optional<KeptRun> one = kept(RanksRun.wing(1, 1, 1));
    Optional<Double> growth =
        kept(RanksRun.wing(8, 1, 1))
            .flatMap(
                eight ->
                    one.map(run -> eight.number("krylov_vectors") / run.number("krylov_vectors")));
    targets.atMost("Krylov vectors, 8 ranks over 1", growth, 1.3, "×", wantsAll);
    List<Usage> ranks = usages(2, 1);
    List<Usage> threads = usages(1, 2);
    Optional<Double> cost =
        Optional.of(
                Spread.of(ranks, Usage::seconds).over(Spread.of(threads, Usage::seconds)).median())
            .filter(Double::isFinite);
    targets.atMost("Time, 2 ranks over 2 threads", cost, 1.15, "×", wantsAll);
    Report report = targets.report();
    Table table =
        new Table(
            "Ranks", "Threads", "Steps / vectors", "Seconds", "Rank 0, MB", "Largest other, MB");
    List<KeptRun> runs = new ArrayList<>();
    for (int[] shape : new int[][] {{1, 1}, {1, 2}, {2, 1}, {4, 1}, {8, 1}}) {
      RanksRun run = RanksRun.wing(shape[0], shape[1], 1);
      Optional<double[]> peaks =
          Kept.read(run.folderIn(results).resolve(RankPeaks.FILE), double[].class);
      if (peaks.isPresent()) {
        runs.add(kept(run).orElseThrow());
        double other = Arrays.stream(peaks.get()).skip(1).max().orElse(0);
        table.add(
            run.ranks(),
            run.threads(),
            work(runs.get(runs.size() - 1)),
            run.ranks() > 2
                ? ""
                : Spread.of(usages(shape[0], shape[1]), Usage::seconds).format(1, ""),
            Table.fixed(peaks.get()[0] / 1e6, 0),
            other > 0 ? Table.fixed(other / 1e6, 0) : "");
      }
    }
    report.add(table);
    if (!threads.isEmpty()) {
      report.add(Provenance.of(runs, Stream.concat(ranks.stream(), threads.stream()).toList()));
    }
    return report;
  }

  private Optional<KeptRun> kept(RanksRun run) throws IOException {
    return KeptRun.in(run.folderIn(results));
  }

  private List<Usage> usages(int ranks, int threads) throws IOException {
    List<Usage> usages = new ArrayList<>();
    for (int repeat = 1; repeat <= RanksRun.REPEATS; repeat++) {
      Usage.in(RanksRun.wing(ranks, threads, repeat).folderIn(results)).ifPresent(usages::add);
    }
    return usages;
  }

  private static String work(KeptRun run) {
    return Table.fixed(run.number("newton_steps"), 0)
        + " / "
        + Table.fixed(run.number("krylov_vectors"), 0)
        + (run.converged() ? "" : ", " + run.status());
  }

  private static double difference(KeptRun run, KeptRun serial) {
    return Stream.of("cl", "cd", "cm", "c_side", "c_roll", "c_yaw", "ct", "cq")
        .filter(serial.summary()::has)
        .mapToDouble(force -> Math.abs(run.number(force) - serial.number(force)))
        .max()
        .orElseThrow();
  }
}
