package dev.burnish.rans.internal;

import dev.burnish.spi.Sparsity;

/** What diffusion does about dual faces that their edges do not cross squarely. */
final class Skewness implements Diffusion {
  /** The spacing across a face is at least this share of its edge. */
  private static final double LEAST_COSINE = 0.3;

  /** A face is fully trusted while the cosine between its normal and its edge is above this. */
  private static final double TRUSTED_COSINE = 0.3;

  /** Regular flat tetrahedra need 3; far more is the noise of a twisted cell. */
  private static final double MOST_SHARE = 6;

  private final Grid grid;
  private final int dim;
  private final Sparsity sparsity;
  private final double[] areas;
  private final double[] cosines;

  /** The factor on each entry's diffusion, as its row alone would have it. */
  final double[] shares;

  /** Takes a grid that has no halo. */
  Skewness(Grid grid) {
    this(grid, new double[grid.structure.sparsity().columns().length]);
    grid.layout.forEachPart(
        (part, from, to) -> {
          for (int e = sparsity.rowStarts()[from], v = from; v < to; v++) {
            for (; e < sparsity.rowStarts()[v + 1]; e++) {
              shares[e] = areas[e] > 0 ? ownShare(v, e) : 0;
            }
          }
        });
  }

  /** Takes each entry's share as the whole grid gave it, since a halo's faces are not all here. */
  Skewness(Grid grid, double[] shares) {
    this.grid = grid;
    dim = grid.dim;
    sparsity = grid.structure.sparsity();
    areas = new double[sparsity.columns().length];
    cosines = new double[areas.length];
    this.shares = shares;
    grid.layout.forEachPart(
        (part, from, to) -> {
          for (int v = from; v < to; v++) {
            measure(v);
          }
        });
  }

  @Override
  public double inverseSpacing(int row, int entry) {
    return 1 / (Math.max(cosines[entry], LEAST_COSINE) * length(row, entry));
  }

  /**
   * In flat triangles and tetrahedra much of the area that faces the wall belongs to long edges
   * that run along it. Their flux comes from the vertex gradients alone, and can drain a vertex
   * whatever its own value, so they hand their area to the short edges that face the same way.
   * Elsewhere the factor is 1.
   */
  @Override
  public double share(int row, int entry) {
    return Math.sqrt(shares[entry] * shares[sparsity.find(sparsity.columns()[entry], row)]);
  }

  private void measure(int v) {
    for (int e = sparsity.rowStarts()[v]; e < sparsity.rowStarts()[v + 1]; e++) {
      areas[e] = Grid.length(grid.normals, e * dim, dim);
      double projected = 0;
      for (int k = 0; k < dim; k++) {
        projected += grid.along(v, sparsity.columns()[e], k) * grid.normals[e * dim + k];
      }
      cosines[e] = areas[e] > 0 ? projected / (areas[e] * length(v, e)) : 0;
    }
  }

  /** The sum of (area · n)(edge · n) over a vertex's faces is twice its volume, for any unit n. */
  private double ownShare(int v, int entry) {
    double all = 0;
    double trusted = 0;
    for (int e = sparsity.rowStarts()[v]; e < sparsity.rowStarts()[v + 1]; e++) {
      double area = 0;
      double height = 0;
      for (int k = 0; k < dim; k++) {
        area += grid.normals[entry * dim + k] * grid.normals[e * dim + k];
        height += grid.normals[entry * dim + k] * grid.along(v, sparsity.columns()[e], k);
      }
      all += area * height;
      trusted += area * height * trust(e);
    }
    double factor = all > 0 && trusted > 0 ? all / trusted : 1;
    return Math.min(MOST_SHARE, trust(entry) * factor);
  }

  private double trust(int entry) {
    double ratio = Math.min(1, Math.max(cosines[entry] / TRUSTED_COSINE, 0.03));
    return ratio * ratio * ratio * ratio;
  }

  private double length(int row, int entry) {
    double squared = 0;
    for (int k = 0; k < dim; k++) {
      double d = grid.along(row, sparsity.columns()[entry], k);
      squared += d * d;
    }
    return Math.sqrt(squared);
  }
}
