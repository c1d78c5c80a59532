package dev.burnish.core.standin;

import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Looks for a coupling that a pattern lacks. It moves a random few of the vertices, and sees
 * whether an equation changes that by the pattern depends on none of them.
 */
final class PatternCheck {
  /** With 5 entries a row, these find a single missing coupling 19 times in 20. */
  private static final int TRIALS = 48;

  private final Residual residual;
  private final Sparsity pattern;
  private final Increments increments;
  private final int n;
  private final double[] state;
  private final double[] base;
  private final double[] r;

  PatternCheck(Residual residual, Sparsity pattern, double[] near, Increments increments) {
    this.residual = residual;
    this.pattern = pattern;
    this.increments = increments;
    this.n = residual.layout().blockSize();
    this.base = new double[near.length];
    this.r = new double[near.length];
    this.state = Patterns.admissibleNear(residual, near, increments, base);
  }

  Optional<String> warning() {
    int vertices = pattern.rows();
    double share = vertices / (double) (pattern.columns().length + vertices);
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < TRIALS; trial++) {
      int[] moved = IntStream.range(0, vertices).filter(v -> random.nextDouble() < share).toArray();
      evaluateWith(moved);
      boolean[] expected = rowsThatHold(moved);
      for (int v = 0; v < vertices; v++) {
        if (!expected[v] && hasChanged(v)) {
          return Optional.of(
              ("the sparsity pattern lacks couplings: vertex %s depends on vertex %s. That spoils"
                      + " the preconditioner, and can cost many times the Krylov vectors")
                  .formatted(v, culprit(v, moved)));
        }
      }
    }
    return Optional.empty();
  }

  private int culprit(int row, int[] suspects) {
    if (suspects.length <= 1) {
      return suspects.length == 0 ? row : suspects[0];
    }
    int half = suspects.length / 2;
    int[] first = Arrays.copyOf(suspects, half);
    evaluateWith(first);
    return culprit(
        row, hasChanged(row) ? first : Arrays.copyOfRange(suspects, half, suspects.length));
  }

  private void evaluateWith(int[] moved) {
    double[] w = state.clone();
    for (int v : moved) {
      for (int i = v * n; i < (v + 1) * n; i++) {
        // Unequal moves, so that their effects do not cancel.
        w[i] += Patterns.JITTER * increments.size(state, i) * (2 + Math.sin(i));
      }
    }
    residual.evaluate(w, r);
  }

  /** The pattern is symmetric, so a vertex's row lists the rows that hold it. */
  private boolean[] rowsThatHold(int[] vertices) {
    boolean[] rows = new boolean[pattern.rows()];
    for (int v : vertices) {
      for (int e = pattern.rowStarts()[v]; e < pattern.rowStarts()[v + 1]; e++) {
        rows[pattern.columns()[e]] = true;
      }
    }
    return rows;
  }

  /** NaN tells nothing: a residual may answer an inadmissible state with it everywhere. */
  private boolean hasChanged(int vertex) {
    for (int i = vertex * n; i < (vertex + 1) * n; i++) {
      if (Math.abs(r[i] - base[i]) > 0) {
        return true;
      }
    }
    return false;
  }
}
