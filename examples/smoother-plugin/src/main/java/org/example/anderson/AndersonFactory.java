package org.example.anderson;

import dev.burnish.spi.Option;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Slot;
import dev.burnish.spi.Smoother;
import dev.burnish.spi.SmootherFactory;
import java.util.List;

/** Offers the smoother {@code anderson}, which accelerates whichever smoother a case puts in it. */
public final class AndersonFactory implements SmootherFactory {
  private static final Option<Integer> DEPTH =
      Option.integer("depth", 2, 1, 50, "Accelerated iterations after the first, plain one.");
  private static final Slot<Residual, Smoother> SMOOTHER =
      new Slot<>("smoother", SmootherFactory.class, "rk", "Called once in each iteration.");

  @Override
  public String name() {
    return "anderson";
  }

  @Override
  public String description() {
    return "Anderson acceleration of another smoother.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(DEPTH);
  }

  @Override
  public List<Slot<?, ?>> slots() {
    return List.of(SMOOTHER);
  }

  @Override
  public Smoother create(Residual residual, Settings settings) {
    return new Anderson(residual, settings.create(SMOOTHER, residual), settings.get(DEPTH));
  }
}
