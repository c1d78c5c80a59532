package dev.burnish.benchmarks;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Repeated measurements of a positive quantity. One that is NaN, or none at all, makes all NaN. */
record Spread(double least, double median, double most) {
  static Spread of(double only) {
    return new Spread(only, only, only);
  }

  static <T> Spread of(List<T> runs, ToDoubleFunction<T> quantity) {
    double[] sorted = runs.stream().mapToDouble(quantity).sorted().toArray();
    int last = sorted.length - 1;
    return last < 0 || Double.isNaN(sorted[last])
        ? of(Double.NaN)
        : new Spread(sorted[0], (sorted[last / 2] + sorted[(last + 1) / 2]) / 2, sorted[last]);
  }

  static Spread geometricMean(List<Spread> all) {
    return new Spread(mean(all, Spread::least), mean(all, Spread::median), mean(all, Spread::most));
  }

  /** Divides the medians, and spans the worst pairing to the best. */
  Spread over(Spread other) {
    return new Spread(least / other.most, median / other.median, most / other.least);
  }

  Spread times(double factor) {
    return new Spread(factor * least, factor * median, factor * most);
  }

  String format(int decimals, String unit) {
    if (Double.isNaN(median)) {
      return "none";
    }
    String middle = Table.fixed(median, decimals) + unit;
    return least == most
        ? middle
        : middle + " (" + Table.fixed(least, decimals) + " to " + Table.fixed(most, decimals) + ")";
  }

  private static double mean(List<Spread> all, ToDoubleFunction<Spread> part) {
    return Math.exp(all.stream().mapToDouble(part).map(Math::log).sum() / all.size());
  }
}
