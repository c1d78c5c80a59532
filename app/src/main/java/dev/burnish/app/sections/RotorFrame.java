package dev.burnish.app.sections;

import dev.burnish.mesh.Mesh;
import dev.burnish.rans.Motion;
import dev.burnish.rans.geometry.Vec;
import java.util.List;

/** Cylinders round a rotor's shaft, by their share of its radius. */
final class RotorFrame implements Frame {
  private final Vec center;
  private final Vec shaft;
  private final double radius;
  private final double sense;

  /** The axis that azimuths are counted from. */
  private final int zero;

  RotorFrame(Motion motion) {
    center = vec(motion.center());
    shaft = unit(vec(motion.rotation().axis()));
    radius = motion.rotation().radius();
    sense = Math.signum(motion.rotation().tipMach());
    zero = Math.abs(shaft.x()) < 0.9 ? 0 : 2;
  }

  /** Returns the whole degrees through which a blade's quarter chord has turned. */
  int azimuth(Curve blade, Mesh moved) {
    List<Vec> points = blade.points(moved);
    Vec arm =
        points
            .get(0)
            .times(0.75)
            .plus(points.get(blade.upperNodes() - 1).times(0.25))
            .minus(center);
    Vec start = shaft.cross(Vec.axis(zero).cross(shaft));
    double angle = Math.atan2(sense * arm.dot(shaft.cross(start)), arm.dot(start));
    return Math.floorMod(Math.round(Math.toDegrees(angle)), 360);
  }

  @Override
  public String symbol() {
    return "r/R";
  }

  @Override
  public String meaning() {
    return "Cylinders round the shaft cut the blades. Each is named by its azimuth ψ from +"
        + (zero == 0 ? "x" : "z")
        + ", as it turns. Cp and Cf refer to the case's dynamic pressure, not to the section's.";
  }

  @Override
  public String coordinate() {
    return "r";
  }

  @Override
  public double position(double station) {
    return station * radius;
  }

  @Override
  public double station(Vec point) {
    return point.minus(center).cross(shaft).length() / radius;
  }

  @Override
  public List<Double> usualStations() {
    return List.of(0.5, 0.75, 0.9);
  }

  @Override
  public boolean lifts() {
    return false;
  }

  @Override
  public Vec downstream(Vec point) {
    Vec backward = point.minus(center).cross(shaft).times(sense);
    // A ring round the hub has its middle on the shaft.
    return backward.length() > 0 ? unit(backward) : Vec.axis(zero);
  }

  @Override
  public Vec up() {
    return shaft;
  }

  private static Vec vec(Motion.Triple triple) {
    return new Vec(triple.x(), triple.y(), triple.z());
  }

  private static Vec unit(Vec vector) {
    return vector.times(1 / vector.length());
  }
}
