package dev.burnish.mesh.generate.cgrid;

import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.curves.Side;
import dev.burnish.mesh.generate.curves.Spacings;
import dev.burnish.mesh.generate.curves.Tridiagonal;
import dev.burnish.mesh.generate.profile.Outline;
import dev.burnish.mesh.generate.profile.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The length that cells should have along an airfoil: short where it curves, at its corners and at
 * its trailing edge. Lengths are in chords at fineness 1; a growth is their change per unit length.
 */
final class WallSpacing {
  private static final int SAMPLES = 600;

  private static final double WIDEST = 0.015;
  private static final double WIDEST_AT_NOSE = 0.002;
  private static final double AT_SHARP_NOSE = 5e-4;
  private static final double NARROWEST = 2e-4;
  private static final double TURN_PER_CELL = Math.toRadians(4);
  private static final double GROWTH_FROM_TAIL = 0.25;
  private static final double GROWTH_FROM_CORNERS = 0.25;

  /** A corner that turns by this much halves the widest spacing. */
  private static final double HALVING_TURN = Math.toRadians(4);

  /** The mean line's mean height that brings most of the bias. */
  private static final double TELLING_CAMBER = 0.004;

  /** Curvature is measured across this many samples each way, to see past rounded coordinates. */
  private static final int CURVATURE_REACH = 4;

  private static final double SMOOTHING_CELLS = 2;

  private record Cluster(Point place, double spacing, double tallestCell) {}

  /**
   * @param growth away from tight curves
   * @param bias the logarithm of the factor by which camber narrows the suction side's cells, and
   *     widens the rest
   */
  private record Law(double widest, double growth, double bias) {}

  private static final Law TURBULENT = new Law(WIDEST, 0.08, 0.48);

  /** Transition and short bubbles may lie anywhere, on either side. */
  private static final Law TRANSITIONAL = new Law(0.011, 0.06, 0.15);

  private final Law law;
  private final Profile airfoil;
  private final Spacings spacings;

  /** From the lower trailing edge, round the nose, to the upper one. */
  private final double[] byCurvature;

  private final List<Cluster> upperCorners;
  private final List<Cluster> lowerCorners;

  WallSpacing(Profile airfoil, Spacings spacings, boolean transition) {
    law = transition ? TRANSITIONAL : TURBULENT;
    this.airfoil = airfoil;
    this.spacings = spacings;
    Point[] samples = new Point[2 * SAMPLES + 1];
    for (int k = 0; k <= SAMPLES; k++) {
      samples[SAMPLES - k] = airfoil.lower().at(k / (double) SAMPLES);
      samples[SAMPLES + k] = airfoil.upper().at(k / (double) SAMPLES);
    }
    double[] arc = new double[samples.length];
    for (int k = 1; k < arc.length; k++) {
      arc[k] = arc[k - 1] + samples[k].distance(samples[k - 1]);
    }
    byCurvature = smoothed(arc, graded(arc, curveSpacings(samples)));
    upperCorners = clusters(airfoil.upper());
    lowerCorners = clusters(airfoil.lower());
  }

  /**
   * Returns the tallest first cell that stays square at the nose, and clear of others in a corner.
   */
  double tallestCell() {
    return Stream.concat(upperCorners.stream(), lowerCorners.stream())
        .mapToDouble(Cluster::tallestCell)
        .reduce(byCurvature[SAMPLES], Math::min);
  }

  /** Returns the cells per unit length at a fraction of the way along one of the two sides. */
  double density(Side side, double fraction) {
    boolean upper = side.equals(airfoil.upper());
    double sample = SAMPLES + (upper ? fraction : -fraction) * SAMPLES;
    int k = Math.min(2 * SAMPLES - 1, (int) sample);
    Point here = side.at(fraction);
    double sum =
        inverseCube(byCurvature[k] + (sample - k) * (byCurvature[k + 1] - byCurvature[k]))
            + inverseCube(spacings.nearTail(here.distance(side.at(1)), GROWTH_FROM_TAIL));
    double byCorners = 0;
    for (Cluster corner : upper ? upperCorners : lowerCorners) {
      double spacing = corner.spacing + GROWTH_FROM_CORNERS * here.distance(corner.place);
      byCorners = Math.max(byCorners, inverseCube(spacing));
    }
    return StrictMath.cbrt(sum + byCorners);
  }

  private static List<Cluster> clusters(Side side) {
    List<Double> corners = side.corners();
    List<Cluster> clusters = new ArrayList<>();
    for (int k = 0; k < corners.size(); k++) {
      double fraction = corners.get(k);
      Point here = side.at(fraction);
      double turn = Outline.turn(side.at(fraction - 1e-7), here, side.at(fraction + 1e-7));
      Point before = side.at(k > 0 ? corners.get(k - 1) : 0);
      Point after = side.at(k + 1 < corners.size() ? corners.get(k + 1) : 1);
      double room = Math.min(here.distance(before), here.distance(after));
      double spacing = Math.min(room / 2, WIDEST / (1 + turn / HALVING_TURN));
      clusters.add(new Cluster(here, spacing, spacing / (2 * turn)));
    }
    return clusters;
  }

  private double[] curveSpacings(Point[] samples) {
    double bias = law.bias * StrictMath.tanh(camber(samples) / TELLING_CAMBER);
    List<Double> corners = new ArrayList<>();
    airfoil.upper().corners().forEach(fraction -> corners.add(SAMPLES * (1 + fraction)));
    airfoil.lower().corners().forEach(fraction -> corners.add(SAMPLES * (1 - fraction)));
    boolean sharpNose = airfoil.hasSharpNose();
    if (sharpNose) {
      corners.add((double) SAMPLES);
    }
    double[] spacing = new double[samples.length];
    for (int k = 0; k < spacing.length; k++) {
      int sample = k;
      spacing[k] = law.widest * StrictMath.exp(-Math.signum(k - SAMPLES) * bias);
      // Corners and the trailing edge have their own laws, whatever the coordinates near them do.
      if (Math.abs(k - SAMPLES) <= 0.97 * SAMPLES
          && corners.stream().allMatch(corner -> Math.abs(corner - sample) > CURVATURE_REACH)) {
        Point before = samples[k - CURVATURE_REACH];
        Point after = samples[k + CURVATURE_REACH];
        double length = (samples[k].distance(before) + after.distance(samples[k])) / 2;
        double radius = length / Outline.turn(before, samples[k], after);
        spacing[k] = Math.max(NARROWEST, Math.min(spacing[k], TURN_PER_CELL * radius));
      }
    }
    spacing[SAMPLES] = Math.min(spacing[SAMPLES], sharpNose ? AT_SHARP_NOSE : WIDEST_AT_NOSE);
    return spacing;
  }

  /** Returns the mean line's mean height above the chord. */
  private static double camber(Point[] samples) {
    Point nose = samples[SAMPLES];
    Point tail = samples[0].towards(samples[2 * SAMPLES], 0.5);
    double area = 0;
    for (int k = 1; k < samples.length; k++) {
      double height = tail.minus(nose).cross(samples[k].towards(samples[k - 1], 0.5).minus(nose));
      area += height * Math.abs(samples[k].x() - samples[k - 1].x());
    }
    return area / 2;
  }

  private double[] graded(double[] arc, double[] spacing) {
    for (int k = 1; k < spacing.length; k++) {
      spacing[k] = Math.min(spacing[k], spacing[k - 1] + law.growth * (arc[k] - arc[k - 1]));
    }
    for (int k = spacing.length - 2; k >= 0; k--) {
      spacing[k] = Math.min(spacing[k], spacing[k + 1] + law.growth * (arc[k + 1] - arc[k]));
    }
    return spacing;
  }

  /** Rounds the corners of the law by diffusing its logarithm over a few cells. */
  private static double[] smoothed(double[] arc, double[] spacing) {
    int count = spacing.length;
    double[] below = new double[count];
    double[] diagonal = new double[count];
    double[] above = new double[count];
    double[] values = new double[count];
    for (int k = 1; k < count; k++) {
      double cells = 2 * (arc[k] - arc[k - 1]) / (spacing[k] + spacing[k - 1]);
      double conductance = SMOOTHING_CELLS * SMOOTHING_CELLS / cells;
      below[k] = -conductance;
      above[k - 1] = -conductance;
      diagonal[k] += cells / 2 + conductance;
      diagonal[k - 1] += cells / 2 + conductance;
      values[k] += cells / 2 * StrictMath.log(spacing[k]);
      values[k - 1] += cells / 2 * StrictMath.log(spacing[k - 1]);
    }
    new Tridiagonal(below, diagonal, above).solve(values);
    for (int k = 0; k < count; k++) {
      values[k] = StrictMath.exp(values[k]);
    }
    return values;
  }

  private static double inverseCube(double value) {
    return 1 / (value * value * value);
  }
}
