package dev.burnish.core;

import dev.burnish.spi.Residual;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Smoother;
import dev.burnish.spi.SmootherFactory;

/** The smoother whose update is zero. */
final class NoSmoother implements SmootherFactory {
  @Override
  public String name() {
    return Stack.NONE;
  }

  @Override
  public String description() {
    return "No smoothing: plain pseudo-transient continuation.";
  }

  @Override
  public Smoother create(Residual residual, Settings settings) {
    return state -> {};
  }
}
