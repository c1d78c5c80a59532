package dev.burnish.rans.internal;

import dev.burnish.rans.Coefficients;
import dev.burnish.rans.Reference;

/** A running sum of forces and of their moments. */
final class Load {
  private final Physics physics;
  private final Reference reference;
  private final double[] centre;
  private final double[] force = new double[3];
  private final double[] moment = new double[3];
  private final double[] arm = new double[3];
  private final double[] added = new double[3];

  Load(Physics physics, Reference reference) {
    this.physics = physics;
    this.reference = reference;
    this.centre = new double[] {reference.x(), reference.y(), reference.z()};
  }

  /** Adds a factor times a vector, acting at a vertex. */
  void add(double[] coordinates, int vertex, double factor, double[] vectors, int at) {
    for (int k = 0; k < physics.dim; k++) {
      arm[k] = coordinates[vertex * physics.dim + k] - centre[k];
      added[k] = factor * vectors[at + k];
      force[k] += added[k];
    }
    for (int k = 0; k < 3; k++) {
      moment[k] += arm[(k + 1) % 3] * added[(k + 2) % 3] - arm[(k + 2) % 3] * added[(k + 1) % 3];
    }
  }

  Coefficients.Part coefficients() {
    double perForce = 1 / (physics.dynamicPressure() * reference.area());
    double perMoment = perForce / reference.length();
    boolean plane = physics.dim == 2;
    return new Coefficients.Part(
        perForce * along(physics.up),
        perForce * along(physics.along),
        perForce * along(physics.side),
        perMoment * (plane ? -moment[2] : moment[1]),
        perMoment * moment[0],
        plane ? 0 : perMoment * moment[2]);
  }

  private double along(double[] axis) {
    return force[0] * axis[0] + force[1] * axis[1] + force[2] * axis[2];
  }
}
