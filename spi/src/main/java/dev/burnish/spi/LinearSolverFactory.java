package dev.burnish.spi;

import org.apiguardian.api.API;

/** The service that builds a {@link LinearSolver} for the Newton steps of a residual. */
@API(status = API.Status.STABLE)
public interface LinearSolverFactory extends Factory<Residual, LinearSolver> {}
