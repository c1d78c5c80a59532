package dev.burnish.rans;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.spi.BadInputException;
import java.util.Map;

/** Refuses motions that the equations, as posed, cannot follow. It turns every mesh to z up. */
final class MotionChecks {
  /** The sine of an angle that still counts as zero, given rounded input. */
  private static final double ALIGNED = 1e-4;

  private static final Direction NOSE_UP = new Direction(0, 1, 0);

  private record Direction(double x, double y, double z) {
    /** Takes degrees upward from x, and toward y. */
    static Direction at(double rise, double slip) {
      double level = Math.cos(Math.toRadians(slip));
      return new Direction(
          level * Math.cos(Math.toRadians(rise)),
          Math.sin(Math.toRadians(slip)),
          level * Math.sin(Math.toRadians(rise)));
    }

    Direction cross(Direction b) {
      return new Direction(y * b.z - z * b.y, z * b.x - x * b.z, x * b.y - y * b.x);
    }

    double dot(Direction b) {
      return x * b.x + y * b.y + z * b.z;
    }

    boolean isAlong(Direction b) {
      Direction across = cross(b);
      return across.dot(across) <= ALIGNED * ALIGNED * dot(this) * b.dot(b);
    }

    boolean isAcross(Direction b) {
      return dot(b) * dot(b) <= ALIGNED * ALIGNED * dot(this) * b.dot(b);
    }
  }

  private final Motion motion;
  private final Mesh mesh;
  private final int dim;
  private final boolean yUp;
  private final Direction shaft;

  /** The degrees by which the grid is nose up, on average. */
  private final double pitch;

  MotionChecks(Motion motion, Mesh mesh, Up up) {
    this.motion = motion;
    this.mesh = mesh;
    dim = mesh.dimension();
    Motion.Triple axis = motion.rotation().axis();
    yUp = dim == 2 || up == Up.Y;
    shaft = upright(axis.x(), axis.y(), axis.z());
    pitch = motion.pitch().mean() - motion.rotation().tilt();
  }

  void check(Freestream freestream, Map<String, BoundaryCondition> boundaries, boolean steady) {
    if (dim == 2 && !shaft.isAlong(NOSE_UP)) {
      throw new BadInputException("a 2D grid can turn only about z");
    }
    if (steady && motion.oscillates()) {
      throw new BadInputException(
          "a grid that pitches or plunges has no steady flow; add a [time] table");
    }
    Direction wind = Direction.at(freestream.alpha() + pitch, dim == 2 ? 0 : freestream.sideslip());
    if (steady && freestream.mach() > 0 && !wind.isAlong(shaft)) {
      throw new BadInputException(
          "a turning grid has a steady flow only in still air or with the freestream along its shaft; add a [time] table");
    }
    for (Boundary boundary : mesh.boundaries()) {
      if (boundaries.get(boundary.name()) instanceof BoundaryCondition.Symmetry
          && !boundary.faces().stream().allMatch(this::slide)) {
        throw new BadInputException(
            "the motion takes the symmetry plane \""
                + boundary.name()
                + "\" out of itself; mesh the whole body");
      }
    }
  }

  private boolean slide(Elements faces) {
    int[] corners = faces.corners();
    Direction upward = Direction.at(90 + pitch, 0);
    for (int at = 0; at < corners.length; at += faces.shape().corners()) {
      Direction across = dim == 2 ? NOSE_UP : between(corners[at], corners[at + 2]);
      Direction normal = between(corners[at], corners[at + 1]).cross(across);
      if ((motion.rotates() && !normal.isAlong(shaft))
          || (motion.pitch().amplitude() != 0 && !normal.isAlong(NOSE_UP))
          || (motion.plunge().amplitude() != 0 && !normal.isAcross(upward))) {
        return false;
      }
    }
    return true;
  }

  private Direction between(int from, int to) {
    double[] step = new double[3];
    for (int k = 0; k < dim; k++) {
      step[k] = mesh.coordinates()[to * dim + k] - mesh.coordinates()[from * dim + k];
    }
    return upright(step[0], step[1], step[2]);
  }

  private Direction upright(double x, double y, double z) {
    return yUp ? new Direction(x, -z, y) : new Direction(x, y, z);
  }
}
