package dev.burnish.preconditioners;

import dev.burnish.linalg.BlockLu;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.PreconditionerFactory;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Structure;

/** Line Jacobi, which removes the stiffness of cells that are stretched along one direction. */
public final class LineFactory implements PreconditionerFactory {

  @Override
  public String name() {
    return "line";
  }

  @Override
  public String description() {
    return "Solves the block-tridiagonal system of each line; a line of one vertex is a point block.";
  }

  @Override
  public Preconditioner create(Structure structure, Settings settings) {
    return BlockLu.lines(structure);
  }
}
