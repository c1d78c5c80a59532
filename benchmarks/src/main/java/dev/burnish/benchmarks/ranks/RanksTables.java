package dev.burnish.benchmarks.ranks;

import dev.burnish.benchmarks.harness.Kept;
import dev.burnish.benchmarks.harness.KeptRun;
import dev.burnish.benchmarks.harness.Provenance;
import dev.burnish.benchmarks.harness.Usage;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.benchmarks.report.Spread;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What ranks change: nothing of the answer, and some of the work, time and memory. */
record RanksTables(Path results) {
  private static final double MOST_DIFFERENCE = 1e-8;

  Report agreement() throws IOException {
    Report report = new Report();
    int compared = 0;
    double most = 0;
    for (String source : RanksRun.CASES) {
      for (String preset : RanksRun.PRESETS) {
        KeptRun serial = kept(RanksRun.agreeing(source, preset, 1)).orElse(null);
        for (int ranks = 2; serial != null && ranks <= RanksRun.MOST_AGREEING; ranks++) {
          KeptRun run = kept(RanksRun.agreeing(source, preset, ranks)).orElse(null);
          if (run != null) {
            compared++;
            most =
                Math.max(
                    most,
                    run.converged() && serial.converged() ? difference(run, serial) : Double.NaN);
          }
        }
      }
    }
    report.add(
        compared == 0
            ? KeptRun.NOT_RUN
            : "In %d runs, forces and moments differ from one rank's by at most %s."
                .formatted(
                    compared, report.checked(Numbers.scientific(most), most < MOST_DIFFERENCE)));
    return report;
  }

  Report scaling() throws IOException {
    List<Usage> ranks = usages(2, 1);
    List<Usage> threads = usages(1, 2);
    Report report = new Report();
    MarkdownTable table =
        new MarkdownTable(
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
            runs.get(runs.size() - 1).counts(),
            run.ranks() > 2
                ? ""
                : Spread.of(usages(shape[0], shape[1]), Usage::seconds).format(1, ""),
            Numbers.fixed(peaks.get()[0] / 1e6, 0),
            other > 0 ? Numbers.fixed(other / 1e6, 0) : "");
      }
    }
    report.require(runs.stream().allMatch(KeptRun::converged));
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

  private static double difference(KeptRun run, KeptRun serial) {
    return Stream.of("cl", "cd", "cm", "c_side", "c_roll", "c_yaw", "ct", "cq")
        .filter(serial.summary()::has)
        .mapToDouble(force -> Math.abs(run.number(force) - serial.number(force)))
        .max()
        .orElseThrow();
  }
}
