package dev.burnish.rans.internal.scheme;

import dev.burnish.kernelgen.runtime.Kernel;
import dev.burnish.kernelgen.runtime.Records;
import dev.burnish.rans.internal.grid.Edges;
import dev.burnish.rans.internal.grid.Topology;
import dev.burnish.rans.internal.periodic.Folding;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.rans.kernels.FlowKernels.Blend;
import dev.burnish.rans.kernels.FlowKernels.Gradient;
import dev.burnish.rans.kernels.FlowKernels.Sensitivity;
import dev.burnish.rans.kernels.FlowKernels.State;
import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;

/** Assembles the Jacobian of a first-order scheme, which couples nearest neighbours only. */
public final class StoredJacobian {
  private final Discretisation grid;
  private final Balance balance;
  private final LineCalm calm;
  private final Sensitivity sensitivities;

  /** Where there are images, the matrix before their columns are folded; none before the first. */
  private float[] unfolded = {};

  public StoredJacobian(Discretisation grid, Balance balance) {
    this.grid = grid;
    this.balance = balance;
    calm = new LineCalm(grid.topology, grid.physics);
    sensitivities = new Sensitivity(grid.physics.kernels, grid.topology.vertices);
  }

  /** Fills a matrix of the grid's folded structure. */
  public void assemble(double[] given, Approximation purpose, float[] matrix) {
    balance.prepare(given);
    Topology topology = grid.topology;
    if (topology.images.count() == 0) {
      fill(given, purpose, matrix);
      return;
    }
    if (unfolded.length == 0) {
      unfolded = new BlockMatrix(topology.structure).values();
    }
    ImageTerms.fillStates(grid, balance.state);
    fill(given, purpose, unfolded);
    Folding.fold(
        topology.structure.sparsity(),
        unfolded,
        topology.images,
        grid.physics.dim,
        topology.folded,
        matrix);
  }

  private void fill(double[] given, Approximation purpose, float[] matrix) {
    Physics physics = grid.physics;
    Topology topology = grid.topology;
    Blend blend = Blends.of(purpose, topology.level, physics);
    Kernel sources =
        physics.kernels.sourceBlocks(
            topology.diagonals,
            physics.gas,
            physics.model,
            blend,
            grid.metrics.vertices,
            balance.state,
            balance.gradients,
            sensitivities,
            matrix);
    topology.layout.forEachPart(
        (p, from, to) -> {
          calm.measure(given, from, to);
          sources.run(from, to);
        });
    topology.layout.forEachPart(
        (p, from, to) -> {
          addFluxes(p, blend, matrix);
          grid.wallLaw.addBlocks(p, grid, balance, blend, calm.byVertex, sensitivities, matrix);
          grid.passages.addBlocks(p, balance.state, matrix);
          grid.rings.ifPresent(rings -> rings.blocks(blend, balance, matrix).run(from, to));
          grid.frame.ifPresent(
              frame ->
                  physics
                      .kernels
                      .frameBlocks(topology.diagonals, frame, grid.volumes, balance.state, matrix)
                      .run(from, to));
          grid.constraints[p].replaceRows(balance.state, matrix);
        });
  }

  private void addFluxes(int part, Blend blend, float[] matrix) {
    FlowKernels kernels = grid.physics.kernels;
    FlowKernels.Gas gas = grid.physics.gas;
    Records model = grid.physics.model;
    State state = balance.state;
    Gradient gradients = balance.gradients;
    Edges e = grid.topology.edges[part];
    kernels
        .edgeBlocks(
            e.first,
            e.second,
            e.firstDiagonal,
            e.secondDiagonal,
            e.firstRow,
            e.secondRow,
            gas,
            model,
            grid.scheme,
            blend,
            grid.metrics.edges[part],
            new FlowKernels.Number(kernels, e.onLine),
            new FlowKernels.Number(kernels, calm.byVertex),
            grid.metrics.weights,
            state,
            gradients,
            sensitivities,
            matrix)
        .run(0, e.count);
    var closed = grid.boundaries[part].closed;
    kernels
        .closedBlocks(closed.vertices(), closed.diagonals(), gas, closed.records(), state, matrix)
        .run(0, closed.vertices().length);
    var open = grid.boundaries[part].open;
    kernels
        .openBlocks(open.vertices(), open.diagonals(), gas, model, open.records(), state, matrix)
        .run(0, open.vertices().length);
    var walls = grid.boundaries[part].walls;
    kernels
        .wallBlocks(
            walls.vertices(),
            walls.diagonals(),
            gas,
            model,
            blend,
            walls.records(),
            state,
            gradients,
            matrix)
        .run(0, walls.vertices().length);
  }
}
