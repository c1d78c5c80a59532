package dev.burnish.linalg;

import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.IntUnaryOperator;

/** A random, diagonally dominant block matrix on a grid that is strongly coupled along y. */
final class Model {
  static final int COLUMNS = 5;
  static final int ROWS = 7;

  final Structure structure;
  final BlockMatrix matrix;
  final int size;
  final double[] rightSide;
  private final int n;

  Model(Processor processor, int n) {
    this.n = n;
    Sparsity grid = grid(COLUMNS, ROWS, v -> v);
    LineOrdering ordering =
        LineOrdering.partitioning(grid, strengths(grid, COLUMNS, 100), processor.threads());
    int[] numbers = ordering.inverse();
    Sparsity sparsity = grid(COLUMNS, ROWS, v -> numbers[v]);
    structure =
        new Structure(
            Layout.local(processor, n, ordering.partStarts()),
            sparsity,
            new float[sparsity.columns().length],
            ordering.lineStarts());
    matrix = new BlockMatrix(structure);
    size = n * COLUMNS * ROWS;
    Random random = new Random(n);
    for (int i = 0; i < sparsity.columns().length * n * n; i++) {
      matrix.values()[i] = random.nextFloat() - 0.5f;
    }
    // The large entries lie off the diagonal of the diagonal blocks, so inverting them must pivot.
    for (int v = 0; v < sparsity.rows(); v++) {
      int block = sparsity.find(v, v) * n * n;
      matrix.values()[block] = 0;
      for (int c = 0; c < n; c++) {
        matrix.values()[block + c * n + (c + 1) % n] += 4f * n;
      }
    }
    rightSide = random.doubles(size).toArray();
  }

  static Sparsity grid(int columns, int rows, IntUnaryOperator number) {
    IntList edges = new IntList();
    for (int v = 0; v < columns * rows; v++) {
      for (int other : new int[] {(v + 1) % columns == 0 ? v : v + 1, v + columns}) {
        if (other < columns * rows) {
          edges.add(number.applyAsInt(v));
          edges.add(number.applyAsInt(other));
        }
      }
    }
    return Sparsity.ofEdges(columns * rows, edges.toArray());
  }

  static float[] strengths(Sparsity grid, int columns, float alongY) {
    float[] strengths = new float[grid.columns().length];
    for (int v = 0; v < grid.rows(); v++) {
      for (int e = grid.rowStarts()[v]; e < grid.rowStarts()[v + 1]; e++) {
        int distance = Math.abs(grid.columns()[e] - v);
        strengths[e] = distance == columns ? alongY : distance;
      }
    }
    return strengths;
  }

  /** Solves, by dense elimination, with only the blocks between vertices of one group. */
  double[] denseSolve(int[] groupStarts) {
    double[][] a = dense(groupStarts);
    for (int k = 0; k < size; k++) {
      int column = k;
      Arrays.sort(a, k, size, Comparator.comparingDouble(row -> -Math.abs(row[column])));
      for (int r = 0; r < size; r++) {
        double factor = r == k ? 0 : a[r][k] / a[k][k];
        for (int c = k; c <= size; c++) {
          a[r][c] -= factor * a[k][c];
        }
      }
    }
    double[] x = new double[size];
    Arrays.setAll(x, i -> a[i][size] / a[i][i]);
    return x;
  }

  /** Returns the kept blocks as rows, each followed by its right side. */
  double[][] dense(int[] groupStarts) {
    Sparsity sparsity = structure.sparsity();
    double[][] a = new double[size][size + 1];
    for (int group = 0; group + 1 < groupStarts.length; group++) {
      for (int i = n * groupStarts[group]; i < n * groupStarts[group + 1]; i++) {
        a[i][size] = rightSide[i];
        for (int j = n * groupStarts[group]; j < n * groupStarts[group + 1]; j++) {
          int entry = sparsity.find(i / n, j / n);
          a[i][j] = entry < 0 ? 0 : matrix.values()[(entry * n + j % n) * n + i % n];
        }
      }
    }
    return a;
  }

  double[] solve(Preconditioner preconditioner) {
    double[] x = new double[size];
    preconditioner.factor(matrix);
    preconditioner.apply(rightSide, x);
    return x;
  }
}
