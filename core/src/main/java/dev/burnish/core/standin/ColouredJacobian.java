package dev.burnish.core.standin;

import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;

/**
 * The Jacobian by finite differences (Curtis, Powell and Reid). Vertices of one colour share no
 * row, so one evaluation moves them all.
 */
final class ColouredJacobian {
  private final Residual residual;
  private final Sparsity pattern;
  private final Increments increments;
  private final int n;
  private final int[] colours;
  private final int colourCount;
  private final float[] values;
  private final double[] knownState;
  private final double[] base;
  private final double[] moved;
  private final double[] r;

  ColouredJacobian(Residual residual, Sparsity pattern, Increments increments) {
    this.residual = residual;
    this.pattern = pattern;
    this.increments = increments;
    this.n = residual.layout().blockSize();
    this.colours = colour(pattern);
    this.colourCount = Arrays.stream(colours).max().orElse(0) + 1;
    this.values = new float[Math.multiplyExact(pattern.columns().length, n * n)];
    this.knownState = residual.layout().newVector();
    this.base = knownState.clone();
    this.moved = knownState.clone();
    this.r = knownState.clone();
    knownState[0] = Double.NaN;
  }

  /** Returns the blocks as a {@code BlockMatrix} holds them, valid until the next call. */
  float[] at(double[] state) {
    // The smoother, the time step and the preconditioner all ask at the same state. The residual is
    // compared too, as its time or its parameters may have changed.
    residual.evaluate(state, r);
    if (!Arrays.equals(state, knownState) || !Arrays.equals(r, base)) {
      System.arraycopy(state, 0, knownState, 0, state.length);
      System.arraycopy(r, 0, base, 0, r.length);
      for (int group = 0; group < colourCount * n; group++) {
        int colour = group / n;
        int k = group % n;
        Increments.adapt(factor -> difference(colour, k, factor));
      }
    }
    return values;
  }

  private double difference(int colour, int k, double factor) {
    System.arraycopy(knownState, 0, moved, 0, moved.length);
    for (int v = 0; v < colours.length; v++) {
      if (colours[v] == colour) {
        moved[v * n + k] += factor * increments.of(knownState, v * n + k);
      }
    }
    residual.evaluate(moved, r);
    int[] starts = pattern.rowStarts();
    int[] columns = pattern.columns();
    double clearest = 0;
    for (int v = 0; v < colours.length; v++) {
      for (int e = starts[v]; e < starts[v + 1]; e++) {
        if (colours[columns[e]] == colour) {
          double inverse = 1 / (moved[columns[e] * n + k] - knownState[columns[e] * n + k]);
          for (int row = 0; row < n; row++) {
            double change = r[v * n + row] - base[v * n + row];
            values[(e * n + k) * n + row] = (float) (change * inverse);
            clearest =
                Math.max(clearest, Math.abs(change) / (Math.abs(base[v * n + row]) + 1e-150));
          }
        }
      }
    }
    return clearest;
  }

  /** Gives each vertex the first colour that no neighbour of its neighbours has. */
  static int[] colour(Sparsity pattern) {
    int[] starts = pattern.rowStarts();
    int[] columns = pattern.columns();
    int[] colours = new int[pattern.rows()];
    int[] lastBarred = new int[pattern.rows() + 1];
    Arrays.fill(lastBarred, -1);
    for (int v = 0; v < colours.length; v++) {
      for (int e = starts[v]; e < starts[v + 1]; e++) {
        for (int f = starts[columns[e]]; f < starts[columns[e] + 1] && columns[f] < v; f++) {
          lastBarred[colours[columns[f]]] = v;
        }
      }
      while (lastBarred[colours[v]] == v) {
        colours[v]++;
      }
    }
    return colours;
  }

  /** Colours are chosen without regard to other ranks'. */
  static void requireOneRank(Layout layout, String lacking) {
    if (layout.ranks().count() > 1) {
      throw new BadInputException("a residual that is spread over ranks must offer its " + lacking);
    }
  }
}
