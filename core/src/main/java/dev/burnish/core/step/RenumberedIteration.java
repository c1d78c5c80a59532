package dev.burnish.core.step;

import dev.burnish.core.standin.Numbering;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Memory;

/** An iteration that numbers the vertices its own way, which nothing outside it sees. */
public final class RenumberedIteration implements Iteration {
  private final Iteration inner;
  private final Numbering numbering;
  private final double[] state;
  private final double[] residual;

  public RenumberedIteration(Iteration inner, Numbering numbering, Layout layout) {
    this.inner = inner;
    this.numbering = numbering;
    this.state = layout.newVector();
    this.residual = layout.newVector();
  }

  @Override
  public Report advance(double[] w, double[] r) {
    Report report = inner.advance(numbering.toSolver(w, state), numbering.toSolver(r, residual));
    numbering.toOwn(state, w);
    numbering.toOwn(residual, r);
    return report;
  }

  @Override
  public void begin() {
    inner.begin();
  }

  @Override
  public void disturb(boolean violently) {
    inner.disturb(violently);
  }

  @Override
  public void startAt(double cfl) {
    inner.startAt(cfl);
  }

  @Override
  public int patience() {
    return inner.patience();
  }

  @Override
  public void remember(Memory memory) {
    inner.remember(memory);
  }
}
