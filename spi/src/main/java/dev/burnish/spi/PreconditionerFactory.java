package dev.burnish.spi;

import org.apiguardian.api.API;

/** The service that builds a {@link Preconditioner} for matrices of one structure. */
@API(status = API.Status.STABLE)
public interface PreconditionerFactory extends Factory<Structure, Preconditioner> {}
