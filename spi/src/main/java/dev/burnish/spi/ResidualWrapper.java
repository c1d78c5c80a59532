package dev.burnish.spi;

import org.apiguardian.api.API;

/**
 * A residual that is another one in all that a subclass does not override. It shares that one's
 * arrays, so one thread at a time uses either. A subclass that changes {@link #evaluate} must
 * change the Jacobians and the coarse version to match. The transposed product and {@link #within}
 * are not passed on, as a subclass may have changed R without knowing of them.
 */
@API(status = API.Status.STABLE)
public abstract class ResidualWrapper implements Residual {
  private final Residual inner;

  /** Takes the residual to pass calls on to. */
  protected ResidualWrapper(Residual inner) {
    this.inner = inner;
  }

  @Override
  public Layout layout() {
    return inner.layout();
  }

  @Override
  public void evaluate(double[] state, double[] residual) {
    inner.evaluate(state, residual);
  }

  @Override
  public Operator linearize(double[] state) {
    return inner.linearize(state);
  }

  @Override
  public double[] initialState() {
    return inner.initialState();
  }

  @Override
  public Sparsity sparsity() {
    return inner.sparsity();
  }

  @Override
  public Structure structure() {
    return inner.structure();
  }

  @Override
  public void approximateJacobian(double[] state, Approximation purpose, BlockMatrix matrix) {
    inner.approximateJacobian(state, purpose, matrix);
  }

  @Override
  public void pseudoTimeDiagonal(double[] state, double[] diagonal) {
    inner.pseudoTimeDiagonal(state, diagonal);
  }

  @Override
  public void boundTimeSteps(double[] state, double[] residual, double[] diagonal) {
    inner.boundTimeSteps(state, residual, diagonal);
  }

  @Override
  public double[] equationScales() {
    return inner.equationScales();
  }

  @Override
  public boolean isJudgedByNormAlone() {
    return inner.isJudgedByNormAlone();
  }

  @Override
  public long limit(double[] state, double[] update, Update kind) {
    return inner.limit(state, update, kind);
  }

  @Override
  public Residual coarsen(Agglomeration agglomeration) {
    return inner.coarsen(agglomeration);
  }

  @Override
  public void applyMass(double[] x, double[] y) {
    inner.applyMass(x, y);
  }

  @Override
  public void moveTo(double time, double[]... states) {
    inner.moveTo(time, states);
  }
}
