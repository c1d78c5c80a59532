package dev.burnish.mesh.generate;

/** The upper or lower surface of an airfoil: a spline between two of its parameters. */
record Side(Spline spline, double nose, double tail) {
  /** Returns the nose at 0 and the trailing edge at 1. */
  Point at(double fraction) {
    return spline.at((1 - fraction) * nose + fraction * tail);
  }
}
