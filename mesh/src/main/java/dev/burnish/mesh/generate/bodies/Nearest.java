package dev.burnish.mesh.generate.bodies;

import dev.burnish.mesh.generate.hybrid.Vec3;
import java.util.function.DoubleFunction;

/** Searches a curve for the point that is nearest to one close by. */
final class Nearest {
  private static final int SAMPLES = 32;
  private static final double PRECISION = 1e-10;

  private Nearest() {}

  /** Takes a curve that runs from 0 to 1. */
  static Vec3 on(DoubleFunction<Vec3> curve, Vec3 point) {
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    int reach = SAMPLES;
    for (double step = 1.0 / SAMPLES; step > PRECISION; step /= 2, reach = 1) {
      double centre = best;
      for (int k = -1; k <= reach; k++) {
        double place = Math.max(0, Math.min(1, centre + k * step));
        double squared = curve.apply(place).minus(point).squared();
        if (squared < least) {
          least = squared;
          best = place;
        }
      }
    }
    return curve.apply(best);
  }
}
