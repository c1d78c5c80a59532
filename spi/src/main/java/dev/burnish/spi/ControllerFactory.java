package dev.burnish.spi;

/** The service that builds a {@link ContinuationController} for a residual. */
public interface ControllerFactory extends Factory<Residual, ContinuationController> {}
