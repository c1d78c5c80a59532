package dev.burnish.benchmarks.report;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Repeated measurements of a positive quantity. One that is NaN, or none at all, makes all NaN. */
public record Spread(double least, double median, double most) {
  public static Spread of(double only) {
    return new Spread(only, only, only);
  }

  public static <T> Spread of(List<T> runs, ToDoubleFunction<T> quantity) {
    double[] sorted = runs.stream().mapToDouble(quantity).sorted().toArray();
    int last = sorted.length - 1;
    return last < 0 || Double.isNaN(sorted[last])
        ? of(Double.NaN)
        : new Spread(sorted[0], (sorted[last / 2] + sorted[(last + 1) / 2]) / 2, sorted[last]);
  }

  public static Spread geometricMean(List<Spread> all) {
    return new Spread(mean(all, Spread::least), mean(all, Spread::median), mean(all, Spread::most));
  }

  /** Divides the medians, and spans the worst pairing to the best. */
  public Spread over(Spread other) {
    return new Spread(least / other.most, median / other.median, most / other.least);
  }

  public String format(int decimals, String unit) {
    if (Double.isNaN(median)) {
      return "none";
    }
    String middle = Numbers.fixed(median, decimals) + unit;
    return least == most
        ? middle
        : middle
            + " ("
            + Numbers.fixed(least, decimals)
            + " to "
            + Numbers.fixed(most, decimals)
            + ")";
  }

  private static double mean(List<Spread> all, ToDoubleFunction<Spread> part) {
    return Math.exp(all.stream().mapToDouble(part).map(Math::log).sum() / all.size());
  }
}
