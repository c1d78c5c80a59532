package dev.burnish.smoothers.rk;

import dev.burnish.spi.Option;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.PreconditionerFactory;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Slot;
import dev.burnish.spi.Smoother;
import dev.burnish.spi.SmootherFactory;
import dev.burnish.spi.Structure;
import java.util.List;

/**
 * The default smoother. It does the part of a solve in which Newton's linear model is of little
 * use: while shocks travel, and turbulence spreads. What counts as a large change it learns from
 * {@link Residual#limit}, so it needs to know nothing of the equations.
 */
public final class AdaptiveFactory implements SmootherFactory {
  private static final Option<Integer> MAX_ROUNDS =
      Option.integer("max_rounds", 40, 1, 100_000, "The most rounds in one call.");
  private static final Option<Integer> UPDATES =
      Option.integer("updates", 3, 1, 1000, "Updates in a round; each round has a new matrix.");
  private static final Option<Double> DAMPING =
      Option.positive("damping", 0.8, "The share of each update that is taken.");
  private static final Option<Double> SETTLED =
      Option.fraction(
          "settled", 0.005, "Stop once a round moves no more than this share of the vertices far.");
  private static final Slot<Structure, Preconditioner> PRECONDITIONER =
      new Slot<>(
          "preconditioner",
          PreconditionerFactory.class,
          "multigrid",
          "The matrix P of the updates. If it is set up as the linear solver's is, they share one.");

  @Override
  public String name() {
    return "adaptive";
  }

  @Override
  public String description() {
    return "Implicit relaxation that goes on while the state still moves, with short time steps where it moves violently.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MAX_ROUNDS, UPDATES, DAMPING, SETTLED);
  }

  @Override
  public List<Slot<?, ?>> slots() {
    return List.of(PRECONDITIONER);
  }

  @Override
  public Smoother create(Residual residual, Settings settings) {
    return new AdaptiveRelaxation(
        residual,
        settings.create(PRECONDITIONER, residual.structure()),
        new AdaptiveRelaxation.Effort(
            settings.get(MAX_ROUNDS),
            settings.get(UPDATES),
            settings.get(DAMPING),
            settings.get(SETTLED)));
  }
}
