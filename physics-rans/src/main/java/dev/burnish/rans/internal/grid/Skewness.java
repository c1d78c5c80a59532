package dev.burnish.rans.internal.grid;

import dev.burnish.spi.Structure;

/**
 * In flat triangles and tetrahedra much of the area that faces the wall belongs to long edges that
 * run along it. Their diffusion comes from the vertex gradients alone, and can drain a vertex
 * whatever its own value, so they hand their area to the short edges that face the same way.
 */
final class Skewness {
  /** A face is fully trusted while the cosine between its normal and its edge is above this. */
  private static final double TRUSTED_COSINE = 0.3;

  /** Regular flat tetrahedra need 3; far more is the noise of a twisted cell. */
  private static final double MOST_SHARE = 6;

  private Skewness() {}

  /** Returns the factor on each entry's diffusion, as its row would have it. Takes a whole grid. */
  static double[] shares(Structure structure, Cells cells, double[] normals) {
    double[] shares = new double[structure.sparsity().columns().length];
    structure
        .layout()
        .forEachPart(
            (part, from, to) -> {
              Star star = new Star(structure.sparsity(), cells, normals);
              for (int v = from; v < to; v++) {
                star.load(v);
                shareOut(star, trusts(star), shares);
              }
            });
    return shares;
  }

  /** A face with no area gets a trust of zero. */
  private static double[] trusts(Star star) {
    double[] trusts = new double[star.size];
    for (int k = 0; k < star.size; k++) {
      double area = Cells.length(star.areas, 3 * k, 3);
      double length = Cells.length(star.edges, 3 * k, 3);
      double cosine = area > 0 ? star.edgeDotArea(k) / (area * length) : 0;
      double ratio = Math.min(1, Math.max(cosine / TRUSTED_COSINE, 0.03));
      trusts[k] = area > 0 ? ratio * ratio * ratio * ratio : 0;
    }
    return trusts;
  }

  private static void shareOut(Star star, double[] trusts, double[] shares) {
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
