package dev.burnish.rans;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.geometry.MeshAxes;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.geometry.WindAxes;
import dev.burnish.spi.BadInputException;
import java.util.Map;

/** Refuses motions that the equations, as posed, cannot follow. */
final class MotionChecks {
  /** The sine of an angle that still counts as zero, given rounded input. */
  private static final double ALIGNED = 1e-4;

  private final Motion motion;
  private final Mesh mesh;
  private final int dim;
  private final MeshAxes axes;
  private final Vec shaft;

  /** The degrees by which the grid is nose up, on average. */
  private final double pitch;

  MotionChecks(Motion motion, Mesh mesh, Up up) {
    this.motion = motion;
    this.mesh = mesh;
    dim = mesh.dimension();
    axes = MeshAxes.of(up.isY(dim));
    shaft = motion.rotation().axis().vec();
    pitch = motion.pitch().mean() - motion.rotation().tilt();
  }

  void check(Freestream flow, Map<String, BoundaryCondition> boundaries, boolean steady) {
    if (dim == 2 && !isAlong(shaft, axes.noseUp())) {
      throw new BadInputException("a 2D grid can turn only about z");
    }
    if (steady && motion.oscillates()) {
      throw new BadInputException(
          "a grid that pitches or plunges has no steady flow; add a [time] table");
    }
    Vec wind = WindAxes.of(flow.alpha() + pitch, flow.sideslip(), dim, flow.up().isY(dim)).along();
    if (steady && flow.mach() > 0 && !isAlong(wind, shaft)) {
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
    Vec upward = axes.seenWhenPitched(axes.up(), pitch);
    for (int at = 0; at < corners.length; at += faces.shape().corners()) {
      Vec across = dim == 2 ? axes.noseUp() : between(corners[at], corners[at + 2]);
      Vec normal = between(corners[at], corners[at + 1]).cross(across);
      boolean rises = Math.abs(normal.dot(upward)) > ALIGNED * normal.length();
      if ((motion.rotates() && !isAlong(normal, shaft))
          || (motion.pitch().amplitude() != 0 && !isAlong(normal, axes.noseUp()))
          || (motion.plunge().amplitude() != 0 && rises)) {
        return false;
      }
    }
    return true;
  }

  private Vec between(int from, int to) {
    return Vec.of(mesh.coordinates(), to * dim, dim)
        .minus(Vec.of(mesh.coordinates(), from * dim, dim));
  }

  private static boolean isAlong(Vec a, Vec b) {
    return a.cross(b).length() <= ALIGNED * a.length() * b.length();
  }
}
