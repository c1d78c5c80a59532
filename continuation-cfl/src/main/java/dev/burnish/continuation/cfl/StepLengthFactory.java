package dev.burnish.continuation.cfl;

import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.ControllerFactory;
import dev.burnish.spi.Option;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Settings;
import java.util.List;

/** The paper's controller, which steers the CFL number by the line search's step length. */
public final class StepLengthFactory implements ControllerFactory {
  private static final Option<Double> GROWTH =
      Cfl.factor("growth", 3, "The factor after a step longer than 0.75; the paper's beta 1.");
  private static final Option<Integer> PATIENCE =
      Option.integer(
          "patience",
          6,
          0,
          1_000_000,
          "After this many steps in a row between 0.1 and 0.75, lower the CFL number by the square root of the cut; after three times as many without progress, return to the initial one. A step under 0.5 that took over 20 Krylov vectors lowers it at once, by its length. 0 does none of this.");
  private static final Option<Boolean> SPRINT =
      Option.flag(
          "sprint",
          true,
          "Grow by the factor squared until a step is first short, the residual has fallen tenfold, or the CFL number has passed 500.");

  @Override
  public String name() {
    return "step-length";
  }

  @Override
  public String description() {
    return "Raises the CFL number after a long step; rejects a short or failed one, and lowers it.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Cfl.INITIAL, GROWTH, Cfl.CUT, PATIENCE, SPRINT);
  }

  @Override
  public ContinuationController create(Residual residual, Settings settings) {
    return new StepLengthController(
        settings.get(Cfl.INITIAL),
        settings.get(GROWTH),
        settings.get(Cfl.CUT),
        settings.get(PATIENCE),
        settings.get(SPRINT));
  }
}
