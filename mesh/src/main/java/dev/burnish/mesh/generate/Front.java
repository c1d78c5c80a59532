package dev.burnish.mesh.generate;

/**
 * A curve that marches to its left, away from the wall, leaving the layers of the grid behind it.
 *
 * <p>With d the distance marched, n the normal and i the index of a point, it follows ∂P/∂d = n + c
 * d Pᵢᵢ / |Pᵢ|². The last term evens out the spacing and fills hollows, over a length proportional
 * to d. So lines leave the wall at right angles, fan out from clusters and do not cross. The
 * equation is the same at every fineness, which makes the meshes one family.
 */
final class Front {
  private static final double SMOOTHING = 0.1;

  /** The square of the length, per distance marched, below which a bump is a ripple. */
  private static final double RIPPLE = 0.3;

  private final double[] x;
  private final double[] y;
  private final double[] normalX;
  private final double[] normalY;
  private final double[] marched;

  /** Starts from a curve whose first point is to march straight down, and its last straight up. */
  Front(Point[] start) {
    int count = start.length;
    x = new double[count];
    y = new double[count];
    normalX = new double[count];
    normalY = new double[count];
    marched = new double[count];
    for (int i = 0; i < count; i++) {
      x[i] = start[i].x();
      y[i] = start[i].y();
    }
    normalY[0] = -1;
    normalY[count - 1] = 1;
  }

  Point point(int i) {
    return new Point(x[i], y[i]);
  }

  /** Marches each point until it has come {@code shared + scale * additions[i]} from the start. */
  void advanceTo(double shared, double scale, double[] additions) {
    int count = x.length;
    double[] coupling = new double[count];
    double[] diagonal = new double[count];
    double[] shiftX = new double[count];
    double[] shiftY = new double[count];
    for (int i = 1; i < count - 1; i++) {
      findNormal(i);
    }
    for (int i = 0; i < count; i++) {
      double step = shared + scale * additions[i] - marched[i];
      x[i] += step * normalX[i];
      y[i] += step * normalY[i];
      coupling[i] = -SMOOTHING * (marched[i] + step / 2) * step;
      marched[i] += step;
    }
    for (int i = 0; i < count; i++) {
      coupling[i] = i == 0 || i == count - 1 ? 0 : coupling[i] / (gap(i - 1) * gap(i));
      diagonal[i] = 1 - 2 * coupling[i];
    }
    for (int i = 1; i < count - 1; i++) {
      shiftX[i] = -coupling[i] * (x[i - 1] + x[i + 1] - 2 * x[i]);
      shiftY[i] = -coupling[i] * (y[i - 1] + y[i + 1] - 2 * y[i]);
    }
    Tridiagonal diffusion = new Tridiagonal(coupling, diagonal, coupling);
    diffusion.solve(shiftX);
    diffusion.solve(shiftY);
    // Diffusion also pulls a convex front back. Undo that, but not its damping of ripples.
    double[] retreat = new double[count];
    for (int i = 1; i < count - 1; i++) {
      retreat[i] = Math.max(0, -shiftX[i] * normalX[i] - shiftY[i] * normalY[i]);
      coupling[i] = -RIPPLE * marched[i] * marched[i] / (gap(i - 1) * gap(i));
      diagonal[i] = 1 - 2 * coupling[i];
    }
    new Tridiagonal(coupling, diagonal, coupling).solve(retreat);
    for (int i = 1; i < count - 1; i++) {
      x[i] += shiftX[i] + retreat[i] * normalX[i];
      y[i] += shiftY[i] + retreat[i] * normalY[i];
    }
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

  private double gap(int i) {
    double dx = x[i + 1] - x[i];
    double dy = y[i + 1] - y[i];
    return Math.sqrt(dx * dx + dy * dy);
  }
}
