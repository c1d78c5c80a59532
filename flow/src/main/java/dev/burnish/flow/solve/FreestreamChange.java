package dev.burnish.flow.solve;

import dev.burnish.flow.checkpoint.Wind;
import dev.burnish.rans.Up;
import dev.burnish.rans.geometry.MeshAxes;

/** Changes a vector of flow unknowns, in place, to suit another freestream. */
final class FreestreamChange {
  /** Beyond this the power law makes a worse start than the flow that it is applied to. */
  private static final double STRONGEST_POWER = 2;

  private final int dim;
  private final int n;
  private final int upward;

  FreestreamChange(int dim, int blockSize, Up up) {
    this.dim = dim;
    this.n = blockSize;
    upward = 1 + MeshAxes.of(up.isY(dim)).upIndex();
  }

  /**
   * Turns every velocity upward by some degrees, as if the body had been turned instead. Left to
   * the far field, the change would have to cross the whole mesh.
   */
  void turn(double[] w, double degrees) {
    turnToward(upward, w, degrees);
  }

  /** Sideslip turns the wind about its own up, toward +y or, with y up, toward -z. */
  private void yaw(double[] w, double alpha, double degrees) {
    turn(w, -alpha);
    turnToward(upward == 3 ? 2 : 3, w, upward == 3 ? degrees : -degrees);
    turn(w, alpha);
  }

  private void turnToward(int momentum, double[] w, double degrees) {
    double cos = StrictMath.cos(Math.toRadians(degrees));
    double sin = StrictMath.sin(Math.toRadians(degrees));
    for (int at = 0; at < w.length; at += n) {
      double along = w[at + 1];
      double across = w[at + momentum];
      w[at + 1] = cos * along - sin * across;
      w[at + momentum] = sin * along + cos * across;
    }
  }

  /**
   * Scales the velocity with the Mach number, and the changes of density and temperature with its
   * square, as powers, which keeps them positive.
   */
  void adapt(double[] w, Wind from, Wind to) {
    if (from.sideslip() != to.sideslip()) {
      yaw(w, from.alpha() + from.pitch(), to.sideslip() - from.sideslip());
    }
    turn(w, (to.alpha() + to.pitch()) - (from.alpha() + from.pitch()));
    if (from.mach() == to.mach() && from.gamma() == to.gamma()) {
      return;
    }
    double ratio = from.mach() > 0 && to.mach() > 0 ? to.mach() / from.mach() : 1;
    double power = Math.min(ratio * ratio, STRONGEST_POWER);
    for (int at = 0; at < w.length; at += n) {
      double density = StrictMath.pow(w[at], power);
      double kinetic = 0;
      for (int k = 1; k <= dim; k++) {
        double velocity = w[at + k] / w[at];
        kinetic += 0.5 * velocity * velocity;
        w[at + k] = density * ratio * velocity;
      }
      double temperature = (w[at + dim + 1] / w[at] - kinetic) / unitEnergy(from);
      double internal = StrictMath.pow(temperature, power) * unitEnergy(to);
      w[at] = density;
      w[at + dim + 1] = density * (internal + ratio * ratio * kinetic);
    }
  }

  private static double unitEnergy(Wind wind) {
    return 1 / (wind.gamma() * (wind.gamma() - 1));
  }
}
