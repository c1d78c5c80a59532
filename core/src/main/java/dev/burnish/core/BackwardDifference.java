package dev.burnish.core;

import dev.burnish.core.step.Mass;
import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualWrapper;
import java.util.function.DoubleSupplier;

/**
 * The residual of one implicit time step, M (a (w − wⁿ) + h) + R(w). For BDF1 a = 1/Δt and h = 0;
 * for BDF2 a = 3/(2Δt) and h = (wⁿ⁻¹ − wⁿ)/(2Δt).
 */
final class BackwardDifference extends ResidualWrapper {
  private final Layout layout;
  private final DoubleSupplier rate;
  private final double[] last;
  private final double[] history;
  private final Mass mass;
  private final double[] change;
  private final double[] term;

  /** Takes a, and wⁿ and h, which the caller renews for each time step. */
  BackwardDifference(Residual steady, DoubleSupplier rate, double[] last, double[] history) {
    super(steady);
    this.layout = steady.layout();
    this.rate = rate;
    this.last = last;
    this.history = history;
    this.mass = new Mass(steady);
    this.change = layout.newVector();
    this.term = layout.newVector();
  }

  @Override
  public void evaluate(double[] state, double[] residual) {
    super.evaluate(state, residual);
    int n = layout.blockSize();
    double a = rate.getAsDouble();
    layout.forEachPart(
        (part, from, to) -> {
          for (int i = from * n; i < to * n; i++) {
            change[i] = a * (state[i] - last[i]) + history[i];
          }
        });
    applyMass(change, term);
    layout.addScaled(residual, 1, term, residual);
  }

  @Override
  public Operator linearize(double[] state) {
    Operator jacobian = super.linearize(state);
    return (x, y) -> {
      jacobian.apply(x, y);
      applyMass(x, term);
      layout.addScaled(y, rate.getAsDouble(), term, y);
    };
  }

  @Override
  public void approximateJacobian(double[] state, Approximation purpose, BlockMatrix matrix) {
    super.approximateJacobian(state, purpose, matrix);
    mass.addTo(matrix, rate.getAsDouble());
  }

  /** Earlier time levels are constants, which a coarse level gets through its forcing term. */
  @Override
  public Residual coarsen(Agglomeration agglomeration) {
    Residual coarse = super.coarsen(agglomeration);
    double[] zeros = coarse.layout().newVector();
    return new BackwardDifference(coarse, rate, zeros, zeros);
  }
}
