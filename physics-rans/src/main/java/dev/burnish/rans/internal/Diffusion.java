package dev.burnish.rans.internal;

/** How well the dual face of an entry of the pattern conducts. */
interface Diffusion {
  /** Returns one over the distance across a face, over which a jump counts as a derivative. */
  double inverseSpacing(int entry);

  /** Returns the factor on a face's diffusion, given its entries in the rows of both ends. */
  double share(int entry, int reverse);

  /**
   * The centres of stretched agglomerates say little about the distance across their face, so it
   * conducts as its fine faces do together, halved on each level as the distance has grown.
   */
  record OfAgglomerates(Grid grid) implements Diffusion {
    @Override
    public double inverseSpacing(int entry) {
      double area = Grid.length(grid.normals, entry * grid.dim, grid.dim);
      return area > 0 ? Math.scalb(grid.structure.strengths()[entry] / area, -grid.level) : 0;
    }

    @Override
    public double share(int entry, int reverse) {
      return 1;
    }
  }
}
