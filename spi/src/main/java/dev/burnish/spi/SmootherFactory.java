package dev.burnish.spi;

/** The service that builds a {@link Smoother} for a residual. */
public interface SmootherFactory extends Factory<Residual, Smoother> {}
