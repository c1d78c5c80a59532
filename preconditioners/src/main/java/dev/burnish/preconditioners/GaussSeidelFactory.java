package dev.burnish.preconditioners;

import dev.burnish.linalg.GaussSeidel;
import dev.burnish.spi.Option;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.PreconditionerFactory;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Structure;
import java.util.List;

/** Symmetric block Gauss-Seidel within each thread's part, and Jacobi between parts. */
public final class GaussSeidelFactory implements PreconditionerFactory {
  private static final Option<Boolean> LINES =
      Option.flag("lines", true, "Relax whole lines, not single vertices.");
  private static final Option<Integer> PASSES =
      Option.integer("passes", 2, 1, 1000, "Passes in one application.");

  @Override
  public String name() {
    return "gauss-seidel";
  }

  @Override
  public String description() {
    return "Gauss-Seidel passes over lines or vertices, forward and backward in turn.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(LINES, PASSES);
  }

  @Override
  public Preconditioner create(Structure structure, Settings settings) {
    return new GaussSeidel(structure, settings.get(LINES), settings.get(PASSES));
  }
}
