package dev.burnish.rans.internal;

import dev.burnish.spi.Layout;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Runs the generated kernels over the grid, for the residual, its tangent and the stored Jacobian.
 * It keeps the primitives and sums of the last state that it was given.
 */
final class Discretisation {
  /** Vertices at a time, so that the sources find their sums in the nearest cache. */
  private static final int CHUNK = 128;

  final Physics physics;
  final Grid grid;
  final Part[] parts;
  final double[] primitives;

  private final Layout layout;
  private final FlowKernels kernels;
  private final double[] gas;
  private final double[] scheme;
  private final Stencils stencils;
  private final NeighbourSums neighbourSums;
  private final LineCalm calm;
  private final double[] sums;
  private final double[] primitivesTangent;
  private final double[] sumsTangent;
  private final double[] sensitivities;
  private final double[] unusedSources;

  private final double[] frame;

  private @Nullable Pose followed;

  Discretisation(Physics physics, Grid grid, double[] scheme) {
    this.scheme = scheme;
    this.physics = physics;
    kernels = physics.kernels;
    gas = physics.gas;
    this.grid = grid;
    layout = grid.layout;
    calm = new LineCalm(grid);
    stencils = new Stencils(grid, physics);
    neighbourSums = NeighbourSums.of(grid, stencils, physics);
    Diffusion diffusion = grid.level == 0 ? new Skewness(grid) : new Diffusion.OfAgglomerates(grid);
    parts = new Part[layout.parts()];
    layout.forEachPart(
        (p, from, to) -> parts[p] = Part.of(grid, stencils, diffusion, physics, from, to));
    primitives = new double[grid.vertices * physics.place("Primitive") + NeighbourSums.PADDING];
    primitivesTangent = new double[primitives.length];
    sums = new double[grid.vertices * physics.place("Sums")];
    sumsTangent = new double[sums.length];
    sensitivities = new double[grid.vertices * physics.place("Sensitivity")];
    unusedSources = layout.newVector();
    frame = physics.frame();
  }

  /** Returns the freestream everywhere, but for what the boundaries fix. */
  double[] freestreamState() {
    followMotion();
    int n = physics.blockSize;
    double[] block = physics.freestreamBlock();
    double[] state = layout.newVector();
    for (int at = 0; at < state.length; at += n) {
      System.arraycopy(block, 0, state, at, n);
    }
    for (Part part : parts) {
      part.constraints().impose(state);
    }
    return state;
  }

  /** Multiplies by the volumes, in the equations that no boundary replaces. */
  void applyMass(double[] x, double[] y) {
    followMotion();
    int n = physics.blockSize;
    layout.forEachPart(
        (p, from, to) -> {
          for (int v = from; v < to; v++) {
            for (int i = v * n; i < (v + 1) * n; i++) {
              y[i] = grid.volumes[v] * x[i];
            }
          }
          parts[p].constraints().dropRows(y);
        });
  }

  @SuppressWarnings("ReferenceEquality") // Each move makes a new pose.
  private void followMotion() {
    if (followed != physics.pose()) {
      followed = physics.pose();
      layout.forEachPart((p, from, to) -> parts[p].follow(grid, physics));
    }
  }

  void computePrimitives(double[] state) {
    followMotion();
    layout.exchange(state, physics.blockSize);
    layout.forEachPart(
        (p, from, to) -> kernels.primitives(parts[p].scratch(), from, to, gas, state, primitives));
  }

  /** Computes all that the edges need of a state. */
  void prepare(double[] state) {
    prepare(state, unusedSources);
  }

  private void prepare(double[] state, double[] residual) {
    computePrimitives(state);
    layout.forEachPart(
        (p, from, to) -> {
          for (int start = from; start < to; start += CHUNK) {
            int end = Math.min(start + CHUNK, to);
            neighbourSums.compute(primitives, sums, start, end);
            kernels.sources(
                parts[p].scratch(), start, end, gas, stencils.vertices, primitives, sums, residual);
          }
        });
    layout.exchange(sums, neighbourSums.sumsSize);
  }

  /**
   * Computes the net outflow of each volume; if constrained, with the boundaries' rows replaced.
   */
  void residual(double[] state, double[] residual, boolean constrained) {
    prepare(state, residual);
    layout.forEachPart(
        (p, from, to) -> {
          double[] scratch = parts[p].scratch();
          Edges e = parts[p].edges();
          kernels.edgeFluxes(
              scratch,
              0,
              e.count,
              e.first,
              e.second,
              gas,
              scheme,
              e.geometry,
              primitives,
              sums,
              residual);
          parts[p].boundaries().add(primitives, residual);
          if (frame.length > 0) {
            kernels.frameSources(scratch, from, to, frame, grid.volumes, state, residual);
          }
          if (constrained) {
            parts[p].constraints().replaceRows(state, residual);
          }
        });
  }

  /** Computes J·v at the prepared state. */
  void tangent(double[] state, double[] v, double[] product) {
    double[] q = primitives;
    double[] dq = primitivesTangent;
    layout.exchange(v, physics.blockSize);
    layout.forEachPart(
        (p, from, to) ->
            kernels.primitivesTangent(parts[p].scratch(), from, to, gas, state, v, dq));
    layout.forEachPart(
        (p, from, to) -> {
          for (int start = from; start < to; start += CHUNK) {
            int end = Math.min(start + CHUNK, to);
            neighbourSums.compute(dq, sumsTangent, start, end);
            kernels.sourcesTangent(
                parts[p].scratch(),
                start,
                end,
                gas,
                stencils.vertices,
                q,
                dq,
                sums,
                sumsTangent,
                product);
          }
        });
    layout.exchange(sumsTangent, neighbourSums.sumsSize);
    layout.forEachPart(
        (p, from, to) -> {
          double[] scratch = parts[p].scratch();
          Edges e = parts[p].edges();
          kernels.edgeFluxesTangent(
              scratch,
              0,
              e.count,
              e.first,
              e.second,
              gas,
              scheme,
              e.geometry,
              q,
              dq,
              sums,
              sumsTangent,
              product);
          parts[p].boundaries().addTangent(q, dq, product);
          if (frame.length > 0) {
            kernels.frameSourcesTangent(scratch, from, to, frame, grid.volumes, state, v, product);
          }
          parts[p].constraints().replaceRows(v, product);
        });
  }

  /** Assembles the first-order Jacobian that a Blend record describes. */
  void jacobian(double[] state, double[] blend, float[] matrix) {
    prepare(state);
    layout.forEachPart((p, from, to) -> calm.measure(state, from, to));
    layout.forEachPart(
        (p, from, to) ->
            kernels.sourceBlocks(
                parts[p].scratch(),
                from,
                to,
                stencils.diagonals,
                gas,
                blend,
                stencils.vertices,
                state,
                sums,
                sensitivities,
                matrix));
    layout.forEachPart(
        (p, from, to) -> {
          double[] scratch = parts[p].scratch();
          Edges e = parts[p].edges();
          kernels.edgeBlocks(
              scratch,
              0,
              e.count,
              e.first,
              e.second,
              e.firstDiagonal,
              e.secondDiagonal,
              e.firstRow,
              e.secondRow,
              gas,
              scheme,
              blend,
              e.geometry,
              e.onLine,
              calm.byVertex,
              stencils.weights,
              state,
              sums,
              sensitivities,
              matrix);
          parts[p].boundaries().addBlocks(state, blend, matrix);
          if (frame.length > 0) {
            kernels.frameBlocks(
                scratch, from, to, stencils.diagonals, frame, grid.volumes, state, matrix);
          }
          parts[p].constraints().replaceRows(matrix);
        });
  }

  /** Raises M/Δτ where the turbulence model's source grows faster than that. */
  void boundTimeSteps(double[] state, double[] residual, double[] diagonal) {
    prepare(state);
    layout.forEachPart(
        (p, from, to) ->
            kernels.boundTimeSteps(
                parts[p].scratch(),
                from,
                to,
                gas,
                stencils.vertices,
                state,
                sums,
                residual,
                diagonal));
  }

  /** Sets each vertex's radius to its volume over its explicit time step. */
  void spectralRadii(double[] state, double[] radii) {
    computePrimitives(state);
    layout.forEachPart(
        (p, from, to) -> {
          Edges e = parts[p].edges();
          Arrays.fill(radii, from, to, 0);
          kernels.spectralRadii(
              parts[p].scratch(),
              0,
              e.count,
              e.first,
              e.second,
              gas,
              e.geometry,
              primitives,
              radii);
        });
  }
}
