package dev.burnish.benchmarks.report;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Points (x, y), in the order in which a line would join them. */
public record Curve(double[] x, double[] y) {
  public static Curve of(double[] x, DoubleUnaryOperator function) {
    return new Curve(x, Arrays.stream(x).map(function).toArray());
  }

  public Curve mapX(DoubleUnaryOperator function) {
    return new Curve(Arrays.stream(x).map(function).toArray(), y);
  }

  public Curve mapY(DoubleUnaryOperator function) {
    return new Curve(x, Arrays.stream(y).map(function).toArray());
  }

  public Curve between(double least, double most) {
    return only(IntStream.range(0, x.length).filter(i -> x[i] >= least && x[i] <= most).toArray());
  }

  public Curve only(int[] kept) {
    return new Curve(
        Arrays.stream(kept).mapToDouble(i -> x[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> y[i]).toArray());
  }

  public Curve transposed() {
    return new Curve(y, x);
  }

  /** Interpolates where the line first passes; NaN, which lies in no range, if it never does. */
  public double at(double place) {
    for (int i = 1; i < x.length; i++) {
      if ((place - x[i - 1]) * (place - x[i]) <= 0 && x[i] != x[i - 1]) {
        return y[i - 1] + (y[i] - y[i - 1]) * (place - x[i - 1]) / (x[i] - x[i - 1]);
      }
    }
    return Double.NaN;
  }

  public double largestDifference(DoubleUnaryOperator reference) {
    return largest(i -> y[i] - reference.applyAsDouble(x[i]));
  }

  public double largestRelativeDifference(DoubleUnaryOperator reference) {
    return largest(i -> y[i] / reference.applyAsDouble(x[i]) - 1);
  }

  private double largest(IntToDoubleFunction ofPoint) {
    return IntStream.range(0, x.length).mapToDouble(ofPoint).map(Math::abs).max().orElseThrow();
  }
}
