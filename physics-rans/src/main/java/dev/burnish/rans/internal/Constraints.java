package dev.burnish.rans.internal;

import dev.burnish.rans.BoundaryCondition;
import dev.burnish.spi.Sparsity;
import java.util.ArrayList;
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
  private final double[] kept;

  private static final class Fixed {
    final int vertex;

    /** Orthonormal directions in which momentum is zero. */
    final List<double[]> directions = new ArrayList<>();

    boolean noSlip;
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
    this.kept = new double[n];
    Map<Integer, Fixed> found = new TreeMap<>();
    for (Grid.Patch patch : grid.patches) {
      boolean noSlip = physics.isNoSlip(patch.condition());
      if (noSlip || patch.condition() instanceof BoundaryCondition.Symmetry) {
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
        f.scale += Grid.length(grid.normals, e * dim, dim);
      }
    }
  }

  /** Makes a state of unit density and temperature satisfy the conditions. */
  void impose(double[] state) {
    for (Fixed f : fixed) {
      int at = f.vertex * n;
      keep(f, state, at);
      double speed = Grid.length(state, at + 1, dim);
      state[at + dim + 1] =
          f.energyPerMass > 0 ? f.energyPerMass : Physics.internalEnergy(1) + 0.5 * speed * speed;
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

  /** A wall's temperature ties two unknowns, so a pseudo-time term on one would loosen it. */
  void clearPseudoTime(double[] diagonal) {
    for (Fixed f : fixed) {
      if (f.energyPerMass > 0) {
        diagonal[f.vertex * n + dim + 1] = 0;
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
    for (int k = 1; k < n; k++) {
      if (k != dim + 1 || f.energyPerMass > 0) {
        rows[at + k] = 0;
      }
    }
  }

  /** Adds s C w. */
  private void addCondition(Fixed f, double[] w, int from, double[] rows, int at) {
    System.arraycopy(w, from, kept, 0, n);
    keep(f, kept, 0);
    for (int k = 0; k < n; k++) {
      rows[at + k] += f.scale * (w[from + k] - kept[k]);
    }
    rows[at + dim + 1] -= f.scale * f.energyPerMass * w[from];
  }

  private void fix(Fixed f, Grid.Patch patch, int corner, boolean noSlip) {
    if (patch.condition() instanceof BoundaryCondition.IsothermalWall wall) {
      f.energyPerMass =
          Physics.internalEnergy(wall.temperature() / physics.freestream.temperature());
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
