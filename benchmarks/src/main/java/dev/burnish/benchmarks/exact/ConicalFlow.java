package dev.burnish.benchmarks.exact;

/**
 * Supersonic flow along a sharp cone, by Taylor and Maccoll's equation.
 *
 * @param angle the shock's, in degrees
 * @param pressureRatio on the cone, over the freestream's
 * @param mach on the cone
 */
public record ConicalFlow(double angle, double pressureRatio, double mach) {
  private static final double G = Air.GAMMA;
  private static final double STEP = 1e-5;

  /** The ray along which the gas behind a shock runs, and its speed there over the greatest. */
  private record Ray(double angle, double speed) {}

  /** Finds the weak shock of a cone of this half angle, if that is under 60 degrees. */
  public static ConicalFlow of(double mach, double degrees) {
    double low = Math.asin(1 / mach);
    double high = Math.toRadians(60);
    for (int halving = 0; halving < 30; halving++) {
      double middle = (low + high) / 2;
      if (coneBehind(mach, middle).angle > Math.toRadians(degrees)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    double normal = Math.pow(mach * Math.sin(low), 2);
    double pressure = 1 + 2 * G / (G + 1) * (normal - 1);
    double shocked = pressure / compression(normal);
    double speed = coneBehind(mach, low).speed;
    double onCone = (1 + (G - 1) / 2 * mach * mach) * (1 - speed * speed);
    return new ConicalFlow(
        Math.toDegrees(low),
        pressure * Math.pow(onCone / shocked, G / (G - 1)),
        Math.sqrt(2 / (G - 1) * speed * speed / (1 - speed * speed)));
  }

  private static double compression(double normalMachSquared) {
    return (G + 1) * normalMachSquared / ((G - 1) * normalMachSquared + 2);
  }

  /** Integrates inward from a shock, by the midpoint rule, until no gas crosses the ray. */
  private static Ray coneBehind(double mach, double shock) {
    double speed = 1 / Math.sqrt(1 + 2 / ((G - 1) * mach * mach));
    double along = speed * Math.cos(shock);
    double across = -speed * Math.sin(shock) / compression(Math.pow(mach * Math.sin(shock), 2));
    double angle = shock;
    while (across < 0 && angle > STEP) {
      double middleAlong = along - STEP / 2 * across;
      double middleAcross = across - STEP / 2 * slope(angle, along, across);
      along -= STEP * middleAcross;
      across -= STEP * slope(angle - STEP / 2, middleAlong, middleAcross);
      angle -= STEP;
    }
    return new Ray(angle, along);
  }

  private static double slope(double angle, double along, double across) {
    double sound = (G - 1) / 2 * (1 - along * along - across * across);
    return (along * across * across - sound * (2 * along + across / Math.tan(angle)))
        / (sound - across * across);
  }
}
