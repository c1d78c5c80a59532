package dev.burnish.preconditioners;

import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.PreconditionerFactory;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Structure;

/** The identity, against which to measure the others. */
public final class IdentityFactory implements PreconditionerFactory {

  @Override
  public String name() {
    return "none";
  }

  @Override
  public String description() {
    return "No preconditioning.";
  }

  @Override
  public Preconditioner create(Structure structure, Settings settings) {
    return new Preconditioner() {
      @Override
      public Approximation approximation() {
        return Approximation.CLOSE;
      }

      @Override
      public void factor(BlockMatrix matrix) {}

      @Override
      public void apply(double[] x, double[] y) {
        System.arraycopy(x, 0, y, 0, x.length);
      }
    };
  }
}
