package dev.burnish.rans.internal;

/** What one thread loops over, and its scratch space. */
record Part(Edges edges, Faces closed, Faces open, Constraints constraints, double[] scratch) {
  static Part of(
      Grid grid, Stencils stencils, Skewness skewness, Physics physics, int from, int to) {
    return new Part(
        new Edges(grid, stencils, skewness, physics, from, to),
        Faces.of(grid, stencils, physics, false, from, to),
        Faces.of(grid, stencils, physics, true, from, to),
        new Constraints(grid, physics, from, to),
        new double[FlowKernels.SCRATCH]);
  }
}
