package dev.burnish.flow.design.search;

/** A plane that a search must not cross: it keeps slope · (x − at) + value from being negative. */
public record Cut(double[] at, double value, double[] slope) {
  double roomAt(double[] x) {
    return value + Sums.dot(slope, Sums.plus(x, -1, at));
  }
}
