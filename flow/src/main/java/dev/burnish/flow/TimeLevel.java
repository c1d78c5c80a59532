package dev.burnish.flow;

import dev.burnish.core.Outcome;
import dev.burnish.rans.Coefficients;
import org.apiguardian.api.API;

/**
 * The end of one time step.
 *
 * @param number counts from 1
 * @param time in reference lengths over the reference speed
 * @param azimuth the degrees that the grid has turned
 * @param pitch the degrees by which it is pitched nose up
 * @param plunge the mesh units by which it is raised
 * @param outcome of this time step alone
 * @param coefficients the force and moment on the boundaries that count
 */
@API(status = API.Status.STABLE)
public record TimeLevel(
    int number,
    double time,
    double azimuth,
    double pitch,
    double plunge,
    Outcome outcome,
    Coefficients coefficients) {}
