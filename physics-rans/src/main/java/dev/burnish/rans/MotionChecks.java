package dev.burnish.rans;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.geometry.MeshAxes;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.geometry.WindAxes;
import dev.burnish.spi.BadInputException;
import java.util.Map;

/** Refuses motions that the equations, as posed, cannot follow. It works in the mesh's axes. */
final class MotionChecks {
  /** The sine of an angle that still counts as zero, given rounded input. */
  private static final double ALIGNED = 1e-4;

  private final Motion motion;
  private final Mesh mesh;
  private final int dim;
  private final Vec shaft;
  private final MeshAxes axes;
  private final Vec noseUp;

  MotionChecks(Motion motion, Mesh mesh, Up up) {
    this.motion = motion;
    this.mesh = mesh;
    dim = mesh.dimension();
    Motion.Triple axis = motion.rotation().axis();
    shaft = new Vec(axis.x(), axis.y(), axis.z());
    axes = MeshAxes.of(up, dim);
    noseUp = axes.noseUp();
  }

  void check(Freestream freestream, Map<String, BoundaryCondition> boundaries, boolean steady) {
    if (dim == 2 && !parallel(shaft, noseUp)) {
      throw new BadInputException("a 2D grid can turn only about z");
    }
    if (steady && motion.oscillates()) {
      throw new BadInputException(
          "a grid that pitches or plunges has no steady flow; add a [time] table");
    }
    Vec wind = untilted(WindAxes.of(freestream, dim).along());
    if (steady && freestream.mach() > 0 && !parallel(wind, shaft)) {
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
    for (int at = 0; at < corners.length; at += faces.shape().corners()) {
      Vec first = point(corners[at]);
      Vec across = dim == 2 ? noseUp : point(corners[at + 2]).minus(first);
      Vec normal = point(corners[at + 1]).minus(first).cross(across);
      double rising = Math.abs(normal.dot(untilted(axes.up())));
      if ((motion.rotates() && !parallel(normal, shaft))
          || (motion.pitch().amplitude() != 0 && !parallel(normal, noseUp))
          || (motion.plunge().amplitude() != 0 && rising > ALIGNED * normal.length())) {
        return false;
      }
    }
    return true;
  }

  private Vec point(int vertex) {
    return Vec.of(mesh.coordinates(), vertex * dim, dim);
  }

  private Vec untilted(Vec fixed) {
    return axes.seenWhenPitched(fixed, motion.pitch().mean() - motion.rotation().tilt());
  }

  private static boolean parallel(Vec a, Vec b) {
    return a.cross(b).length() <= ALIGNED * a.length() * b.length();
  }
}
