package dev.burnish.spi;

import org.apiguardian.api.API;

/**
 * The service for a part of a residual's equations, such as a turbulence model. A problem names it,
 * where a stack names the other kinds, and the residual that takes it defines both types.
 *
 * @param <T> what the model is built for
 * @param <M> what the residual gets
 */
@API(status = API.Status.EXPERIMENTAL)
public interface ModelFactory<T, M> extends Factory<T, M> {}
