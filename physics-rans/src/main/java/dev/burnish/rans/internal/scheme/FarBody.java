package dev.burnish.rans.internal.scheme;

import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.OwnSpeed;
import dev.burnish.rans.Periodic;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.internal.grid.Cells;
import dev.burnish.rans.internal.grid.Extents;
import dev.burnish.rans.internal.grid.Patch;
import dev.burnish.rans.internal.grid.Topology;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.internal.physics.Pose;
import dev.burnish.rans.kernels.FlowKernels;
import java.util.BitSet;
import java.util.List;

/**
 * The walls as a far field sees them in steady, subsonic, plane flow: a vortex for their lift and a
 * source for their drag. Both come from the force of the very state that is evaluated, so J·v holds
 * them too. A 3D flow between two parallel mirrors is plane from afar.
 */
final class FarBody {
  /** Near Mach 1 the linear theory grows without bound, and the true flow does not. */
  private static final double LEAST_COMPRESSIBILITY = 0.2;

  private static final double PARALLEL = 1 - 1e-9;

  /** The force on the walls, which the {@link Balance} sums. */
  final FlowKernels.Force force;

  private final Physics physics;
  private final Topology topology;
  private final Cells cells;
  private final BitSet solid = new BitSet();
  private final Vec spanwise;
  private final boolean seen;
  private final Vec chordwise;
  private final Vec upward;

  /** Those of the walls along the chord, upward and, in 3D, along the span. */
  final Extents extents;

  /** Collective. */
  FarBody(Physics physics, Topology topology, Cells cells) {
    this.physics = physics;
    this.topology = topology;
    this.cells = cells;
    force = new FlowKernels.Force(physics.kernels, 1);
    force.setTangents(new double[force.size()]);
    topology.patches.stream().filter(Patch::isSolid).forEach(wall -> wall.mark(solid));
    spanwise = physics.dim == 2 ? new Vec(0, 0, 1) : mirrorNormal();
    chordwise = new Vec(1, 0, 0).minus(spanwise.times(spanwise.x()));
    upward = spanwise.cross(chordwise);
    List<Vec> directions = List.of(chordwise, upward, spanwise).subList(0, physics.dim);
    extents = new Extents(topology.layout.ranks(), cells, solid, directions);
    seen = isWanted() && extents.length(0) >= 0 && span() > 0 && standsAlone();
  }

  /** Returns whether the far field feels the force. */
  boolean isSeen() {
    return seen;
  }

  /** Returns the velocity that a force on the walls induces at a point far away. */
  Vec induced(Vec point, Vec byForce, Pose pose) {
    if (!seen) {
      return Vec.ZERO;
    }
    double mach = physics.freestream.mach();
    double beta = Math.max(Math.sqrt(1 - mach * mach), LEAST_COMPRESSIBILITY);
    Vec along = pose.toGrid(pose.wind.along());
    Vec up = spanwise.cross(along);
    Vec centre =
        chordwise
            .times(0.75 * extents.least(0) + 0.25 * extents.greatest(0))
            .plus(upward.times((extents.least(1) + extents.greatest(1)) / 2));
    double x = point.minus(centre).dot(along);
    double y = point.minus(centre).dot(up);
    double decay = 1 / (2 * Math.PI * (x * x + beta * beta * y * y) * mach * span());
    double vortex = byForce.dot(up);
    // The wake is warm as well as slow, so it displaces more than its lack of momentum alone would.
    double source = byForce.dot(along) * (1 + (physics.freestream.gas().gamma() - 1) * mach * mach);
    return along
        .times(vortex * beta * y + source * x / beta)
        .plus(up.times(beta * (source * y - vortex * x)))
        .times(decay);
  }

  private boolean isWanted() {
    return topology.level == 0
        && physics.steady
        && !physics.freestream.axisymmetric()
        && !physics.motion.rotates()
        && physics.freestream.mach() >= OwnSpeed.LEAST_MACH
        && physics.freestream.mach() < 1
        && topology.patches.stream().noneMatch(patch -> patch.condition() instanceof Periodic)
        && topology.patches.stream().anyMatch(patch -> carriesVortex(patch.condition()));
  }

  static boolean carriesVortex(BoundaryCondition condition) {
    return condition instanceof BoundaryCondition.FarField far && far.vortex();
  }

  /** Returns whether the walls touch no opening, and the mirrors are those of a plane flow. */
  private boolean standsAlone() {
    // Corners that spoil it, and corners of mirrors that face each way.
    double[] counts = new double[3];
    for (int p = 0; p < topology.patches.size(); p++) {
      Patch patch = topology.patches.get(p);
      for (int c = 0; c < patch.vertices().length; c++) {
        if (patch.isMirror()) {
          double cosine = unitNormal(p, c).dot(spanwise);
          counts[cosine > PARALLEL ? 1 : cosine < -PARALLEL ? 2 : 0]++;
        } else if (!patch.isSolid() && solid.get(patch.vertices()[c])) {
          counts[0]++;
        }
      }
    }
    topology.layout.ranks().sum(counts, counts.length);
    return counts[0] == 0 && (physics.dim == 2 || (counts[1] > 0 && counts[2] > 0));
  }

  /** Returns the normal of some mirror, the same on all ranks, or zero. */
  private Vec mirrorNormal() {
    double[] own = new double[3];
    for (int p = 0; p < topology.patches.size(); p++) {
      Patch patch = topology.patches.get(p);
      if (patch.isMirror() && patch.vertices().length > 0) {
        unitNormal(p, 0).write(own, 0, 3);
      }
    }
    double[] all = topology.layout.ranks().fromEach(own);
    Vec normal = Vec.ZERO;
    for (int at = 0; at < all.length && normal.length() == 0; at += 3) {
      normal = Vec.of(all, at, 3);
    }
    return normal;
  }

  private double span() {
    return physics.dim == 2 ? 1 : extents.length(2);
  }

  private Vec unitNormal(int patch, int corner) {
    Vec normal = cells.normal(patch, corner);
    return normal.times(1 / normal.length());
  }
}
