package dev.burnish.rans.internal;

import dev.burnish.rans.FlowProblem;
import dev.burnish.spi.Layout;
import java.util.Arrays;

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
  private final double[] sums;
  private final double[] primitivesTangent;
  private final double[] sumsTangent;
  private final double[] sensitivities;
  private final double[] unusedSources;

  Discretisation(FlowProblem problem, double[] scheme) {
    this.scheme = scheme;
    physics = new Physics(problem);
    kernels = physics.kernels;
    gas = physics.gas;
    grid = new Grid(problem, physics);
    layout = grid.layout;
    stencils = new Stencils(grid, physics);
    neighbourSums = NeighbourSums.of(grid, stencils, physics);
    Skewness skewness = new Skewness(grid);
    parts = new Part[layout.parts()];
    layout.forEachPart(
        (p, from, to) -> parts[p] = Part.of(grid, stencils, skewness, physics, from, to));
    primitives = new double[grid.vertices * physics.place("Primitive") + NeighbourSums.PADDING];
    primitivesTangent = new double[primitives.length];
    sums = new double[grid.vertices * physics.place("Sums")];
    sumsTangent = new double[sums.length];
    sensitivities = new double[grid.vertices * physics.place("Sensitivity")];
    unusedSources = layout.newVector();
  }

  void computePrimitives(double[] state) {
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
          Faces closed = parts[p].closed();
          Faces open = parts[p].open();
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
          kernels.closedFluxes(
              scratch,
              0,
              closed.count(),
              closed.vertices(),
              closed.records(),
              primitives,
              residual);
          kernels.openFluxes(
              scratch, 0, open.count(), open.vertices(), gas, open.records(), primitives, residual);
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
          Faces closed = parts[p].closed();
          Faces open = parts[p].open();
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
          kernels.closedFluxesTangent(
              scratch, 0, closed.count(), closed.vertices(), closed.records(), q, dq, product);
          kernels.openFluxesTangent(
              scratch, 0, open.count(), open.vertices(), gas, open.records(), q, dq, product);
          parts[p].constraints().replaceRows(v, product);
        });
  }

  /** Assembles the first-order Jacobian that a Blend record describes. */
  void jacobian(double[] state, double[] blend, float[] matrix) {
    prepare(state);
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
          Faces closed = parts[p].closed();
          Faces open = parts[p].open();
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
              stencils.weights,
              state,
              sums,
              sensitivities,
              matrix);
          kernels.closedBlocks(
              scratch,
              0,
              closed.count(),
              closed.vertices(),
              closed.diagonals(),
              gas,
              closed.records(),
              state,
              matrix);
          kernels.openBlocks(
              scratch,
              0,
              open.count(),
              open.vertices(),
              open.diagonals(),
              gas,
              open.records(),
              state,
              matrix);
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
