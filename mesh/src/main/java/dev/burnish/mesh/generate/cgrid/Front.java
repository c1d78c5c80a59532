package dev.burnish.mesh.generate.cgrid;

import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.curves.Tridiagonal;
import java.util.Arrays;

/**
 * A curve that marches to its left, away from the wall, leaving the layers of the grid behind it.
 *
 * <p>With d the distance marched, n the normal and i the index of a point, it follows ∂P/∂d = n + c
 * d Pᵢᵢ / |Pᵢ|². The last term evens out the spacing and fills hollows, over a length proportional
 * to d. So lines leave the wall at right angles, fan out from clusters and do not cross. The
 * equation is the same at every fineness, which makes the meshes one family.
 */
final class Front {
  // The factor c: strong enough to open the trailing edge's cluster, then weak, to limit skew.
  private static final double SMOOTHING_NEAR = 0.2;
  private static final double SMOOTHING_FAR = 0.08;

  /** Ahead of the trailing edge the front is curved, so its points slide far with little skew. */
  private static final double SMOOTHING_AHEAD = 0.2;

  /** In chords before the trailing edge, over which that factor takes over. */
  private static final double AHEAD_RAMP = 0.05;

  /** The square of the length, per distance marched, below which a bump is a ripple. */
  private static final double RIPPLE = 0.3;

  private static final double LONGEST_MITRE = 2;

  private final double[] x;
  private final double[] y;
  private final double[] normalX;
  private final double[] normalY;
  private final double[] marched;
  private final double[] farSmoothing;

  /** Starts from a curve whose first point is to march straight down, and its last straight up. */
  Front(Point[] start) {
    int count = start.length;
    x = new double[count];
    y = new double[count];
    normalX = new double[count];
    normalY = new double[count];
    marched = new double[count];
    farSmoothing = new double[count];
    for (int i = 0; i < count; i++) {
      x[i] = start[i].x();
      y[i] = start[i].y();
      double ahead = Math.max(0, 1 - x[i]);
      farSmoothing[i] =
          SMOOTHING_FAR + (SMOOTHING_AHEAD - SMOOTHING_FAR) * ahead / (ahead + AHEAD_RAMP);
    }
    normalY[0] = -1;
    normalY[count - 1] = 1;
  }

  Point point(int i) {
    return new Point(x[i], y[i]);
  }

  /** Marches each point until it has come its distance from the start. */
  void advanceTo(double[] distances) {
    int count = x.length;
    double[] diffusion = new double[count];
    double[] mitres = new double[count];
    Arrays.fill(mitres, 1);
    for (int i = 1; i < count - 1; i++) {
      findNormal(i);
      mitres[i] = mitre(i);
    }
    for (int i = 0; i < count; i++) {
      double step = distances[i] - marched[i];
      double midway = marched[i] + step / 2;
      x[i] += mitres[i] * step * normalX[i];
      y[i] += mitres[i] * step * normalY[i];
      marched[i] = distances[i];
      diffusion[i] =
          (farSmoothing[i] + (SMOOTHING_NEAR - farSmoothing[i]) / (1 + midway)) * midway * step;
    }
    smooth(diffusion);
  }

  /** Diffuses the points implicitly, each over the square root of its given area. */
  private void smooth(double[] areas) {
    int count = x.length;
    double[] weights = new double[count];
    double[] rippleWeights = new double[count];
    double[] shiftX = new double[count];
    double[] shiftY = new double[count];
    for (int i = 1; i < count - 1; i++) {
      double gapSquared = gap(i - 1) * gap(i);
      weights[i] = areas[i] / gapSquared;
      rippleWeights[i] = RIPPLE * marched[i] * marched[i] / gapSquared;
      shiftX[i] = weights[i] * (x[i - 1] + x[i + 1] - 2 * x[i]);
      shiftY[i] = weights[i] * (y[i - 1] + y[i + 1] - 2 * y[i]);
    }
    Tridiagonal diffusion = diffusion(weights);
    diffusion.solve(shiftX);
    diffusion.solve(shiftY);
    // Diffusion also pulls a convex front back. Undo that, but not its damping of ripples.
    double[] retreat = new double[count];
    for (int i = 1; i < count - 1; i++) {
      retreat[i] = Math.max(0, -shiftX[i] * normalX[i] - shiftY[i] * normalY[i]);
    }
    diffusion(rippleWeights).solve(retreat);
    for (int i = 1; i < count - 1; i++) {
      x[i] += shiftX[i] + retreat[i] * normalX[i];
      y[i] += shiftY[i] + retreat[i] * normalY[i];
    }
  }

  private static Tridiagonal diffusion(double[] weights) {
    double[] neighbour = new double[weights.length];
    double[] diagonal = new double[weights.length];
    for (int i = 0; i < weights.length; i++) {
      neighbour[i] = -weights[i];
      diagonal[i] = 1 + 2 * weights[i];
    }
    return new Tridiagonal(neighbour, diagonal, neighbour);
  }

  private void findNormal(int i) {
    double before = 1 / gap(i - 1);
    double after = 1 / gap(i);
    double alongX = (x[i] - x[i - 1]) * before + (x[i + 1] - x[i]) * after;
    double alongY = (y[i] - y[i - 1]) * before + (y[i + 1] - y[i]) * after;
    double length = Math.sqrt(alongX * alongX + alongY * alongY);
    normalX[i] = -alongY / length;
    normalY[i] = alongX / length;
  }

  /** In a hollow corner a point must go farther, to stay as far from both walls. */
  private double mitre(int i) {
    double sine = ((x[i + 1] - x[i]) * normalX[i] + (y[i + 1] - y[i]) * normalY[i]) / gap(i);
    return sine > 0 ? Math.min(LONGEST_MITRE, 1 / Math.sqrt(1 - sine * sine)) : 1;
  }

  private double gap(int i) {
    double dx = x[i + 1] - x[i];
    double dy = y[i + 1] - y[i];
    return Math.sqrt(dx * dx + dy * dy);
  }
}
