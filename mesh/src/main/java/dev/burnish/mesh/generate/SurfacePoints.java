package dev.burnish.mesh.generate;

/** Spreads points along an airfoil, closer where it curves and at its trailing edge. */
final class SurfacePoints {
  private static final int SAMPLES = 600;

  // Lengths are in chords, at fineness 1; a growth is the change of spacing per unit length.
  private static final double WIDEST = 0.022;
  private static final double WIDEST_AT_NOSE = 0.003;
  private static final double NARROWEST = 2e-4;
  private static final double TURN_PER_CELL = Math.toRadians(5);
  private static final double GROWTH_FROM_CURVES = 0.15;
  private static final double GROWTH_FROM_TAIL = 0.28;

  /** Curvature is measured across this many samples each way, to see past rounded coordinates. */
  private static final int CURVATURE_REACH = 4;

  private static final double SMOOTHING_CELLS = 2;

  private final Airfoil airfoil;
  private final double tailSpacing;
  private final double[] arc;
  private final double[] spacing;

  SurfacePoints(Airfoil airfoil, double tailSpacing) {
    this.airfoil = airfoil;
    this.tailSpacing = tailSpacing;
    Point[] samples = new Point[2 * SAMPLES + 1];
    for (int k = 0; k <= SAMPLES; k++) {
      samples[SAMPLES - k] = airfoil.lower().at(k / (double) SAMPLES);
      samples[SAMPLES + k] = airfoil.upper().at(k / (double) SAMPLES);
    }
    arc = new double[samples.length];
    for (int k = 1; k < arc.length; k++) {
      arc[k] = arc[k - 1] + samples[k].distance(samples[k - 1]);
    }
    spacing = smoothed(arc, spacingByCurvature(samples, arc));
  }

  /** Returns the upper side's points, from the nose. */
  Point[] upper(double fineness) {
    return place(airfoil.upper(), 1, fineness);
  }

  /** Returns the lower side's points, from the nose. */
  Point[] lower(double fineness) {
    return place(airfoil.lower(), -1, fineness);
  }

  /** Returns the spacing at the nose, at fineness 1. */
  double noseSpacing() {
    return spacing[SAMPLES];
  }

  private static double[] spacingByCurvature(Point[] samples, double[] arc) {
    double[] spacing = new double[samples.length];
    for (int k = 0; k < spacing.length; k++) {
      // The trailing edge has its own law, whatever the last few coordinates do.
      spacing[k] =
          Math.abs(k - SAMPLES) > 0.97 * SAMPLES
              ? WIDEST
              : curveSpacing(
                  samples[k - CURVATURE_REACH], samples[k], samples[k + CURVATURE_REACH]);
    }
    spacing[SAMPLES] = Math.min(spacing[SAMPLES], WIDEST_AT_NOSE);
    for (int k = 1; k < spacing.length; k++) {
      spacing[k] =
          Math.min(spacing[k], spacing[k - 1] + GROWTH_FROM_CURVES * (arc[k] - arc[k - 1]));
    }
    for (int k = spacing.length - 2; k >= 0; k--) {
      spacing[k] =
          Math.min(spacing[k], spacing[k + 1] + GROWTH_FROM_CURVES * (arc[k + 1] - arc[k]));
    }
    return spacing;
  }

  private static double curveSpacing(Point before, Point here, Point after) {
    double turn = here.minus(before).angle(after.minus(here));
    double length = (here.distance(before) + after.distance(here)) / 2;
    return Math.max(NARROWEST, Math.min(WIDEST, TURN_PER_CELL * length / turn));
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

  private Point[] place(Side side, int direction, double fineness) {
    // Samples crowd towards the trailing edge, where the spacing changes fastest.
    double[] places = new double[SAMPLES + 1];
    double[] density = new double[SAMPLES + 1];
    for (int k = 0; k <= SAMPLES; k++) {
      places[k] = StrictMath.sin(Math.PI / 2 * k / SAMPLES);
      int interval = Math.min(SAMPLES - 1, (int) (places[k] * SAMPLES));
      double part = places[k] * SAMPLES - interval;
      int from = SAMPLES + direction * interval;
      int to = from + direction;
      double here = arc[from] + part * (arc[to] - arc[from]);
      double byCurves = spacing[from] + part * (spacing[to] - spacing[from]);
      double byTail =
          tailSpacing + GROWTH_FROM_TAIL * Math.abs(arc[SAMPLES + direction * SAMPLES] - here);
      double speed = side.at(places[k] + 1e-6).distance(side.at(places[k] - 1e-6)) / 2e-6;
      density[k] = speed * StrictMath.cbrt(inverseCube(byCurves) + inverseCube(byTail));
    }
    Stretching stretching = new Stretching(places, density);
    int cells = stretching.cells(fineness);
    Point[] points = new Point[cells + 1];
    for (int i = 0; i <= cells; i++) {
      points[i] = side.at(stretching.at(i / (double) cells));
    }
    return points;
  }

  private static double inverseCube(double value) {
    return 1 / (value * value * value);
  }
}
