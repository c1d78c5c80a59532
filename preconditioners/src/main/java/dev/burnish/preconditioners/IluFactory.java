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
  private static final Option<Integer> MAX_VALUES =
      Option.integer(
          "max_values",
          576,
          1,
          1_000_000_000,
          "Less fill is taken where the factors would hold more numbers for a vertex; a block of 6 by 6 has 36.");
  private static final Option<Integer> SHARE_ABOVE =
      Option.integer(
          "share_above",
          500,
          0,
          1_000_000_000,
          "Megabytes of matrix above which factors without fill store only their diagonal blocks, and share the rest.");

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
    return List.of(FILL, MAX_VALUES, SHARE_ABOVE);
  }

  @Override
  public Preconditioner create(Structure structure, Settings settings) {
    int n = structure.layout().blockSize();
    return BlockLu.incomplete(
        structure,
        settings.get(FILL),
        settings.get(MAX_VALUES) / (n * n),
        1_000_000L * settings.get(SHARE_ABOVE));
  }
}
