package dev.burnish.spi;

/** The service that builds a {@link Preconditioner} for matrices of one structure. */
public interface PreconditionerFactory extends Factory<Structure, Preconditioner> {}
