package dev.burnish.spi;

/**
 * What one nonlinear step did. Step 0 is the starting state.
 *
 * @param number the count of steps so far, rejected ones included
 * @param residual the scaled norm of R after the step
 * @param residualDrop the orders of ten by which that is below the starting norm
 * @param cfl the CFL number used; zero when a smoother runs alone
 * @param stepLength the line search's α
 * @param accepted whether the state moved
 * @param krylovVectors the linear iterations of this step
 */
public record Step(
    int number,
    double residual,
    double residualDrop,
    double cfl,
    double stepLength,
    boolean accepted,
    int krylovVectors) {}
