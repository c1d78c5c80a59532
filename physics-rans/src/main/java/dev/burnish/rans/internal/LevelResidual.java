package dev.burnish.rans.internal;

import dev.burnish.kernelgen.runtime.Kernel;
import dev.burnish.rans.internal.grid.Edges;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.internal.scheme.Balance;
import dev.burnish.rans.internal.scheme.Discretisation;
import dev.burnish.rans.internal.scheme.StoredJacobian;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.rans.kernels.FlowKernels.State;
import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Structure;
import java.util.Arrays;

/** The flow on one grid, fine or agglomerated, as solvers see it. */
class LevelResidual implements Residual {
  private static final double FREE = 1e30;

  final Discretisation grid;
  final Physics physics;
  final Balance balance;
  private final Layout layout;
  private final Structure structure;
  private final StoredJacobian jacobian;
  private final FlowKernels.Number byVertex;
  private final double[] scales;

  LevelResidual(Discretisation grid) {
    this.grid = grid;
    physics = grid.physics;
    layout = grid.topology.layout;
    // Coarse levels put its waves out of phase, and the error grows with each reflection.
    structure =
        physics.isSupersonicDuct() ? grid.topology.folded.hyperbolic() : grid.topology.folded;
    balance = new Balance(grid);
    jacobian = new StoredJacobian(grid, balance);
    byVertex = new FlowKernels.Number(physics.kernels, grid.topology.vertices);
    // Between the raw imbalance, which the largest cells rule, and the change of state that it asks
    // for, which the thinnest do. In a slow flow momentum is small by one more power of the speed.
    scales = layout.newVector();
    double[] radii = spectralRadii(grid.freestream(true));
    layout.exchange(radii, 1);
    for (int i = 0; i < scales.length; i++) {
      int row = i % physics.blockSize;
      boolean momentum = row >= 1 && row <= physics.dim;
      scales[i] = (momentum ? 1 / physics.slowSound : 1) / Math.sqrt(radii[i / physics.blockSize]);
    }
  }

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public void evaluate(double[] state, double[] residual) {
    balance.residual(state, residual);
  }

  /** Is the finest grid's {@link dev.burnish.rans.FlowResidual#outflow}. */
  public void outflow(double[] state, double[] outflow) {
    balance.sum(state);
    System.arraycopy(balance.outflow.values, 0, outflow, 0, layout.vertices() * physics.blockSize);
  }

  @Override
  public Operator linearize(double[] state) {
    return balance.linearize(state);
  }

  @Override
  public Operator linearizeTransposed(double[] state) {
    return balance.linearizeTransposed(state);
  }

  @Override
  public Structure structure() {
    return structure;
  }

  @Override
  public void approximateJacobian(double[] state, Approximation purpose, BlockMatrix matrix) {
    jacobian.assemble(state, purpose, matrix.values());
  }

  @Override
  public void pseudoTimeDiagonal(double[] state, double[] diagonal) {
    int n = physics.blockSize;
    double[] radii = spectralRadii(state);
    layout.forEachPart(
        (part, from, to) -> {
          for (int v = from; v < to; v++) {
            Arrays.fill(diagonal, v * n, (v + 1) * n, radii[v]);
          }
          grid.constraints[part].clearPseudoTime(physics.state(diagonal));
        });
  }

  @Override
  public void boundTimeSteps(double[] state, double[] residual, double[] diagonal) {
    balance.prepare(state);
    run(
        physics.kernels.boundTimeSteps(
            physics.gas,
            physics.model,
            grid.metrics.vertices,
            balance.state,
            balance.gradients,
            physics.state(residual),
            physics.state(diagonal)));
  }

  @Override
  public double[] equationScales() {
    return scales;
  }

  @Override
  public long limit(double[] state, double[] update, Update kind) {
    State change = physics.state(update);
    if (kind == Update.COARSE_CORRECTION) {
      layout.forEachPart((part, from, to) -> grid.constraints[part].respect(change));
    }
    FlowKernels.Limits limits =
        switch (kind) {
          case NEWTON_STEP -> limits(0.5, 1, 2, FREE);
          case SMOOTHER_STAGE -> limits(0.2, 0.2, 0.9, 2);
          // Agglomerates have no vorticity to produce eddies, and their corrections to the model's
          // unknowns can cycle for ever.
          case COARSE_CORRECTION -> limits(0.2, 0.2, 0, 0);
        };
    Kernel limit =
        physics.kernels.limitUpdate(
            physics.gas, physics.model, limits, physics.state(state), change, byVertex);
    double[] shortened = new double[1];
    layout.sum(
        (from, to, sums) -> {
          limit.run(from, to);
          for (int v = from; v < to; v++) {
            sums[0] += byVertex.values[v];
          }
        },
        shortened,
        1);
    return (long) shortened[0];
  }

  @Override
  public Residual coarsen(Agglomeration agglomeration) {
    return new LevelResidual(grid.coarsen(agglomeration));
  }

  /** Multiplies by the volumes, in the equations that no boundary replaces. */
  @Override
  public void applyMass(double[] x, double[] y) {
    grid.pose();
    int n = physics.blockSize;
    double[] volumes = grid.metrics.cells.volumes();
    layout.forEachPart(
        (part, from, to) -> {
          for (int v = from; v < to; v++) {
            for (int i = v * n; i < (v + 1) * n; i++) {
              y[i] = volumes[v] * x[i];
            }
          }
          grid.constraints[part].dropRows(physics.state(y));
        });
  }

  void run(Kernel ofVertices) {
    layout.forEachPart((part, from, to) -> ofVertices.run(from, to));
  }

  /** Returns each vertex's volume over its explicit time step. */
  private double[] spectralRadii(double[] state) {
    balance.prepare(state);
    layout.forEachPart(
        (part, from, to) -> {
          Edges edges = grid.topology.edges[part];
          Arrays.fill(byVertex.values, from, to, 0);
          physics
              .kernels
              .spectralRadii(
                  edges.first,
                  edges.second,
                  physics.gas,
                  grid.metrics.edges[part],
                  balance.primitives,
                  balance.gradients,
                  byVertex)
              .run(0, edges.count);
        });
    return byVertex.values;
  }

  private FlowKernels.Limits limits(
      double fall, double rise, double turbulenceFall, double turbulenceRise) {
    FlowKernels.Limits limits = new FlowKernels.Limits(physics.kernels, 1);
    limits.fall.set(fall);
    limits.rise.set(rise);
    limits.turbulenceFall.set(turbulenceFall);
    limits.turbulenceRise.set(turbulenceRise);
    return limits;
  }
}
