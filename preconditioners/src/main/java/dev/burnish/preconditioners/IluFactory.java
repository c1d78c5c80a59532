package dev.burnish.preconditioners;

import dev.burnish.linalg.BlockLu;
import dev.burnish.spi.Option;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.PreconditionerFactory;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Structure;
import java.util.List;

/**
 * Block ILU(k) within each thread's part. Vertices are numbered along lines, so it solves those
 * exactly.
 */
public final class IluFactory implements PreconditionerFactory {
  private static final Option<Integer> FILL =
      Option.integer(
          "fill", 3, 0, 20, "The level of fill; more is stronger, and takes more memory.");
  private static final Option<Integer> MAX_BLOCKS =
      Option.integer(
          "max_blocks",
          20,
          1,
          1_000_000,
          "Above level 1, less fill is taken where the factors would hold more blocks a row.");

  @Override
  public String name() {
    return "ilu";
  }

  @Override
  public String description() {
    return "Incomplete block LU factorisation, ordered along lines.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FILL, MAX_BLOCKS);
  }

  @Override
  public Preconditioner create(Structure structure, Settings settings) {
    return BlockLu.incomplete(structure, settings.get(FILL), settings.get(MAX_BLOCKS));
  }
}
