package dev.burnish.core.standin;

import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Layout;
import dev.burnish.spi.NotOfferedException;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Gets the sparsity pattern of a residual, from it or by trial. */
final class Patterns {
  /** A trial takes one evaluation for each unknown. */
  private static final int MOST_UNKNOWNS = 20_000;

  /** Beyond both of these, colouring and factoring cost more than they save. */
  private static final int MOST_COUPLINGS = 100_000;

  private static final int MOST_COUPLINGS_A_VERTEX = 100;

  /** The share of its size by which each unknown is moved, so that no product hides behind a 0. */
  static final double JITTER = 1e-3;

  private Patterns() {}

  static Optional<Sparsity> of(
      Residual residual, double[] state, Increments increments, Consumer<String> warnings) {
    try {
      Sparsity given = tidied(residual.sparsity(), residual.layout().vertices());
      new PatternCheck(residual, given, state, increments).warning().ifPresent(warnings);
      return Optional.of(given);
    } catch (NotOfferedException absent) {
      boolean few = state.length <= MOST_UNKNOWNS;
      Optional<Sparsity> found = few ? byTrial(residual, state, increments) : Optional.empty();
      if (found.isEmpty()) {
        warnings.accept(
            "the residual gives no sparsity pattern, and has too many "
                + (few ? "couplings" : "unknowns")
                + " for one to be found by trial. So the solve has no preconditioner, which can"
                + " cost many times the Krylov vectors");
      }
      return found;
    }
  }

  /** Users bring rows that are unsorted, unsymmetric or lack the diagonal. */
  private static Sparsity tidied(Sparsity given, int vertices) {
    if (given.rows() != vertices) {
      throw new BadInputException(
          "the sparsity pattern has %d rows, and the residual %d vertices"
              .formatted(given.rows(), vertices));
    }
    IntStream.Builder edges = IntStream.builder();
    for (int v = 0; v < vertices; v++) {
      for (int e = given.rowStarts()[v]; e < given.rowStarts()[v + 1]; e++) {
        edges.add(v).add(given.columns()[e]);
      }
    }
    return Sparsity.ofEdges(vertices, edges.build().toArray());
  }

  private static Optional<Sparsity> byTrial(
      Residual residual, double[] state, Increments increments) {
    Layout layout = residual.layout();
    int n = layout.blockSize();
    double[] base = layout.newVector();
    double[] w = admissibleNear(residual, state, increments, base);
    double[] r = layout.newVector();
    IntStream.Builder edges = IntStream.builder();
    long left =
        Math.max(MOST_COUPLINGS, (long) MOST_COUPLINGS_A_VERTEX * layout.vertices()) * n * n;
    for (int column = 0; column < w.length && left >= 0; column++) {
      double kept = w[column];
      w[column] += JITTER * increments.size(w, column);
      residual.evaluate(w, r);
      w[column] = kept;
      for (int row = 0; row < r.length; row++) {
        if (r[row] != base[row]) {
          edges.add(row / n).add(column / n);
          left--;
        }
      }
    }
    return left < 0
        ? Optional.empty()
        : Optional.of(Sparsity.ofEdges(layout.vertices(), edges.build().toArray()));
  }

  static double[] admissibleNear(
      Residual residual, double[] state, Increments increments, double[] r) {
    SplittableRandom random = new SplittableRandom(1);
    double[] w = state.clone();
    for (int i = 0; i < w.length; i++) {
      w[i] += JITTER * random.nextDouble(0.5, 1) * increments.size(state, i);
    }
    residual.evaluate(w, r);
    if (Double.isFinite(residual.layout().largest(r).magnitude())) {
      return w;
    }
    residual.evaluate(state, r);
    return state.clone();
  }
}
