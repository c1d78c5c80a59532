package dev.burnish.rans.internal;

/** What one thread loops over, and its scratch space. */
record Part(
    Edges edges,
    Faces closed,
    Faces open,
    CoarseWalls walls,
    Constraints constraints,
    double[] scratch) {
  static Part of(
      Grid grid, Stencils stencils, Diffusion diffusion, Physics physics, int from, int to) {
    return new Part(
        new Edges(grid, stencils, diffusion, physics, from, to),
        new Faces(grid, stencils, physics, false, from, to),
        new Faces(grid, stencils, physics, true, from, to),
        new CoarseWalls(grid, stencils, physics, from, to),
        new Constraints(grid, physics, from, to),
        new double[FlowKernels.SCRATCH]);
  }

  /** Renews all that depends on where the grid is. */
  void follow(Grid grid, Physics physics) {
    if (physics.moving) {
      edges.follow(grid, physics.pose());
    }
    closed.follow(physics.pose());
    open.follow(physics.pose());
    walls.follow(grid, physics.pose());
    constraints.follow(grid, physics.pose());
  }
}
