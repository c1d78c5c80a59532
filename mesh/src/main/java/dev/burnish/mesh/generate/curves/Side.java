package dev.burnish.mesh.generate.curves;

import java.util.List;

/** The upper or lower surface of an airfoil: a spline between two of its parameters. */
public record Side(Spline spline, double nose, double tail) {
  /** Returns the nose at 0 and the trailing edge at 1. */
  public Point at(double fraction) {
    return spline.at((1 - fraction) * nose + fraction * tail);
  }

  /** Returns the increasing fractions, between nose and tail, at which the surface has corners. */
  public List<Double> corners() {
    return spline.corners().stream()
        .map(parameter -> (parameter - nose) / (tail - nose))
        .filter(fraction -> fraction > 0 && fraction < 1)
        .sorted()
        .toList();
  }
}
