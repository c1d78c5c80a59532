package dev.burnish.smoothers.rk;

import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;

/**
 * A pseudo-time term only where the residual is violent, as at a bow shock that has just formed.
 * There an unbounded step would be cut short vertex by vertex, which conserves nothing and leaves
 * noise. The term vanishes with the residual.
 */
final class LocalTimeSteps {
  /** An unknown needs no term if an explicit step at this CFL number stays within the limit. */
  private static final double PROBE_CFL = 100;

  /** The time step, over the explicit one that would just reach the limit. */
  private static final double BOLDNESS = 15;

  private static final double LEAST_SHARE = 1e-6;

  private final Residual residual;
  private final Layout layout;
  private final int n;
  private final double[] diagonal;

  LocalTimeSteps(Residual residual) {
    this.residual = residual;
    this.layout = residual.layout();
    this.n = layout.blockSize();
    this.diagonal = layout.newVector();
  }

  /**
   * Adds M/Δτ to a matrix.
   *
   * @param r the residual of the state w
   * @param caution divides the time steps
   * @param probe a vector to work in
   */
  void addTo(BlockMatrix matrix, double[] w, double[] r, double caution, double[] probe) {
    residual.pseudoTimeDiagonal(w, diagonal);
    layout.forEachPart(
        (part, from, to) -> {
          for (int i = from * n; i < to * n; i++) {
            probe[i] = explicitStep(r, i);
          }
        });
    residual.limit(w, probe, Residual.Update.SMOOTHER_STAGE);
    Sparsity sparsity = matrix.structure().sparsity();
    float[] values = matrix.values();
    layout.forEachPart(
        (part, from, to) -> {
          for (int i = from * n; i < to * n; i++) {
            double share = probe[i] / explicitStep(r, i);
            if (share < 1) {
              double cfl = BOLDNESS / caution * PROBE_CFL * Math.max(share, LEAST_SHARE);
              int block = sparsity.find(i / n, i / n) * n * n;
              values[block + i % n * (n + 1)] += (float) (diagonal[i] / cfl);
            }
          }
        });
  }

  private double explicitStep(double[] r, int i) {
    return diagonal[i] == 0 ? 0 : -PROBE_CFL * r[i] / diagonal[i];
  }
}
