package dev.burnish.app.sections;

import java.util.Arrays;
import java.util.List;

/**
 * The curves at one station, or all those of a 2D flow.
 *
 * @param station NaN in 2D
 * @param curves at least one
 * @param blades whether each curve has a chord of its own, and is no element of one section
 */
public record Cut(double station, List<Curve> curves, boolean blades) {
  public double front() {
    return curves.stream().mapToDouble(Curve::front).min().orElseThrow();
  }

  public double chord() {
    return curves.stream().mapToDouble(Curve::back).max().orElseThrow() - front();
  }

  /** Returns x/c at the nodes of one of the curves. */
  public double[] shares(Curve curve) {
    double front = blades ? curve.front() : front();
    double chord = blades ? curve.back() - front : chord();
    return Arrays.stream(curve.x()).map(x -> (x - front) / chord).toArray();
  }

  public boolean isClosed() {
    return curves.stream().allMatch(Curve::isClosed);
  }
}
