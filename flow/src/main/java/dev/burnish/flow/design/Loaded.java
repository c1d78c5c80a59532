package dev.burnish.flow.design;

import dev.burnish.flow.design.shapes.Curve;
import dev.burnish.flow.design.shapes.Walls;
import dev.burnish.mesh.Mesh;

/** The pressures on a design's walls at one flight condition. */
public final class Loaded {
  private final Walls walls;
  private final Mesh mesh;
  private final double alpha;
  private final double[] cp;

  /** Takes the design's own mesh. */
  public Loaded(Walls walls, Mesh mesh, Trial.Point point) {
    this.walls = walls;
    this.mesh = mesh;
    alpha = Math.toRadians(point.alpha().value());
    cp = new double[mesh.vertices()];
    int[] vertices = walls.vertices().stream().toArray();
    for (int i = 0; i < vertices.length; i++) {
      cp[vertices[i]] = point.pressures()[i];
    }
  }

  public double[] pressuresAlong(Curve curve) {
    return curve.along(vertex -> cp[vertex]);
  }

  /** Returns the chord times the section's lift coefficient, at a share of a wing's span. */
  public double spanLoad(double share) {
    double lift = 0;
    for (Curve curve : walls.sectionAt(share)) {
      double[] x = curve.coordinate(mesh, 0);
      double[] z = curve.coordinate(mesh, walls.up());
      double[] pressures = pressuresAlong(curve);
      double side = Math.signum(curve.signedArea(mesh, walls.up()));
      for (int i = 1; i < x.length; i++) {
        double downwind = (x[i] - x[i - 1]) * Math.cos(alpha) + (z[i] - z[i - 1]) * Math.sin(alpha);
        lift += side * downwind * (pressures[i] + pressures[i - 1]) / 2;
      }
    }
    return lift;
  }
}
