package dev.burnish.spi;

/** The service that builds a {@link LinearSolver} for the Newton steps of a residual. */
public interface LinearSolverFactory extends Factory<Residual, LinearSolver> {}
