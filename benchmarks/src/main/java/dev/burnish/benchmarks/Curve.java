package dev.burnish.benchmarks;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Points (x, y), in the order in which a line would join them. */
record Curve(double[] x, double[] y) {
  static Curve of(double[] x, DoubleUnaryOperator function) {
    return new Curve(x, Arrays.stream(x).map(function).toArray());
  }

  Curve mapX(DoubleUnaryOperator function) {
    return new Curve(Arrays.stream(x).map(function).toArray(), y);
  }

  Curve mapY(DoubleUnaryOperator function) {
    return new Curve(x, Arrays.stream(y).map(function).toArray());
  }

  Curve between(double least, double most) {
    return only(IntStream.range(0, x.length).filter(i -> x[i] >= least && x[i] <= most).toArray());
  }

  /** Keeps the ends, and the lowest and highest point of each stretch, so that no peak is lost. */
  Curve thinned(int aboutPoints) {
    if (x.length <= aboutPoints) {
      return this;
    }
    int stretch = 1 + 2 * x.length / aboutPoints;
    Comparator<Integer> byHeight = Comparator.comparingDouble(i -> y[i]);
    SortedSet<Integer> kept = new TreeSet<>(List.of(0, x.length - 1));
    for (int from = 0; from < x.length; from += stretch) {
      List<Integer> points =
          IntStream.range(from, Math.min(from + stretch, x.length)).boxed().toList();
      kept.add(Collections.min(points, byHeight));
      kept.add(Collections.max(points, byHeight));
    }
    return only(kept.stream().mapToInt(Integer::intValue).toArray());
  }

  Curve only(int[] kept) {
    return new Curve(
        Arrays.stream(kept).mapToDouble(i -> x[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> y[i]).toArray());
  }

  Curve transposed() {
    return new Curve(y, x);
  }

  /** Interpolates where the line first passes; NaN, which meets no target, if it never does. */
  double at(double place) {
    for (int i = 1; i < x.length; i++) {
      if ((place - x[i - 1]) * (place - x[i]) <= 0 && x[i] != x[i - 1]) {
        return y[i - 1] + (y[i] - y[i - 1]) * (place - x[i - 1]) / (x[i] - x[i - 1]);
      }
    }
    return Double.NaN;
  }

  double largestDifference(DoubleUnaryOperator reference) {
    return largest(i -> y[i] - reference.applyAsDouble(x[i]));
  }

  double largestRelativeDifference(DoubleUnaryOperator reference) {
    return largest(i -> y[i] / reference.applyAsDouble(x[i]) - 1);
  }

  private double largest(IntToDoubleFunction ofPoint) {
    return IntStream.range(0, x.length).mapToDouble(ofPoint).map(Math::abs).max().orElseThrow();
  }
}
