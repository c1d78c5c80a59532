package dev.burnish.benchmarks.speed;

import dev.burnish.benchmarks.harness.KeptRun;
import dev.burnish.benchmarks.harness.Provenance;
import dev.burnish.benchmarks.harness.Usage;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.benchmarks.report.Spread;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The comparison with SU2: times, work and memory. */
final class PeerTables {
  private static final List<String> SMALL =
      List.of("rae2822", "naca0012", "flat-plate", "onera-m6-coarse");
  static final List<String> CASES =
      Stream.concat(SMALL.stream(), Stream.of("onera-m6-coarse-tets", "onera-m6")).toList();

  private PeerTables() {}

  static Report report(List<Race> races) {
    Report report = new Report();
    report.add(times(races));
    List<Spread> small = new ArrayList<>();
    List<Usage> usages = new ArrayList<>();
    for (Race race : races) {
      report.require(race.burnish().stream().noneMatch(Crossing::fellShort));
      Stream.concat(race.burnish().stream(), race.su2().stream())
          .forEach(run -> usages.add(run.usage()));
      if (SMALL.contains(race.name()) && !race.su2().isEmpty()) {
        small.add(race.ratio());
      }
    }
    if (small.size() == SMALL.size()) {
      report.add(
          "The geometric mean of the first four is "
              + Spread.geometricMean(small).format(2, "×")
              + ".");
    }
    report.add(Provenance.of(races.stream().map(Race::first).toList(), usages));
    return report;
  }

  private static MarkdownTable times(List<Race> races) {
    MarkdownTable table =
        new MarkdownTable(
            "Case",
            "Vertices",
            "Burnish, s",
            "SU2, s",
            "Ratio",
            "Steps / vectors",
            "SU2 iterations",
            "Burnish, MB",
            "SU2, MB");
    for (Race race : races) {
      int steps = race.burnish().get(0).iterations();
      table.add(
          "`" + race.name() + "`",
          Numbers.fixed(race.first().number("vertices"), 0),
          seconds(race.burnish()),
          seconds(race.su2()),
          (race.isLowerBound() ? "over " : "") + race.ratio().format(2, "×"),
          Numbers.work(steps, race.first().history().vectorsSoFar()[steps]),
          race.su2().isEmpty() ? "" : Numbers.count(race.su2().get(0).iterations()),
          megabytes(race.burnish()),
          megabytes(race.su2()));
    }
    return table;
  }

  private static String seconds(List<Crossing> runs) {
    Spread seconds = Spread.of(runs, Crossing::seconds);
    if (Double.isNaN(seconds.median())) {
      String after = Spread.of(runs, run -> run.usage().seconds()).format(0, "");
      return runs.isEmpty()
          ? KeptRun.NOT_RUN
          : "short of " + Crossing.ORDERS + " orders after " + after;
    }
    return seconds.format(seconds.median() < 10 ? 2 : 1, "");
  }

  private static String megabytes(List<Crossing> runs) {
    double most = Spread.of(runs, run -> run.usage().peakBytes()).most();
    return Double.isNaN(most) ? "" : Numbers.fixed(most / 1e6, 0);
  }
}
