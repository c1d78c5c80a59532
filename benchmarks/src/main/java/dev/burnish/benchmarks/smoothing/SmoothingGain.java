package dev.burnish.benchmarks.smoothing;

import dev.burnish.benchmarks.harness.KeptRun;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Compares the default stack with the baseline. Every ratio is the baseline's over the default's.
 */
record SmoothingGain(List<Pair> pairs) {

  Report report(List<String> baselineKeys) {
    Report report = new Report();
    MarkdownTable both =
        new MarkdownTable("Run", "Default", "Baseline", "Vectors", "Time", "Smoother");
    MarkdownTable apart = new MarkdownTable("Not converged by both", "Default", "Baseline");
    for (Pair pair : pairs) {
      report.require(pair.smoothed().map(TimedSolve::converged).orElse(true));
      String name = "`" + pair.name() + "`";
      String smoothed = pair.smoothed().map(TimedSolve::describe).orElse(KeptRun.NOT_RUN);
      String baseline = pair.baseline().map(TimedSolve::describe).orElse(KeptRun.NOT_RUN);
      if (pair.bothConverge()) {
        String share = Numbers.fixed(100 * pair.smoothed().orElseThrow().smoothing(), 0) + "%";
        both.add(
            name,
            smoothed,
            baseline,
            times(pair.ratio(TimedSolve::vectors)),
            times(pair.ratio(TimedSolve::seconds)),
            share);
      } else {
        apart.add(name, smoothed, baseline);
      }
    }
    if (!both.isEmpty()) {
      String vectors = meanRatio(TimedSolve::vectors);
      both.add("Geometric mean", "", "", vectors, meanRatio(TimedSolve::seconds), "");
      report.add(GainPlot.of(pairs, vectors));
    }
    report.add(both);
    report.add(apart);
    String machines =
        Stream.concat(solves(Pair::smoothed), solves(Pair::baseline))
            .map(TimedSolve::machine)
            .distinct()
            .collect(Collectors.joining(" and "));
    report.add(
        "The baseline has `" + String.join(" ", baselineKeys) + "`. Measured on " + machines + ".");
    return report;
  }

  /** Sums up each variant alone, for a search of its settings. */
  String totals() {
    return "default: " + total(Pair::smoothed) + "\nbaseline: " + total(Pair::baseline);
  }

  private String total(Function<Pair, Optional<TimedSolve>> variant) {
    List<TimedSolve> converged = solves(variant).filter(TimedSolve::converged).toList();
    return "%d of %d converge, with %s vectors and %s s in the geometric mean"
        .formatted(
            converged.size(),
            solves(variant).count(),
            Numbers.fixed(mean(converged.stream().mapToDouble(TimedSolve::vectors)), 1),
            Numbers.fixed(mean(converged.stream().mapToDouble(TimedSolve::seconds)), 2));
  }

  private Stream<TimedSolve> solves(Function<Pair, Optional<TimedSolve>> variant) {
    return pairs.stream().map(variant).flatMap(Optional::stream);
  }

  private String meanRatio(ToDoubleFunction<TimedSolve> cost) {
    return times(
        mean(pairs.stream().filter(Pair::bothConverge).mapToDouble(pair -> pair.ratio(cost))));
  }

  private static double mean(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElse(Double.NaN));
  }

  private static String times(double ratio) {
    return Numbers.fixed(ratio, 2) + "×";
  }
}
