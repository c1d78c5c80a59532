package dev.burnish.rans.internal;

import dev.burnish.rans.geometry.Vec;
import dev.burnish.spi.Sparsity;
import java.util.BitSet;

/**
 * Splits the reaction of a no-slip wall into friction and pressure. On a smooth wall under a flat
 * cell, friction is the reaction's tangential part. At an edge, or under a tall cell, much of that
 * part is pressure on the volume's sides; there friction comes from the velocity's gradient.
 */
final class WallStress {
  /** A vertex is on an edge if a face there turns over 25 degrees from their mean. */
  private static final double SMOOTH_COSINE = 0.9;

  /**
   * A cell is tall if its faces have this much more area than its wall: a fiftieth of its width.
   */
  private static final double TALL = 1.02;

  private final Discretisation discretisation;
  private final Physics physics;
  private final Grid grid;
  private final int dim;

  /** Each vertex's area of no-slip wall, which is shared out where two walls meet. */
  private final double[] areas;

  private final double[] normals;
  private final BitSet irregular = new BitSet();

  WallStress(Discretisation discretisation) {
    this.discretisation = discretisation;
    physics = discretisation.physics;
    grid = discretisation.grid;
    dim = grid.dim;
    areas = new double[grid.vertices];
    normals = new double[grid.vertices * dim];
    forEachCorner(
        (v, normal) -> {
          areas[v] += normal.length();
          Vec.of(normals, v * dim, dim).plus(normal).write(normals, v * dim, dim);
        });
    double[] faceAreas = new double[grid.vertices];
    for (Part part : discretisation.parts) {
      part.edges().addAreas(dim, faceAreas);
    }
    forEachCorner(
        (v, normal) -> {
          Vec mean = Vec.of(normals, v * dim, dim);
          if (normal.dot(mean) <= SMOOTH_COSINE * normal.length() * mean.length()
              || faceAreas[v] > TALL * areas[v]) {
            irregular.set(v);
          }
        });
  }

  /** Returns the reaction on a unit area, less what accelerates the gas that sticks to the wall. */
  Vec reaction(int v, double[] imbalance) {
    Vec unbalanced = Vec.of(imbalance, v * physics.blockSize + 1, dim);
    if (!physics.steady) {
      double mass = discretisation.prepared[v * physics.blockSize] * grid.volumes[v];
      unbalanced = unbalanced.plus(physics.pose().accelerationAt(grid.point(v)).times(mass));
    }
    return unbalanced.times(-1 / areas[v]);
  }

  /** Returns the friction on a unit area. */
  Vec friction(int v, double[] imbalance) {
    // The mean normal shrinks to nothing on a knife edge, where no direction is normal.
    Vec normal = Vec.of(normals, v * dim, dim).times(1 / areas[v]);
    Vec stress = irregular.get(v) ? shear(v, normal) : reaction(v, imbalance);
    double squared = normal.dot(normal);
    return squared > 0 ? stress.minus(normal.times(stress.dot(normal) / squared)) : Vec.ZERO;
  }

  private Vec shear(int v, Vec normal) {
    double[] n = {normal.x(), normal.y(), normal.z()};
    double[] strain = new double[3];
    int fields = physics.place("Field");
    int at = v * physics.place("Gradient") + physics.place("Field.u");
    for (int i = 0; i < dim; i++) {
      for (int k = 0; k < dim; k++) {
        double slope = discretisation.gradients[at + k * fields + i];
        strain[i] += slope * n[k];
        strain[k] += slope * n[i];
      }
    }
    // The viscosity is that of the face above, as in the fluxes.
    double eddies = physics.turbulent ? primitive(above(v), "Primitive.muT") / 2 : 0;
    return Vec.of(strain, 0, 3).times(-(primitive(v, "Primitive.mu") + eddies));
  }

  /** Returns the height of the first vertex off the wall, in wall units. */
  double yPlus(int v, Vec friction) {
    double height = grid.wallDistance[above(v)];
    return height
        * Math.sqrt(friction.length() * primitive(v, "Primitive.rho"))
        / primitive(v, "Primitive.mu");
  }

  /** Returns the neighbour that is nearest to the wall but not on it, or else the vertex itself. */
  private int above(int v) {
    Sparsity sparsity = grid.structure.sparsity();
    int nearest = v;
    for (int e = sparsity.rowStarts()[v]; e < sparsity.rowStarts()[v + 1]; e++) {
      double distance = grid.wallDistance[sparsity.columns()[e]];
      if (distance > 0 && (nearest == v || distance < grid.wallDistance[nearest])) {
        nearest = sparsity.columns()[e];
      }
    }
    return nearest;
  }

  private double primitive(int v, String name) {
    int at = v * physics.place("Primitive") + physics.place(name);
    return discretisation.primitives[at];
  }

  private interface Corner {
    void visit(int vertex, Vec normal);
  }

  private void forEachCorner(Corner corner) {
    for (Grid.Patch patch : grid.patches) {
      for (int c = 0; physics.isNoSlip(patch.condition()) && c < patch.vertices().length; c++) {
        corner.visit(patch.vertices()[c], Vec.of(patch.normals(), c * dim, dim));
      }
    }
  }
}
