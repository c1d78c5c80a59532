package dev.burnish.rans.internal;

/** What diffusion does about dual faces that their edges do not cross squarely. */
final class Skewness implements Diffusion {
  /** The spacing across a face is at least this share of its edge. */
  private static final double LEAST_COSINE = 0.3;

  /** A face is fully trusted while the cosine between its normal and its edge is above this. */
  private static final double TRUSTED_COSINE = 0.3;

  /** Regular flat tetrahedra need 3; far more is the noise of a twisted cell. */
  private static final double MOST_SHARE = 6;

  private final double[] inverseSpacings;

  /** The factor on each entry's diffusion, as its row alone would have it. */
  final double[] shares;

  /** Takes a grid that has no halo. */
  Skewness(Grid grid) {
    this(grid, new double[grid.structure.sparsity().columns().length], false);
  }

  /** Takes each entry's share as the whole grid gave it, since a halo's faces are not all here. */
  Skewness(Grid grid, double[] shares) {
    this(grid, shares, true);
  }

  private Skewness(Grid grid, double[] shares, boolean given) {
    inverseSpacings = new double[shares.length];
    this.shares = shares;
    grid.layout.forEachPart(
        (part, from, to) -> {
          Star star = new Star(grid);
          double[] trusts = new double[0];
          for (int v = from; v < to; v++) {
            star.load(v);
            trusts = trusts.length < star.size ? new double[star.size] : trusts;
            measure(star, trusts);
            if (!given) {
              shareOut(star, trusts);
            }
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
  public double share(int entry, int reverse) {
    return Math.sqrt(shares[entry] * shares[reverse]);
  }

  /** A face with no area gets a trust of zero. */
  private void measure(Star star, double[] trusts) {
    for (int k = 0; k < star.size; k++) {
      double area = Grid.length(star.areas, 3 * k, 3);
      double length = Grid.length(star.edges, 3 * k, 3);
      double cosine = area > 0 ? star.edgeDotArea(k) / (area * length) : 0;
      double ratio = Math.min(1, Math.max(cosine / TRUSTED_COSINE, 0.03));
      trusts[k] = area > 0 ? ratio * ratio * ratio * ratio : 0;
      inverseSpacings[star.firstEntry + k] = 1 / (Math.max(cosine, LEAST_COSINE) * length);
    }
  }

  private void shareOut(Star star, double[] trusts) {
    // Where every face is trusted, each share is exactly 1 and needs no sums.
    boolean square = true;
    for (int k = 0; k < star.size; k++) {
      square &= trusts[k] == 0 || trusts[k] == 1;
    }
    for (int k = 0; k < star.size; k++) {
      shares[star.firstEntry + k] =
          square || trusts[k] == 0 ? trusts[k] : ownShare(star, trusts, k);
    }
  }

  /** The sum of (area · n)(edge · n) over a vertex's faces is twice its volume, for any unit n. */
  private static double ownShare(Star star, double[] trusts, int face) {
    double x = star.areas[3 * face];
    double y = star.areas[3 * face + 1];
    double z = star.areas[3 * face + 2];
    double[] areas = star.areas;
    double[] edges = star.edges;
    double all = 0;
    double trusted = 0;
    for (int k = 0, at = 0; k < star.size; k++, at += 3) {
      double area = x * areas[at] + y * areas[at + 1] + z * areas[at + 2];
      double height = x * edges[at] + y * edges[at + 1] + z * edges[at + 2];
      all += area * height;
      trusted += area * height * trusts[k];
    }
    double factor = all > 0 && trusted > 0 ? all / trusted : 1;
    return Math.min(MOST_SHARE, trusts[face] * factor);
  }
}
