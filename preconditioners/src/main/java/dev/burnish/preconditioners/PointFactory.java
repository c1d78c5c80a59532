package dev.burnish.preconditioners;

import dev.burnish.linalg.BlockLu;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.PreconditionerFactory;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Structure;

/** Block Jacobi. It does nothing about stretched cells. */
public final class PointFactory implements PreconditionerFactory {

  @Override
  public String name() {
    return "point";
  }

  @Override
  public String description() {
    return "Inverts the diagonal blocks.";
  }

  @Override
  public Preconditioner create(Structure structure, Settings settings) {
    return BlockLu.point(structure);
  }
}
