package dev.burnish.rans.internal;

/** Adds what passes through the boundaries of one part to a residual, its tangent or its matrix. */
final class BoundaryFluxes {
  private final FlowKernels kernels;
  private final double[] gas;
  private final double[] scratch;
  private final Faces closed;
  private final Faces open;
  private final CoarseWalls walls;

  /** The index of the one Force record, for each open face. */
  private final int[] zeros;

  BoundaryFluxes(
      Grid grid, Stencils stencils, Physics physics, int from, int to, double[] scratch) {
    this.kernels = physics.kernels;
    this.gas = physics.gas;
    this.scratch = scratch;
    this.closed = new Faces(grid, stencils, physics, false, from, to);
    this.open = new Faces(grid, stencils, physics, true, from, to);
    this.walls = new CoarseWalls(grid, stencils, physics, from, to);
    this.zeros = new int[open.count];
  }

  void follow(Grid grid, Pose pose, FarBody body) {
    closed.follow(grid, pose, body);
    open.follow(grid, pose, body);
    walls.follow(grid, pose);
  }

  /** Takes the primitives. */
  void addClosed(double[] q, double[] residual) {
    kernels.closedFluxes(scratch, 0, closed.count, closed.vertices, closed.records, q, residual);
    kernels.wallFluxes(scratch, 0, walls.count, walls.vertices, gas, walls.records, q, residual);
  }

  void addOpen(double[] q, FarBody body, double[] residual) {
    kernels.openFluxes(
        scratch, 0, open.count, open.vertices, zeros, gas, open.records, q, body.force, residual);
  }

  void addClosedTangent(double[] q, double[] dq, double[] product) {
    kernels.closedFluxesTangent(
        scratch, 0, closed.count, closed.vertices, closed.records, q, dq, product);
    kernels.wallFluxesTangent(
        scratch, 0, walls.count, walls.vertices, gas, walls.records, q, dq, product);
  }

  void addOpenTangent(double[] q, double[] dq, FarBody body, double[] product) {
    kernels.openFluxesTangent(
        scratch,
        0,
        open.count,
        open.vertices,
        zeros,
        gas,
        open.records,
        q,
        dq,
        body.force,
        body.forceChange,
        product);
  }

  void addBlocks(double[] state, double[] blend, float[] matrix) {
    kernels.closedBlocks(
        scratch,
        0,
        closed.count,
        closed.vertices,
        closed.diagonals,
        gas,
        closed.records,
        state,
        matrix);
    kernels.openBlocks(
        scratch, 0, open.count, open.vertices, open.diagonals, gas, open.records, state, matrix);
    kernels.wallBlocks(
        scratch,
        0,
        walls.count,
        walls.vertices,
        walls.diagonals,
        gas,
        blend,
        walls.records,
        state,
        matrix);
  }
}
