package dev.burnish.rans.internal;

import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.OwnSpeed;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.spi.Ranks;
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
  private static final double FAR = 1e100;

  /** The record Force: that on the walls, and its change along the last direction. */
  final double[] force;

  final double[] forceChange;

  private final Grid grid;
  private final Physics physics;
  private final List<Grid.Patch> walls;
  private final int[] noSlipVertices;
  private final Vec spanwise;
  private final boolean seen;
  private final Vec centre;
  private final double span;

  /** Collective. */
  FarBody(Grid grid, Physics physics) {
    this.grid = grid;
    this.physics = physics;
    force = new double[grid.dim];
    forceChange = new double[grid.dim];
    walls = grid.patches.stream().filter(patch -> Physics.isSolid(patch.condition())).toList();
    BitSet noSlip = new BitSet();
    walls.stream().filter(wall -> physics.isNoSlip(wall.condition())).forEach(w -> mark(w, noSlip));
    noSlipVertices = noSlip.stream().toArray();
    spanwise = grid.dim == 2 ? new Vec(0, 0, 1) : mirrorNormal();
    Vec chordwise = new Vec(1, 0, 0).minus(spanwise.times(spanwise.x()));
    Vec upward = spanwise.cross(chordwise);
    double[] chord = extent(chordwise);
    double[] height = extent(upward);
    double[] width = grid.dim == 2 ? new double[] {0, 1} : extent(spanwise);
    span = width[1] - width[0];
    centre =
        chordwise
            .times(0.75 * chord[0] + 0.25 * chord[1])
            .plus(upward.times((height[0] + height[1]) / 2));
    seen = isWanted() && chord[1] >= chord[0] && span > 0 && standsAlone();
  }

  /** Collective. Takes primitives and a residual with all but the open faces' fluxes. */
  void weigh(double[] primitives, double[] residual) {
    sum(primitives, residual, force);
  }

  /** Collective. Takes the tangents of the same. */
  void weighChange(double[] primitives, double[] product) {
    sum(primitives, product, forceChange);
  }

  /** Returns the velocity that a force on the walls induces at a point far away. */
  Vec induced(Vec point, Vec byForce, Pose pose) {
    if (!seen) {
      return Vec.ZERO;
    }
    double mach = physics.freestream.mach();
    double beta = Math.max(Math.sqrt(1 - mach * mach), LEAST_COMPRESSIBILITY);
    Vec along = pose.toGrid(physics.wind.along());
    Vec up = spanwise.cross(along);
    double x = point.minus(centre).dot(along);
    double y = point.minus(centre).dot(up);
    double decay = 1 / (2 * Math.PI * (x * x + beta * beta * y * y) * mach * span);
    double vortex = byForce.dot(up);
    // The wake is warm as well as slow, so it displaces more than its lack of momentum alone would.
    double source = byForce.dot(along) * (1 + (physics.gamma - 1) * mach * mach);
    return along
        .times(vortex * beta * y + source * x / beta)
        .plus(up.times(beta * (source * y - vortex * x)))
        .times(decay);
  }

  private void sum(double[] primitives, double[] residual, double[] total) {
    if (!seen) {
      return;
    }
    int dim = grid.dim;
    int size = physics.place("Primitive");
    int pressure = physics.place("Primitive.p");
    for (int k = 0; k < dim; k++) {
      double sum = 0;
      for (Grid.Patch wall : walls) {
        for (int c = 0; c < wall.vertices().length; c++) {
          sum += primitives[wall.vertices()[c] * size + pressure] * wall.normals()[c * dim + k];
        }
      }
      for (int v : noSlipVertices) {
        sum -= residual[v * physics.blockSize + 1 + k];
      }
      total[k] = sum;
    }
    grid.layout.ranks().sum(total, dim);
  }

  private boolean isWanted() {
    return grid.level == 0
        && physics.steady
        && !physics.motion.rotates()
        && physics.freestream.mach() >= OwnSpeed.LEAST_MACH
        && physics.freestream.mach() < 1
        && grid.patches.stream().anyMatch(patch -> carriesVortex(patch.condition()));
  }

  static boolean carriesVortex(BoundaryCondition condition) {
    return condition instanceof BoundaryCondition.FarField far && far.vortex();
  }

  /** Returns whether the walls touch no opening, and the mirrors are those of a plane flow. */
  private boolean standsAlone() {
    BitSet solid = new BitSet();
    walls.forEach(wall -> mark(wall, solid));
    // Corners that spoil it, and corners of mirrors that face each way.
    double[] counts = new double[3];
    for (Grid.Patch patch : grid.patches) {
      for (int c = 0; c < patch.vertices().length; c++) {
        if (patch.condition() instanceof BoundaryCondition.Symmetry) {
          double cosine = unitNormal(patch, c).dot(spanwise);
          counts[cosine > PARALLEL ? 1 : cosine < -PARALLEL ? 2 : 0]++;
        } else if (!Physics.isSolid(patch.condition()) && solid.get(patch.vertices()[c])) {
          counts[0]++;
        }
      }
    }
    grid.layout.ranks().sum(counts, counts.length);
    return counts[0] == 0 && (grid.dim == 2 || (counts[1] > 0 && counts[2] > 0));
  }

  /** Returns the normal of some mirror, the same on all ranks, or zero. */
  private Vec mirrorNormal() {
    double[] own = new double[3];
    for (Grid.Patch patch : grid.patches) {
      if (patch.condition() instanceof BoundaryCondition.Symmetry && patch.vertices().length > 0) {
        unitNormal(patch, 0).write(own, 0, 3);
      }
    }
    double[] all = grid.layout.ranks().fromEach(own);
    Vec normal = Vec.ZERO;
    for (int at = 0; at < all.length && normal.length() == 0; at += 3) {
      normal = Vec.of(all, at, 3);
    }
    return normal;
  }

  /** Returns the least and the greatest coordinate of the walls along a direction. */
  private double[] extent(Vec direction) {
    double least = FAR;
    double greatest = -FAR;
    for (Grid.Patch wall : walls) {
      for (int v : wall.vertices()) {
        least = Math.min(least, grid.point(v).dot(direction));
        greatest = Math.max(greatest, grid.point(v).dot(direction));
      }
    }
    Ranks ranks = grid.layout.ranks();
    double[] all = ranks.fromEach(least, greatest);
    for (int at = 0; at < all.length; at += 2) {
      least = Math.min(least, all[at]);
      greatest = Math.max(greatest, all[at + 1]);
    }
    return new double[] {least, greatest};
  }

  private Vec unitNormal(Grid.Patch patch, int corner) {
    Vec normal = Vec.of(patch.normals(), corner * grid.dim, grid.dim);
    return normal.times(1 / normal.length());
  }

  private static void mark(Grid.Patch patch, BitSet vertices) {
    for (int v : patch.vertices()) {
      vertices.set(v);
    }
  }
}
