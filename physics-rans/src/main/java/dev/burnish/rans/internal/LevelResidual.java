package dev.burnish.rans.internal;

import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Structure;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The flow on one grid, fine or agglomerated, as solvers see it. */
class LevelResidual implements Residual {
  // Limits records: the fall and rise of density and pressure, then of nu.
  private static final double FREE = 1e30;
  private static final double[] NEWTON_LIMITS = {0.5, 1, 2, FREE};
  private static final double[] STAGE_LIMITS = {0.2, 0.2, 0.9, 2};

  /**
   * Agglomerates have no vorticity to produce ν̃, and their corrections to it can cycle for ever.
   */
  private static final double[] CORRECTION_LIMITS = {0.2, 0.2, 0, 0};

  /** The Scheme record of agglomerated grids, which is first-order upwind. */
  private static final double[] COARSE_SCHEME = {0, 0, 0.2, 0.1, 0.5};

  final Discretisation discretisation;
  final Physics physics;
  private final Layout layout;
  private final double[] byVertex;
  private final double[] scales;
  private @Nullable Tangent tangent;

  LevelResidual(Physics physics, Grid grid, Diffusion diffusion, double[] scheme) {
    this.physics = physics;
    discretisation = new Discretisation(physics, grid, diffusion, scheme);
    layout = grid.layout;
    byVertex = new double[grid.vertices];
    // Between the raw imbalance, which the largest cells rule, and the change of state that it asks
    // for, which the thinnest do. In a slow flow momentum is small by one more power of the speed.
    scales = layout.newVector();
    discretisation.spectralRadii(discretisation.freestreamState(), byVertex);
    layout.exchange(byVertex, 1);
    for (int i = 0; i < scales.length; i++) {
      int row = i % physics.blockSize;
      boolean momentum = row >= 1 && row <= physics.dim;
      scales[i] =
          (momentum ? 1 / physics.slowSound : 1) / Math.sqrt(byVertex[i / physics.blockSize]);
    }
  }

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public void evaluate(double[] state, double[] residual) {
    discretisation.residual(state, residual, true);
  }

  @Override
  public Operator linearize(double[] state) {
    if (tangent == null) {
      tangent = new Tangent(discretisation);
    }
    tangent.linearize(state);
    return tangent;
  }

  @Override
  public Structure structure() {
    return discretisation.grid.structure;
  }

  @Override
  public void approximateJacobian(double[] state, Approximation purpose, BlockMatrix matrix) {
    discretisation.jacobian(state, Blends.of(purpose, discretisation.grid.level), matrix.values());
  }

  @Override
  public void pseudoTimeDiagonal(double[] state, double[] diagonal) {
    int n = physics.blockSize;
    discretisation.spectralRadii(state, byVertex);
    layout.forEachPart(
        (part, from, to) -> {
          for (int v = from; v < to; v++) {
            Arrays.fill(diagonal, v * n, (v + 1) * n, byVertex[v]);
          }
          discretisation.parts[part].constraints().clearPseudoTime(diagonal);
        });
  }

  @Override
  public void boundTimeSteps(double[] state, double[] residual, double[] diagonal) {
    discretisation.boundTimeSteps(state, residual, diagonal);
  }

  @Override
  public double[] equationScales() {
    return scales;
  }

  @Override
  public long limit(double[] state, double[] update, Update kind) {
    if (kind == Update.COARSE_CORRECTION) {
      layout.forEachPart(
          (part, from, to) -> discretisation.parts[part].constraints().respect(update));
    }
    double[] limits =
        switch (kind) {
          case NEWTON_STEP -> NEWTON_LIMITS;
          case SMOOTHER_STAGE -> STAGE_LIMITS;
          case COARSE_CORRECTION -> CORRECTION_LIMITS;
        };
    layout.forEachPart(
        (part, from, to) ->
            physics.kernels.limitUpdate(
                discretisation.parts[part].scratch(),
                from,
                to,
                physics.gas,
                limits,
                state,
                update,
                byVertex));
    double[] shortened = new double[1];
    layout.sum(
        (from, to, sums) -> {
          int count = 0;
          for (int v = from; v < to; v++) {
            count += byVertex[v] > 0 ? 1 : 0;
          }
          sums[0] = count;
        },
        shortened,
        1);
    return (long) shortened[0];
  }

  @Override
  public Residual coarsen(Agglomeration agglomeration) {
    Grid coarse = discretisation.grid.coarsen(agglomeration, discretisation.normals());
    return new LevelResidual(physics, coarse, new Diffusion.OfAgglomerates(coarse), COARSE_SCHEME);
  }

  @Override
  public void applyMass(double[] x, double[] y) {
    discretisation.applyMass(x, y);
  }
}
