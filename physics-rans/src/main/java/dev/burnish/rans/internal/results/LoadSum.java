package dev.burnish.rans.internal.results;

import dev.burnish.rans.Coefficients;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Reference;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.internal.physics.Pose;
import dev.burnish.spi.Ranks;

/** A running sum of forces and of their moments, in the grid's axes. */
final class LoadSum {
  private final Physics physics;
  private final Reference reference;
  private final Vec centre;
  private Vec force = Vec.ZERO;
  private Vec moment = Vec.ZERO;

  LoadSum(Physics physics, Reference reference) {
    this.physics = physics;
    this.reference = reference;
    this.centre = new Vec(reference.x(), reference.y(), physics.dim == 2 ? 0 : reference.z());
  }

  void add(Vec point, Vec added) {
    if (physics.freestream.axisymmetric()) {
      // Round a ring, all but the push along the axis cancels.
      addAt(new Vec(point.x(), 0, 0), new Vec(added.x(), 0, 0));
    } else {
      addAt(point, added);
    }
  }

  private void addAt(Vec point, Vec added) {
    force = force.plus(added);
    moment = moment.plus(point.minus(centre).cross(added));
  }

  /** Collective: makes some loads the sums of all ranks'. */
  static void sum(Ranks ranks, LoadSum... loads) {
    double[] sums = new double[6 * loads.length];
    for (int k = 0; k < loads.length; k++) {
      loads[k].force.write(sums, 6 * k, 3);
      loads[k].moment.write(sums, 6 * k + 3, 3);
    }
    ranks.sum(sums, sums.length);
    for (int k = 0; k < loads.length; k++) {
      loads[k].force = Vec.of(sums, 6 * k, 3);
      loads[k].moment = Vec.of(sums, 6 * k + 3, 3);
    }
  }

  Coefficients.Part coefficients(Pose pose) {
    double perForce = 1 / (physics.dynamicPressure() * reference.area());
    Vec f = pose.toFixed(force).times(perForce);
    Vec m = pose.toFixed(moment).times(perForce / reference.length());
    Vec aboutHub = moment.plus(centre.minus(pose.center).cross(force));
    Motion.Rotation rotation = physics.motion.rotation();
    double perThrust = perThrust(rotation);
    boolean plane = physics.dim == 2;
    return new Coefficients.Part(
        f.dot(pose.wind.up()),
        f.dot(pose.wind.along()),
        f.dot(pose.wind.side()),
        m.dot(pose.axes.noseUp()),
        plane ? 0 : m.x(),
        plane ? 0 : m.dot(pose.axes.up()),
        perThrust * force.dot(pose.shaft),
        -Math.signum(rotation.tipMach())
            * perThrust
            / rotation.radius()
            * aboutHub.dot(pose.shaft));
  }

  private double perThrust(Motion.Rotation rotation) {
    double radius = rotation.radius();
    double disc = physics.dim == 2 ? 2 * radius : Math.PI * radius * radius;
    return physics.motion.rotates() ? 1 / (disc * rotation.tipMach() * rotation.tipMach()) : 0;
  }
}
