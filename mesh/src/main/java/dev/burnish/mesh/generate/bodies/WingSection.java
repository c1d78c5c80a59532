package dev.burnish.mesh.generate.bodies;

import com.google.common.collect.Lists;
import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.curves.Side;
import dev.burnish.mesh.generate.curves.Stretching;
import dev.burnish.mesh.generate.hybrid.Vec3;
import dev.burnish.mesh.generate.profile.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * The points round a section of unit chord: the nose, the upper side, the tail, the lower side.
 *
 * <p>The trailing edge is a thin base with a point at its middle. Layers turn round that in three
 * steps, where a sharp edge would leave the first prisms nearly flat.
 */
record WingSection(List<Point> loop) {
  private static final double HALF_BASE = 0.0025;
  private static final double SHOULDER = 1 - 0.6 * HALF_BASE;
  private static final int SAMPLES = 400;

  /** A user's section is opened to this, which is too little to show in the forces. */
  private static final double LEAST_HALF_BASE = 2.5e-4;

  /** The share of each side that gives the nose's radius, or the tail's direction. */
  private static final double END = 0.002;

  // Bernstein coefficients of height / (√x (1 − x)): a flat roof, and camber at the rear.
  private static final double[] TRANSONIC_UPPER = {0.155, 0.15, 0.16, 0.205, 0.19, 0.215};
  private static final double[] TRANSONIC_LOWER = {-0.14, -0.12, -0.165, -0.19, -0.055, 0.055};

  /** The spacing along the chord at fineness 1, and its growth per unit of distance. */
  record Spacing(double nose, double middle, double tail, double growth) {
    /** Returns the spacing at these distances from the nose and the tail. */
    double at(double fromNose, double fromTail) {
      return Math.min(middle, Math.min(nose + growth * fromNose, tail + growth * fromTail));
    }
  }

  /** Returns a section of a transport's wing, about 12.5% thick. */
  static WingSection transonic(Spacing spacing, double fineness) {
    return of(x -> shape(TRANSONIC_UPPER, x), x -> shape(TRANSONIC_LOWER, x), spacing, fineness);
  }

  /** Returns a NACA 0012, but for the base. */
  static WingSection symmetric(Spacing spacing, double fineness) {
    DoubleUnaryOperator half =
        x ->
            0.59
                * (0.2969 * Math.sqrt(x)
                    + x * (-0.126 + x * (-0.3516 + x * (0.2843 - x * 0.1036))));
    return of(half, x -> -half.applyAsDouble(x), spacing, fineness);
  }

  /** Returns an airfoil's points at these shares of the length of each side, from 0 to 1. */
  static WingSection of(Profile profile, List<Double> shares) {
    Point tail = profile.upper().at(1).towards(profile.lower().at(1), 0.5);
    Point ahead = profile.upper().at(1 - END).towards(profile.lower().at(1 - END), 0.5);
    Point aft = tail.minus(ahead).unit();
    Point opening =
        new Point(-aft.y(), aft.x()).times(Math.max(0, LEAST_HALF_BASE - profile.base() / 2));
    Point bevel = aft.times(0.6 * LEAST_HALF_BASE);
    DoubleFunction<Point> upper = byLength(profile.upper());
    DoubleFunction<Point> lower = byLength(profile.lower());
    List<Point> loop = new ArrayList<>();
    shares.forEach(share -> loop.add(upper.apply(share).plus(opening.minus(bevel).times(share))));
    loop.add(tail);
    for (double share : Lists.reverse(shares.subList(1, shares.size()))) {
      loop.add(lower.apply(share).minus(opening.plus(bevel).times(share)));
    }
    return new WingSection(loop);
  }

  /** Returns the radius of an airfoil's nose, which is small but not zero if that is sharp. */
  static double noseRadius(Profile profile) {
    Point nose = profile.upper().at(0);
    Point above = byLength(profile.upper()).apply(END).minus(nose);
    Point below = nose.minus(byLength(profile.lower()).apply(END));
    return END / above.angle(below);
  }

  private static DoubleFunction<Point> byLength(Side side) {
    double[] places = new double[SAMPLES + 1];
    double[] speeds = new double[SAMPLES + 1];
    for (int k = 0; k <= SAMPLES; k++) {
      places[k] = k / (double) SAMPLES;
      double from = Math.max(0, k - 0.5) / SAMPLES;
      double to = Math.min(SAMPLES, k + 0.5) / SAMPLES;
      speeds[k] = side.at(from).distance(side.at(to)) / (to - from);
    }
    Stretching lengths = new Stretching(places, speeds);
    return share -> side.at(lengths.at(share));
  }

  /**
   * Returns the points at a station of a wing that runs along y. Each is worked out when it is
   * read.
   *
   * @param quarterChord where that point of the section goes
   * @param pitch in degrees, nose up, about that point
   * @param thickening the factor on the section's heights
   */
  List<Vec3> placed(Vec3 quarterChord, double chord, double pitch, double thickening) {
    double cos = chord * StrictMath.cos(Math.toRadians(pitch));
    double sin = chord * StrictMath.sin(Math.toRadians(pitch));
    Vec3 aft = new Vec3(cos, 0, -sin);
    Vec3 up = new Vec3(sin, 0, cos);
    return Lists.transform(
        loop, point -> quarterChord.plus(point.x() - 0.25, aft).plus(thickening * point.y(), up));
  }

  private static WingSection of(
      DoubleUnaryOperator upper, DoubleUnaryOperator lower, Spacing spacing, double fineness) {
    Stretching stretching = alongChord(upper, spacing);
    int cells = stretching.cells(fineness);
    List<Point> loop = new ArrayList<>();
    for (int i = 0; i <= cells; i++) {
      loop.add(point(upper, stretching.at(i / (double) cells), HALF_BASE));
    }
    loop.add(new Point(1, 0));
    for (int i = cells; i > 0; i--) {
      loop.add(point(lower, stretching.at(i / (double) cells), -HALF_BASE));
    }
    return new WingSection(loop);
  }

  /** The places are √x, in which the nose is smooth. */
  private static Stretching alongChord(DoubleUnaryOperator side, Spacing spacing) {
    double[] places = new double[SAMPLES + 1];
    double[] density = new double[SAMPLES + 1];
    double arc = 0;
    for (int k = 1; k <= SAMPLES; k++) {
      places[k] = k / (double) SAMPLES;
      Point here = point(side, places[k], 0);
      double step = here.distance(point(side, places[k - 1], 0));
      arc += step;
      density[k] = step * SAMPLES / spacing.at(arc, 1 - here.x());
    }
    density[0] = density[1];
    return new Stretching(places, density);
  }

  private static Point point(DoubleUnaryOperator side, double rootOfX, double base) {
    double x = rootOfX * rootOfX;
    return new Point(SHOULDER * x, side.applyAsDouble(x) + base * x);
  }

  private static double shape(double[] coefficients, double x) {
    double[] blend = coefficients.clone();
    for (int count = blend.length - 1; count > 0; count--) {
      for (int k = 0; k < count; k++) {
        blend[k] += x * (blend[k + 1] - blend[k]);
      }
    }
    return Math.sqrt(x) * (1 - x) * blend[0];
  }
}
