package dev.burnish.core.adjoint;

import dev.burnish.spi.Layout;
import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.LinearSystem;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Residual;

/**
 * Solves Jᵀx = b to many orders, in cycles of a linear solver that was made for a few. Each cycle
 * looks only for what the last ones' updates cannot give (de Sturler's GCRO), so a restart loses
 * little.
 */
public final class TransposedSolver {
  /** A cycle in single precision is good for no more than this. */
  private static final double DEEPEST_CYCLE = 1e-4;

  private static final int MOST_VECTORS = 5000;

  /** Sees the start and the end of each cycle. */
  @FunctionalInterface
  public interface Watcher {
    boolean goesOn(int vectors, double reduction);
  }

  private final Residual residual;
  private final Layout layout;
  private final LinearSolver inner;
  private final double[] state;
  private final Updates updates;
  private final TransposedSystem system;
  private final Shifts shifts = new Shifts();

  public TransposedSolver(Residual residual, LinearSolver inner, double[] state) {
    this.residual = residual;
    this.inner = inner;
    this.state = state;
    layout = residual.layout();
    system = new TransposedSystem(residual, state);
    updates = new Updates(layout, system.scales());
  }

  /** Improves x, and returns the products with Jᵀ that it took and where they led. */
  public LinearSolver.Result solve(double[] b, double[] x, double tolerance, Watcher watcher) {
    double size = layout.norm(b, system.scales());
    if (size == 0 || !Double.isFinite(layout.norm(x, system.scales()))) {
      layout.clear(x);
    }
    Operator transpose = residual.linearizeTransposed(state);
    Operator projected =
        (direction, image) -> {
          transpose.apply(direction, image);
          updates.removeFrom(image);
        };
    double[] r = layout.newVector();
    double[] trial = layout.newVector();
    double left = size == 0 ? 0 : remainder(transpose, b, x, r) / size;
    int vectors = 0;
    shifts.begin();
    while (left > tolerance
        && watcher.goesOn(vectors, left)
        && !shifts.areSpent()
        && vectors < MOST_VECTORS) {
      layout.copy(x, trial);
      updates.improve(trial, r);
      double wanted = 0.8 * tolerance * size / layout.norm(r, system.scales());
      LinearSystem.Goal goal =
          new LinearSystem.Goal(Math.max(DEEPEST_CYCLE, Math.min(0.5, wanted)), shifts.vectors());
      system.prepare(projected, shifts.cfl(), goal);
      double[] update = layout.newVector();
      int spent = inner.solve(system, r, update).iterations() + 2;
      updates.add(update, transpose);
      updates.improve(trial, r);
      double now = remainder(transpose, b, trial, r) / size;
      if (now < left) {
        layout.copy(trial, x);
      } else {
        // An unstable preconditioner gives an update so large that round-off spoils it.
        updates.clear();
        now = remainder(transpose, b, x, r) / size;
      }
      shifts.judge(Math.log10(left / now), spent);
      vectors += spent;
      left = now;
    }
    return new LinearSolver.Result(left <= tolerance, vectors, left);
  }

  private double remainder(Operator transpose, double[] b, double[] x, double[] r) {
    transpose.apply(x, r);
    layout.addScaled(b, -1, r, r);
    return layout.norm(r, system.scales());
  }
}
