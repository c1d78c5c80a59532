package dev.burnish.spi;

import org.apiguardian.api.API;

/** The service that builds a {@link ContinuationController} for a residual. */
@API(status = API.Status.STABLE)
public interface ControllerFactory extends Factory<Residual, ContinuationController> {}
