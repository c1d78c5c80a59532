package dev.burnish.flow.checkpoint;

import dev.burnish.flow.FlowCase;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Motion;

/**
 * What of the freestream a flow is adapted or extrapolated by.
 *
 * @param pitch the degrees by which the axes of the velocities are nose up
 */
public record Wind(
    double mach, double alpha, double sideslip, double pitch, double reynolds, double gamma) {
  public static Wind of(Freestream flow, double pitch) {
    return new Wind(
        flow.mach(),
        flow.alpha(),
        flow.sideslip(),
        pitch,
        flow.reynoldsPerLength(),
        flow.gas().gamma());
  }

  /** Returns the pitch of a case's grid in a time step. */
  public static double pitchOf(FlowCase flowCase, int timeStep) {
    Motion motion = flowCase.motion();
    return motion.pitch().at(timeOf(flowCase, timeStep)) - motion.rotation().tilt();
  }

  public static double timeOf(FlowCase flowCase, int timeStep) {
    return flowCase.timing().isEmpty() ? 0 : timeStep * flowCase.timing().get().steps().size();
  }
}
