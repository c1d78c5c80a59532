package dev.burnish.flow;

import dev.burnish.core.TimeSteps;
import org.apiguardian.api.API;

/**
 * The time steps of a case.
 *
 * @param steps with their size in mesh units over the freestream's speed of sound
 * @param convectiveSize the same size, in reference lengths over the reference speed
 * @param writeEvery the time steps between two flows of the time series; 0 for no series
 */
@API(status = API.Status.STABLE)
public record Timing(TimeSteps steps, double convectiveSize, int writeEvery) {}
