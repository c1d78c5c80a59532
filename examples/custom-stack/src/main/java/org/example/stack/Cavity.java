package org.example.stack;

import dev.burnish.spi.Residual;

/**
 * A square cavity with a moving lid, a cold left wall and a hot right one, in velocity-vorticity
 * form (Coffey, Kelley and Keyes, 2003). The differences are those of PETSc's SNES example 19: five
 * points, upwind convection, and interior equations multiplied by the area of a cell.
 *
 * <pre>
 * −Δu − ∂ω/∂y = 0      −Δω + u·∇ω − Gr ∂T/∂x = 0
 * −Δv + ∂ω/∂x = 0      −ΔT + Pr u·∇T = 0
 * </pre>
 *
 * @param points along each side, walls included
 */
record Cavity(int points, double lid, double grashof, double prandtl) {
  static final int FIELDS = 4;
  static final int U = 0;
  static final int V = 1;
  static final int OMEGA = 2;
  static final int T = 3;

  /** The case on which Newton's method fails. */
  static Cavity hard(int points) {
    return new Cavity(points, 100, 5e4, 1);
  }

  Residual residual() {
    return Residual.of(Grid.pattern(points, points), FIELDS, this::evaluate);
  }

  /** Returns fluid at rest, with the temperature of pure conduction. */
  double[] atRest() {
    double[] w = new double[points * points * FIELDS];
    for (int v = 0; v < points * points; v++) {
      w[v * FIELDS + T] = (v % points) / (points - 1.0);
    }
    return w;
  }

  private void evaluate(double[] w, double[] r) {
    int last = points - 1;
    for (int j = 0; j < points; j++) {
      for (int i = 0; i < points; i++) {
        int at = (j * points + i) * FIELDS;
        if (i == 0 || i == last) {
          sideWall(w, r, at, i == 0 ? 1 : -1);
        } else if (j == 0 || j == last) {
          floorOrLid(w, r, at, j == 0 ? 1 : -1);
        } else {
          interior(w, r, at);
        }
      }
    }
  }

  private void sideWall(double[] w, double[] r, int at, int inward) {
    double dvdx = inward * (w[at + inward * FIELDS + V] - w[at + V]) * (points - 1);
    r[at + U] = w[at + U];
    r[at + V] = w[at + V];
    r[at + OMEGA] = w[at + OMEGA] - dvdx;
    r[at + T] = w[at + T] - (inward > 0 ? 0 : 1);
  }

  private void floorOrLid(double[] w, double[] r, int at, int inward) {
    int inside = at + inward * points * FIELDS;
    double dudy = inward * (w[inside + U] - w[at + U]) * (points - 1);
    r[at + U] = w[at + U] - (inward > 0 ? 0 : lid);
    r[at + V] = w[at + V];
    r[at + OMEGA] = w[at + OMEGA] + dudy;
    r[at + T] = w[at + T] - w[inside + T];
  }

  private void interior(double[] w, double[] r, int at) {
    double h = 1.0 / (points - 1);
    int east = FIELDS;
    int north = points * FIELDS;
    r[at + U] = diffusion(w, at + U) - h * central(w, at + OMEGA, north);
    r[at + V] = diffusion(w, at + V) + h * central(w, at + OMEGA, east);
    r[at + OMEGA] =
        diffusion(w, at + OMEGA)
            + h * (convection(w, at, OMEGA) - grashof * central(w, at + T, east));
    r[at + T] = diffusion(w, at + T) + h * prandtl * convection(w, at, T);
  }

  private double diffusion(double[] w, int k) {
    int north = points * FIELDS;
    return 4 * w[k] - w[k - FIELDS] - w[k + FIELDS] - w[k - north] - w[k + north];
  }

  private double convection(double[] w, int at, int field) {
    return upwind(w, at + field, FIELDS, w[at + U])
        + upwind(w, at + field, points * FIELDS, w[at + V]);
  }

  private static double central(double[] w, int k, int stride) {
    return (w[k + stride] - w[k - stride]) / 2;
  }

  private static double upwind(double[] w, int k, int stride, double speed) {
    return speed * (speed > 0 ? w[k] - w[k - stride] : w[k + stride] - w[k]);
  }
}
