package org.example.anderson;

import dev.burnish.spi.Layout;
import java.util.Arrays;

/** The changes Δf and Δg between iterations, combined so that the Δf are orthogonal. */
final class Secants {
  /** A change with less than this share of its square left says nothing new. */
  private static final double DEPENDENT = 1e-12;

  private final Layout layout;
  private final double[][] deltaF;
  private final double[][] deltaG;
  private final double[] squares;
  private final double[] lastF;
  private final double[] lastG;
  private int count;

  Secants(Layout layout, int capacity) {
    this.layout = layout;
    this.lastF = layout.newVector();
    this.lastG = layout.newVector();
    this.deltaF = new double[capacity][lastF.length];
    this.deltaG = new double[capacity][lastG.length];
    this.squares = new double[capacity];
  }

  void start(double[] f, double[] g) {
    count = 0;
    remember(f, g);
  }

  void add(double[] f, double[] g) {
    double[] df = deltaF[count];
    double[] dg = deltaG[count];
    layout.addScaled(f, -1, lastF, df);
    layout.addScaled(g, -1, lastG, dg);
    remember(f, g);
    double whole = dot(df, df);
    for (int j = 0; j < count; j++) {
      double share = dot(deltaF[j], df) / squares[j];
      layout.addScaled(df, -share, deltaF[j], df);
      layout.addScaled(dg, -share, deltaG[j], dg);
    }
    squares[count] = dot(df, df);
    if (squares[count] > DEPENDENT * whole) {
      count++;
    }
  }

  /** Sets the update to −Σ γ Δg, where the γ minimise ‖f − Σ γ Δf‖. */
  void extrapolate(double[] f, double[] update) {
    Arrays.fill(update, 0);
    for (int j = 0; j < count; j++) {
      layout.addScaled(update, -dot(deltaF[j], f) / squares[j], deltaG[j], update);
    }
  }

  private void remember(double[] f, double[] g) {
    System.arraycopy(f, 0, lastF, 0, f.length);
    System.arraycopy(g, 0, lastG, 0, g.length);
  }

  private double dot(double[] x, double[] y) {
    int n = layout.blockSize();
    double[] total = new double[1];
    layout.sum(
        (from, to, sums) -> {
          for (int i = from * n; i < to * n; i++) {
            sums[0] += x[i] * y[i];
          }
        },
        total,
        1);
    return total[0];
  }
}
