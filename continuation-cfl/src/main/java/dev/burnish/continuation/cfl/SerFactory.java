package dev.burnish.continuation.cfl;

import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.ControllerFactory;
import dev.burnish.spi.Option;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Settings;
import java.util.List;

/** Switched evolution relaxation (Mulder and van Leer): the CFL number follows 1/‖R‖. */
public final class SerFactory implements ControllerFactory {
  private static final Option<Double> EXPONENT =
      Option.positive("exponent", 1, "The power of the residual's fall by which the CFL grows.");
  private static final Option<Double> GROWTH =
      Cfl.factor(
          "growth",
          1.5,
          "A further factor after a step longer than 0.75, for transients in which the residual does not fall.");
  private static final Option<Double> MOST_GROWTH =
      Cfl.factor("max_growth", 10, "The largest factor of one step.");

  @Override
  public String name() {
    return "ser";
  }

  @Override
  public String description() {
    return "Switched evolution relaxation: raises the CFL number as the residual falls.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Cfl.INITIAL, EXPONENT, GROWTH, MOST_GROWTH, Cfl.CUT);
  }

  @Override
  public ContinuationController create(Residual residual, Settings settings) {
    return new SerController(
        settings.get(Cfl.INITIAL),
        new SerController.Law(
            settings.get(EXPONENT),
            settings.get(GROWTH),
            settings.get(MOST_GROWTH),
            settings.get(Cfl.CUT)));
  }
}
