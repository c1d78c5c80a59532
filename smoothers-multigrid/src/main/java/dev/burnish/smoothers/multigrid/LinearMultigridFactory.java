package dev.burnish.smoothers.multigrid;

import dev.burnish.linalg.Agglomerator;
import dev.burnish.spi.Option;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.PreconditionerFactory;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Slot;
import dev.burnish.spi.Structure;
import java.util.List;

/**
 * The paper's linear agglomeration multigrid. Agglomerates follow the strongest couplings, so they
 * coarsen a boundary layer across its thickness, and each level has lines of its own.
 */
public final class LinearMultigridFactory implements PreconditionerFactory {
  private static final Option<Integer> CYCLES =
      Option.integer("cycles", 1, 1, 1000, "Cycles in one application.");
  private static final Option<String> SHAPE =
      Option.choice(
          "shape", List.of("W", "V"), "Visit each coarse level twice from the one above, or once.");
  private static final Option<Integer> COARSE_LEVELS =
      Option.integer(
          "coarse_levels",
          10,
          0,
          30,
          "The most levels below the finest; each has about a quarter of the vertices.");
  private static final Slot<Structure, Preconditioner> SMOOTHER =
      new Slot<>(
          "smoother",
          PreconditionerFactory.class,
          "ilu",
          "Applied once on each level of a cycle, after the coarse correction.");

  @Override
  public String name() {
    return "multigrid";
  }

  @Override
  public String description() {
    return "Linear agglomeration multigrid, whose coarse matrices are sums of fine blocks.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(CYCLES, SHAPE, COARSE_LEVELS);
  }

  @Override
  public List<Slot<?, ?>> slots() {
    return List.of(SMOOTHER);
  }

  @Override
  public Preconditioner create(Structure structure, Settings settings) {
    return new LinearMultigrid(
        structure,
        Agglomerator.levels(structure, structure.elliptic() ? settings.get(COARSE_LEVELS) : 0),
        settings.get(CYCLES),
        settings.get(SHAPE).equals("W") ? 2 : 1,
        level -> settings.create(SMOOTHER, level));
  }
}
