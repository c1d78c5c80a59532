package dev.burnish.rans.internal;

/** What one thread loops over, and its scratch space. */
record Part(
    Edges edges,
    ReadAhead readAhead,
    BoundaryFluxes boundaries,
    Constraints constraints,
    double[] scratch) {
  static Part of(
      Grid grid,
      Stencils stencils,
      Diffusion diffusion,
      EdgeFit fit,
      Physics physics,
      int from,
      int to) {
    double[] scratch = new double[FlowKernels.SCRATCH];
    Edges edges = new Edges(grid, stencils, diffusion, fit, physics, from, to);
    return new Part(
        edges,
        new ReadAhead(edges, grid.vertices),
        new BoundaryFluxes(grid, stencils, physics, from, to, scratch),
        new Constraints(grid, physics, from, to),
        scratch);
  }

  /** Renews all that depends on where the grid is. */
  void follow(Grid grid, Physics physics, FarBody body) {
    if (physics.moving) {
      edges.follow(grid, physics.pose());
    }
    boundaries.follow(grid, physics.pose(), body);
    constraints.follow(grid, physics.pose());
  }
}
