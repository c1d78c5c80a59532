package dev.burnish.smoothers.multigrid;

import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualWrapper;

/** A coarse residual plus the constant forcing term of the full approximation scheme. */
final class ForcedResidual extends ResidualWrapper {
  private final double[] atStart;
  private final double[] target;

  ForcedResidual(Residual coarse) {
    super(coarse);
    atStart = coarse.layout().newVector();
    target = coarse.layout().newVector();
  }

  /** Chooses the term so that this residual takes a given value at a state. */
  void force(double[] state, double[] value) {
    super.evaluate(state, atStart);
    layout().copy(value, target);
  }

  @Override
  public void evaluate(double[] state, double[] residual) {
    super.evaluate(state, residual);
    int n = layout().blockSize();
    layout()
        .forEachPart(
            (part, from, to) -> {
              // In this order a tiny target is not lost in the round-off of the coarse residual.
              for (int i = from * n; i < to * n; i++) {
                residual[i] = (residual[i] - atStart[i]) + target[i];
              }
            });
  }
}
