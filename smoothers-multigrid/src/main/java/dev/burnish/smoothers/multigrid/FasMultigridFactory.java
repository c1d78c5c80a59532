package dev.burnish.smoothers.multigrid;

import dev.burnish.linalg.Agglomerator;
import dev.burnish.spi.Option;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Slot;
import dev.burnish.spi.Smoother;
import dev.burnish.spi.SmootherFactory;
import java.util.List;

/** The paper's nonlinear agglomeration multigrid. It needs a residual that can be coarsened. */
public final class FasMultigridFactory implements SmootherFactory {
  /** Fewer agglomerates wrap round a body, and their corrections overshoot. */
  private static final int FEWEST_VERTICES = 50;

  private static final Option<Integer> CYCLES =
      Option.integer("cycles", 5, 1, 100_000, "Cycles in one call.");
  private static final Option<String> SHAPE =
      Option.choice(
          "shape", List.of("V", "W"), "Visit each coarse level once from the one above, or twice.");
  private static final Option<Integer> COARSE_LEVELS =
      Option.integer(
          "coarse_levels",
          4,
          0,
          30,
          "The most levels below the finest; each has about a quarter of the vertices.");
  private static final Option<Double> DAMPING =
      Option.positive("damping", 0.75, "The share of a coarse correction that is taken.");
  private static final Option<Integer> BLURS =
      Option.integer(
          "correction_passes",
          1,
          0,
          100,
          "Passes that smooth a coarse correction before it is taken.");
  private static final Slot<Residual, Smoother> SMOOTHER =
      new Slot<>(
          "smoother",
          SmootherFactory.class,
          "rk",
          "Called once on each level of a cycle, after the coarse correction.");

  @Override
  public String name() {
    return "multigrid";
  }

  @Override
  public String description() {
    return "Nonlinear agglomeration multigrid: the full approximation scheme.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(CYCLES, SHAPE, COARSE_LEVELS, DAMPING, BLURS);
  }

  @Override
  public List<Slot<?, ?>> slots() {
    return List.of(SMOOTHER);
  }

  @Override
  public Smoother create(Residual residual, Settings settings) {
    Smoother cycle =
        new FasMultigrid(
            residual,
            Agglomerator.levels(residual.structure(), settings.get(COARSE_LEVELS)).stream()
                .filter(level -> level.coarse().layout().globalVertices() >= FEWEST_VERTICES)
                .toList(),
            new FasMultigrid.Cycle(
                settings.get(SHAPE).equals("V") ? 1 : 2,
                settings.get(DAMPING),
                settings.get(BLURS)),
            level -> settings.create(SMOOTHER, level));
    int cycles = settings.get(CYCLES);
    return state -> {
      for (int done = 0; done < cycles; done++) {
        cycle.smooth(state);
      }
    };
  }
}
