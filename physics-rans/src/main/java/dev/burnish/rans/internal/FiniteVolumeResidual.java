package dev.burnish.rans.internal;

import dev.burnish.mesh.VtuWriter;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.Reference;
import dev.burnish.rans.SurfacePoint;
import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The flow as solvers and users see it. */
final class FiniteVolumeResidual implements FlowResidual {
  // Blend records: upwind weight, acoustic and convective floors, coupling, production.
  private static final double[] CLOSE = {0.25, 0.2, 0.1, 1, 1};
  private static final double[] DOMINANT = {0.5, 0.2, 0.1, 0, 0};
  private static final double[] DAMPED = {0.5, 0.5, 0.5, 0, 0};

  // Limits records: the fall and rise of density and pressure, then of nu.
  private static final double FREE = 1e30;
  private static final double[] NEWTON_LIMITS = {0.5, 1, 2, FREE};
  private static final double[] STAGE_LIMITS = {0.2, 0.2, 0.9, 2};

  private final Discretisation discretisation;
  private final Physics physics;
  private final Layout layout;
  private final Observations observations;
  private final double[] byVertex;
  private final double[] scales;

  FiniteVolumeResidual(FlowProblem problem, double[] scheme) {
    discretisation = new Discretisation(problem, scheme);
    physics = discretisation.physics;
    layout = discretisation.grid.layout;
    observations = new Observations(discretisation);
    byVertex = new double[layout.vertices()];

    // Between the raw imbalance, which the largest cells rule, and the change of state that it asks
    // for, which the thinnest do.
    scales = layout.newVector();
    discretisation.spectralRadii(freestreamState(), byVertex);
    for (int i = 0; i < scales.length; i++) {
      scales[i] = 1 / Math.sqrt(byVertex[i / physics.blockSize]);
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
    discretisation.prepare(state);
    return (v, product) -> discretisation.tangent(state, v, product);
  }

  @Override
  public Structure structure() {
    return discretisation.grid.structure;
  }

  @Override
  public void approximateJacobian(double[] state, Approximation purpose, BlockMatrix matrix) {
    double[] blend =
        switch (purpose) {
          case CLOSE -> CLOSE;
          case DOMINANT -> DOMINANT;
          case DAMPED -> DAMPED;
        };
    discretisation.jacobian(state, blend, matrix.values());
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
    double[] limits = kind == Update.NEWTON_STEP ? NEWTON_LIMITS : STAGE_LIMITS;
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
  public double[] freestreamState() {
    int n = physics.blockSize;
    double[] block = new double[n];
    block[0] = 1;
    for (int k = 0; k < physics.dim; k++) {
      block[k + 1] = physics.freestream.mach() * physics.along[k];
    }
    block[physics.dim + 1] = Physics.internalEnergy(1) + physics.dynamicPressure();
    Arrays.fill(block, physics.dim + 2, n, Physics.FREESTREAM_NU);
    double[] state = layout.newVector();
    for (int at = 0; at < state.length; at += n) {
      System.arraycopy(block, 0, state, at, n);
    }
    for (Part part : discretisation.parts) {
      part.constraints().impose(state);
    }
    return state;
  }

  @Override
  public int meshVertex(int vertex) {
    return discretisation.grid.meshVertex[vertex];
  }

  @Override
  public List<String> equationNames() {
    List<String> names =
        new ArrayList<>(
            List.of("mass", "x-momentum", "y-momentum", "z-momentum").subList(0, physics.dim + 1));
    names.addAll(List.of("energy", "turbulence"));
    return List.copyOf(names.subList(0, physics.blockSize));
  }

  @Override
  public double densityResidual(double[] state) {
    return observations.densityResidual(state);
  }

  @Override
  public Coefficients coefficients(double[] state, Reference reference, Set<String> boundaries) {
    return observations.coefficients(state, reference, boundaries);
  }

  @Override
  public List<SurfacePoint> surface(double[] state) {
    return observations.surface(state);
  }

  @Override
  public List<VtuWriter.Field> fields(double[] state) {
    return Fields.of(discretisation, state);
  }
}
