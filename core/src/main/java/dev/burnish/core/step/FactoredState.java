package dev.burnish.core.step;

import dev.burnish.spi.Layout;
import dev.burnish.spi.Memory;
import java.util.Arrays;

/** The state and CFL number at which the preconditioner was factored, while they are of use. */
public final class FactoredState {
  /** Factors made at a much lower CFL number cost more Krylov vectors than new ones do. */
  private static final double MOST_CFL_GROWTH = 30;

  /** An unknown this far below the largest, as is the cross flow of a plane flow, may be noise. */
  private static final double NEGLIGIBLE = 1e-6;

  private final Layout layout;
  private final int n;
  private final double mostChange;
  private final double[] state;
  private final double[] typical;
  private final double[] total = new double[1];

  /** Zero while there are no factors. */
  private double cfl;

  public FactoredState(Layout layout, double mostChange) {
    this.layout = layout;
    this.n = layout.blockSize();
    this.mostChange = mostChange;
    this.state = mostChange > 0 ? layout.newVector() : new double[0];
    this.typical = new double[n];
  }

  double[] state() {
    return state;
  }

  double cfl() {
    return cfl;
  }

  public void set(double[] w, double at) {
    if (mostChange > 0) {
      layout.copy(w, state);
      cfl = at;
    }
  }

  public void forget() {
    cfl = 0;
  }

  /** A fall of the CFL number follows trouble, which old factors may have caused. */
  public boolean isNear(double[] w, double at) {
    return at >= cfl && at <= MOST_CFL_GROWTH * cfl && change(w) < mostChange;
  }

  void remember(Memory memory) {
    if (mostChange > 0) {
      cfl = memory.keep("cfl", cfl);
      memory.keep("state", state);
    }
  }

  /** Returns the root mean square of each entry's change over its own and its typical size. */
  private double change(double[] w) {
    measureTypicalSizes();
    layout.sum(
        (from, to, sums) -> {
          double squares = 0;
          for (int v = from; v < to; v++) {
            for (int k = 0, i = v * n; k < n; k++, i++) {
              double share = (w[i] - state[i]) / (Math.abs(state[i]) + typical[k]);
              squares += share * share;
            }
          }
          sums[0] = squares;
        },
        total,
        1);
    return Math.sqrt(total[0] / layout.globalVertices() / n);
  }

  private void measureTypicalSizes() {
    layout.sum(
        (from, to, sums) -> {
          for (int k = 0; k < n; k++) {
            double squares = 0;
            for (int i = from * n + k; i < to * n; i += n) {
              squares += state[i] * state[i];
            }
            sums[k] = squares;
          }
        },
        typical,
        n);
    Arrays.setAll(typical, k -> Math.sqrt(typical[k] / layout.globalVertices()));
    double least = NEGLIGIBLE * Arrays.stream(typical).max().orElse(0);
    Arrays.setAll(typical, k -> Math.max(typical[k], least));
  }
}
