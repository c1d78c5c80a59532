package dev.burnish.mesh.generate.curves;

/** A diagonally dominant tridiagonal matrix, factored once for several solves. */
public final class Tridiagonal {
  private final double[] below;
  private final double[] inversePivot;
  private final double[] above;

  public Tridiagonal(double[] below, double[] diagonal, double[] above) {
    this.below = below;
    this.above = above;
    inversePivot = new double[diagonal.length];
    inversePivot[0] = 1 / diagonal[0];
    for (int i = 1; i < diagonal.length; i++) {
      inversePivot[i] = 1 / (diagonal[i] - below[i] * above[i - 1] * inversePivot[i - 1]);
    }
  }

  /** Replaces a right-hand side by the solution. */
  public void solve(double[] values) {
    values[0] *= inversePivot[0];
    for (int i = 1; i < values.length; i++) {
      values[i] = (values[i] - below[i] * values[i - 1]) * inversePivot[i];
    }
    for (int i = values.length - 2; i >= 0; i--) {
      values[i] -= above[i] * inversePivot[i] * values[i + 1];
    }
  }
}
