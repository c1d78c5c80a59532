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

  private final Sparsity sparsity;
  private final double[] trusts;
  private final double[] inverseSpacings;

  /** The factor on each entry's diffusion, as its row alone would have it. */
  final double[] shares;

  /** Takes a grid that has no halo. */
  Skewness(Grid grid) {
    this(grid, new double[grid.structure.sparsity().columns().length]);
    grid.layout.forEachPart(
        (part, from, to) -> {
          Star star = new Star(grid);
          for (int v = from; v < to; v++) {
            star.load(v);
            shareOut(star);
          }
        });
  }

  /** Takes each entry's share as the whole grid gave it, since a halo's faces are not all here. */
  Skewness(Grid grid, double[] shares) {
    sparsity = grid.structure.sparsity();
    trusts = new double[shares.length];
    inverseSpacings = new double[shares.length];
    this.shares = shares;
    grid.layout.forEachPart(
        (part, from, to) -> {
          Star star = new Star(grid);
          for (int v = from; v < to; v++) {
            star.load(v);
            measure(star);
          }
        });
  }

  @Override
  public double inverseSpacing(int entry) {
    return inverseSpacings[entry];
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

  private void measure(Star star) {
    for (int k = 0, e = star.firstEntry; k < star.size; k++, e++) {
      double area = Grid.length(star.areas, 3 * k, 3);
      double length = Grid.length(star.edges, 3 * k, 3);
      double cosine = area > 0 ? star.edgeDotArea(k) / (area * length) : 0;
      double ratio = Math.min(1, Math.max(cosine / TRUSTED_COSINE, 0.03));
      trusts[e] = ratio * ratio * ratio * ratio;
      inverseSpacings[e] = 1 / (Math.max(cosine, LEAST_COSINE) * length);
    }
  }

  private void shareOut(Star star) {
    for (int k = 0; k < star.size; k++) {
      boolean hasArea = Grid.length(star.areas, 3 * k, 3) > 0;
      shares[star.firstEntry + k] = hasArea ? ownShare(star, k) : 0;
    }
  }

  /** The sum of (area · n)(edge · n) over a vertex's faces is twice its volume, for any unit n. */
  private double ownShare(Star star, int face) {
    double x = star.areas[3 * face];
    double y = star.areas[3 * face + 1];
    double z = star.areas[3 * face + 2];
    double[] areas = star.areas;
    double[] edges = star.edges;
    double all = 0;
    double trusted = 0;
    for (int at = 0, e = star.firstEntry; at < 3 * star.size; at += 3, e++) {
      double area = x * areas[at] + y * areas[at + 1] + z * areas[at + 2];
      double height = x * edges[at] + y * edges[at + 1] + z * edges[at + 2];
      all += area * height;
      trusted += area * height * trusts[e];
    }
    double factor = all > 0 && trusted > 0 ? all / trusted : 1;
    return Math.min(MOST_SHARE, trusts[star.firstEntry + face] * factor);
  }
}
