package dev.burnish.rans.internal;

import dev.burnish.rans.BoundaryCondition;
import dev.burnish.spi.Sparsity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The equations of one part that walls and symmetry planes replace. At such a vertex the residual
 * becomes K R + s C w, where K keeps the rows that still hold, C w = 0 is the condition, and s
 * makes it as large as a flux. All conditions are linear, so J·v is constrained in the same way.
 */
final class Constraints {
  /** A second mirror plane at a vertex differs from the first by more than about 30 degrees. */
  private static final double DISTINCT_PLANE = 0.5;

  private final Physics physics;
  private final Sparsity sparsity;
  private final int dim;
  private final int n;
  private final Fixed[] fixed;

  private static final class Fixed {
    final int vertex;

    /** Orthonormal directions in which momentum is zero. */
    final List<double[]> directions = new ArrayList<>();

    /** Of a no-slip wall. */
    final double[] velocity = new double[3];

    boolean noSlip;

    /** The internal energy that an isothermal wall fixes, or 0. */
    double energyPerMass;

    double scale;

    Fixed(int vertex) {
      this.vertex = vertex;
    }
  }

  Constraints(Grid grid, Physics physics, int from, int to) {
    this.physics = physics;
    this.sparsity = grid.structure.sparsity();
    this.dim = grid.dim;
    this.n = physics.blockSize;
    Map<Integer, Fixed> found = new TreeMap<>();
    for (Grid.Patch patch : grid.patches) {
      boolean noSlip = physics.isNoSlip(patch.condition());
      if (grid.level == 0 && (noSlip || patch.condition() instanceof BoundaryCondition.Symmetry)) {
        for (int corner = 0; corner < patch.vertices().length; corner++) {
          int v = patch.vertices()[corner];
          if (v >= from && v < to) {
            fix(found.computeIfAbsent(v, Fixed::new), patch, corner, noSlip);
          }
        }
      }
    }
    fixed = found.values().toArray(new Fixed[0]);
    for (Fixed f : fixed) {
      orthonormalise(f.directions);
      for (int e = sparsity.rowStarts()[f.vertex]; e < sparsity.rowStarts()[f.vertex + 1]; e++) {
        f.scale += physics.slowSound * Grid.length(grid.normals, e * dim, dim);
      }
    }
  }

  void follow(Grid grid, Pose pose) {
    for (Fixed f : fixed) {
      if (f.noSlip) {
        pose.velocityAt(grid.point(f.vertex)).write(f.velocity, 0, dim);
      }
    }
  }

  /** Makes a state of unit density and temperature satisfy the conditions. */
  void impose(double[] state) {
    for (Fixed f : fixed) {
      int at = f.vertex * n;
      keep(f, state, at);
      if (f.noSlip) {
        System.arraycopy(f.velocity, 0, state, at + 1, dim);
      }
      double speed = Grid.length(state, at + 1, dim);
      double internal = f.energyPerMass > 0 ? f.energyPerMass : physics.internalEnergy(1);
      state[at + dim + 1] = internal + 0.5 * speed * speed;
    }
  }

  /** Makes a change of the gas leave C w as it is, and the pressure as it would have. */
  void respect(double[] update) {
    for (Fixed f : fixed) {
      int at = f.vertex * n;
      if (!f.noSlip) {
        project(f.directions, update, at + 1);
        continue;
      }
      for (int k = 0; k < dim; k++) {
        double kept = update[at] * f.velocity[k];
        update[at + dim + 1] += f.velocity[k] * (kept - update[at + 1 + k]);
        update[at + 1 + k] = kept;
      }
      if (f.energyPerMass > 0) {
        update[at + dim + 1] =
            update[at] * (f.energyPerMass + 0.5 * dot(f.velocity, f.velocity, 0));
      }
    }
  }

  /** Applies K to a term of the equations. */
  void dropRows(double[] term) {
    for (Fixed f : fixed) {
      keep(f, term, f.vertex * n);
    }
  }

  /** Replaces rows of a residual, given the state; or of J·v, given v. */
  void replaceRows(double[] unknowns, double[] residual) {
    for (Fixed f : fixed) {
      int at = f.vertex * n;
      keep(f, residual, at);
      addCondition(f, unknowns, at, residual, at);
    }
  }

  /** Replaces the same rows of a matrix. */
  void replaceRows(float[] matrix) {
    double[] column = new double[n];
    double[] unit = new double[n];
    for (Fixed f : fixed) {
      for (int e = sparsity.rowStarts()[f.vertex]; e < sparsity.rowStarts()[f.vertex + 1]; e++) {
        for (int c = 0; c < n; c++) {
          int at = (e * n + c) * n;
          for (int r = 0; r < n; r++) {
            column[r] = matrix[at + r];
          }
          keep(f, column, 0);
          if (sparsity.columns()[e] == f.vertex) {
            unit[c] = 1;
            addCondition(f, unit, 0, column, 0);
            unit[c] = 0;
          }
          for (int r = 0; r < n; r++) {
            matrix[at + r] = (float) column[r];
          }
        }
      }
    }
  }

  /**
   * A wall's temperature or velocity ties two unknowns, so a pseudo-time term on one would loosen
   * it.
   */
  void clearPseudoTime(double[] diagonal) {
    for (Fixed f : fixed) {
      if (f.energyPerMass > 0) {
        diagonal[f.vertex * n + dim + 1] = 0;
      }
      if (f.noSlip && physics.moving) {
        Arrays.fill(diagonal, f.vertex * n + 1, f.vertex * n + 1 + dim, 0);
      }
    }
  }

  /**
   * Removes from rows at a wall what the mirror planes there carry, which is no force on the wall.
   */
  void removeMirrorReaction(double[] residual) {
    for (Fixed f : fixed) {
      project(f.directions, residual, f.vertex * n + 1);
    }
  }

  /** Applies K. */
  private void keep(Fixed f, double[] rows, int at) {
    if (!f.noSlip) {
      project(f.directions, rows, at + 1);
      return;
    }
    // The imbalance of momentum is the wall's force on the flow, which does work as the wall moves.
    rows[at + dim + 1] -= dot(f.velocity, rows, at + 1);
    for (int k = 1; k < n; k++) {
      if (k != dim + 1 || f.energyPerMass > 0) {
        rows[at + k] = 0;
      }
    }
  }

  /** Adds s C w. */
  private void addCondition(Fixed f, double[] w, int from, double[] rows, int at) {
    if (!f.noSlip) {
      for (int d = 0; d < f.directions.size(); d++) {
        double[] direction = f.directions.get(d);
        double through = f.scale * dot(direction, w, from + 1);
        for (int k = 0; k < dim; k++) {
          rows[at + 1 + k] += through * direction[k];
        }
      }
      return;
    }
    for (int k = 0; k < dim; k++) {
      rows[at + 1 + k] += f.scale * (w[from + 1 + k] - w[from] * f.velocity[k]);
    }
    if (f.energyPerMass > 0) {
      double total = f.energyPerMass + 0.5 * dot(f.velocity, f.velocity, 0);
      rows[at + dim + 1] += f.scale * (w[from + dim + 1] - w[from] * total);
    }
    if (physics.turbulent) {
      rows[at + dim + 2] += f.scale * w[from + dim + 2];
    }
  }

  private void fix(Fixed f, Grid.Patch patch, int corner, boolean noSlip) {
    if (patch.condition() instanceof BoundaryCondition.IsothermalWall wall) {
      f.energyPerMass =
          physics.internalEnergy(wall.temperature() / physics.freestream.temperature());
    }
    f.noSlip |= noSlip;
    double area = Grid.length(patch.normals(), corner * dim, dim);
    if (noSlip || area == 0) {
      return;
    }
    double[] plane = null;
    for (double[] sum : f.directions) {
      double cosine = dot(sum, patch.normals(), corner * dim) / (area * Grid.length(sum, 0, dim));
      plane = cosine > 0 && 1 - cosine * cosine < DISTINCT_PLANE * DISTINCT_PLANE ? sum : plane;
    }
    if (plane == null) {
      plane = new double[dim];
      f.directions.add(plane);
    }
    for (int k = 0; k < dim; k++) {
      plane[k] += patch.normals()[corner * dim + k];
    }
  }

  private void orthonormalise(List<double[]> directions) {
    List<double[]> sums = List.copyOf(directions);
    directions.clear();
    for (double[] sum : sums) {
      double before = Grid.length(sum, 0, dim);
      project(directions, sum, 0);
      double after = Grid.length(sum, 0, dim);
      if (after > 0.5 * DISTINCT_PLANE * before) {
        for (int k = 0; k < dim; k++) {
          sum[k] /= after;
        }
        directions.add(sum);
      }
    }
  }

  private void project(List<double[]> directions, double[] vector, int at) {
    for (int d = 0; d < directions.size(); d++) {
      double[] direction = directions.get(d);
      double part = dot(direction, vector, at);
      for (int k = 0; k < dim; k++) {
        vector[at + k] -= part * direction[k];
      }
    }
  }

  private double dot(double[] a, double[] b, int atB) {
    double sum = 0;
    for (int k = 0; k < dim; k++) {
      sum += a[k] * b[atB + k];
    }
    return sum;
  }
}
