package dev.burnish.spi;

import org.apiguardian.api.API;

/** The service that builds a {@link Smoother} for a residual. */
@API(status = API.Status.STABLE)
public interface SmootherFactory extends Factory<Residual, Smoother> {}
