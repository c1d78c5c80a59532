package dev.burnish.spi;

import org.apiguardian.api.API;

/**
 * What one nonlinear step did. Step 0 is the starting state. Immutable.
 *
 * @param timeStep the time step that it belongs to, from 1; 0 in a steady solve
 * @param number the count of steps so far in that time step, rejected ones included
 * @param residual the Euclidean norm of R times {@link Residual#equationScales}, after the step
 * @param residualDrop the orders of ten by which that is below the reference, which is the norm at
 *     the very start unless another was given
 * @param cfl the CFL number used; zero when a smoother runs alone
 * @param stepLength the line search's α, from 0 to 1
 * @param accepted whether Newton's step was taken, or the update of a smoother that runs alone. A
 *     smoother that goes ahead may have moved the state even if it was not
 * @param krylovVectors the linear iterations of this step
 */
@API(status = API.Status.STABLE)
public record Step(
    int timeStep,
    int number,
    double residual,
    double residualDrop,
    double cfl,
    double stepLength,
    boolean accepted,
    int krylovVectors) {}
