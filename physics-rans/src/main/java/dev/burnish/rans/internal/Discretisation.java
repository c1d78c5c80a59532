package dev.burnish.rans.internal;

import dev.burnish.spi.Layout;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Runs the generated kernels over the grid, for the residual and the stored Jacobian. It keeps the
 * primitives, gradients and imbalance of the last state that it was given.
 */
final class Discretisation {
  /** Vertices at a time, so that the sources find their gradients in the nearest cache. */
  static final int CHUNK = 128;

  final Physics physics;
  final Grid grid;
  final Part[] parts;
  final double[] scheme;
  final double[] frame;
  final Stencils stencils;
  final FarBody body;
  final Gradients gradientSums;
  final double[] prepared;
  final double[] primitives;
  final double[] gradients;

  /** As long as the gradients, for one task at a time: a product, a matrix or an observation. */
  final double[] spare;

  private final Layout layout;
  private final FlowKernels kernels;
  private final double[] gas;
  private final LineCalm calm;
  private final double[] imbalance;

  private final double[] changedParts = new double[1];
  private @Nullable Pose followed;
  private @Nullable Pose preparedAt;

  /** Whether the imbalance holds the fluxes of the prepared state as well as its sources. */
  private boolean balanced;

  Discretisation(Physics physics, Grid grid, Diffusion diffusion, double[] scheme) {
    this.scheme = scheme;
    this.physics = physics;
    kernels = physics.kernels;
    gas = physics.gas;
    this.grid = grid;
    layout = grid.layout;
    calm = new LineCalm(grid, physics.slowSound);
    stencils = new Stencils(grid, physics);
    gradientSums = Gradients.of(grid, stencils, physics);

    body = new FarBody(grid, physics);
    EdgeFit fit = new EdgeFit(grid, stencils.weights);
    parts = new Part[layout.parts()];
    layout.forEachPart(
        (p, from, to) -> parts[p] = Part.of(grid, stencils, diffusion, fit, physics, from, to));
    primitives = new double[grid.vertices * physics.place("Primitive") + Gradients.PADDING];
    gradients = new double[grid.vertices * physics.place("Gradient")];
    spare = new double[gradients.length];
    imbalance = layout.newVector();
    prepared = layout.newVector();
    frame = physics.frame();
    grid.forgetNormals();
  }

  double[] uniformState() {
    int n = physics.blockSize;
    double[] block = physics.freestreamBlock();
    double[] state = layout.newVector();
    for (int at = 0; at < state.length; at += n) {
      System.arraycopy(block, 0, state, at, n);
    }
    return state;
  }

  /** Returns the freestream everywhere, but for what the boundaries fix. */
  double[] freestreamState() {
    followMotion();
    double[] state = uniformState();
    for (Part part : parts) {
      part.constraints().impose(state);
    }
    return state;
  }

  /** Returns the grid's normals, from the edges that hold them now. */
  double[] normals() {
    double[] normals = new double[grid.structure.sparsity().columns().length * grid.dim];
    for (Part part : parts) {
      part.edges().writeNormals(grid.dim, normals);
    }
    return normals;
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
      layout.forEachPart(
          (p, from, to) -> {
            parts[p].follow(grid, physics, body);
            if (physics.moving) {
              stencils.follow(grid, physics.pose(), from, to);
            }
          });
    }
  }

  /** Computes all that the edges need of a state, unless it is the state that was given last. */
  void prepare(double[] state) {
    if (prepareOwned(state)) {
      layout.exchange(gradients, gradientSums.size);
    }
  }

  /** Leaves out the halo's gradients, and returns whether there was anything to do. */
  @SuppressWarnings("ReferenceEquality") // Each move makes a new pose.
  private boolean prepareOwned(double[] state) {
    followMotion();
    if (preparedAt == followed && isPrepared(state)) {
      return false;
    }
    preparedAt = followed;
    balanced = false;
    int n = physics.blockSize;
    layout.exchange(
        state, n, () -> layout.forEachPart((p, from, to) -> takeState(parts[p], state, from, to)));
    takeState(parts[0], state, layout.vertices(), grid.vertices);
    layout.forEachPart(
        (p, from, to) -> {
          for (int start = from; start < to; start += CHUNK) {
            int end = Math.min(start + CHUNK, to);
            gradientSums.compute(primitives, gradients, start, end);
            kernels.sources(
                parts[p].scratch(),
                start,
                end,
                gas,
                stencils.vertices,
                primitives,
                gradients,
                imbalance);
          }
        });
    return true;
  }

  private boolean isPrepared(double[] state) {
    int n = physics.blockSize;
    layout.sum(
        (from, to, changed) ->
            changed[0] = Arrays.equals(state, from * n, to * n, prepared, from * n, to * n) ? 0 : 1,
        changedParts,
        1);
    return changedParts[0] == 0;
  }

  private void takeState(Part part, double[] state, int from, int to) {
    int n = physics.blockSize;
    System.arraycopy(state, from * n, prepared, from * n, (to - from) * n);
    kernels.primitives(part.scratch(), from, to, gas, state, primitives);
  }

  /** Runs one task while the halo's gradients travel, and another once they are here. */
  void whileExchanging(double[] travelling, Layout.Task interior, Layout.Task rest) {
    if (layout.ranks().count() == 1) {
      layout.forEachPart(
          (p, from, to) -> {
            interior.run(p, from, to);
            rest.run(p, from, to);
          });
    } else {
      layout.exchange(travelling, gradientSums.size, () -> layout.forEachPart(interior));
      layout.forEachPart(rest);
    }
  }

  /**
   * Computes the net outflow of each volume; if constrained, with the boundaries' rows replaced.
   */
  void residual(double[] state, double[] residual, boolean constrained) {
    balance(state);
    int n = physics.blockSize;
    layout.forEachPart(
        (p, from, to) -> {
          System.arraycopy(imbalance, from * n, residual, from * n, (to - from) * n);
          parts[p].boundaries().addOpen(primitives, body, residual);
          if (constrained) {
            parts[p].constraints().replaceRows(state, residual);
          }
        });
  }

  /** Prepares a state, and sums all its fluxes but the open faces', which need the walls' force. */
  void balance(double[] state) {
    boolean fresh = prepareOwned(state);
    if (balanced) {
      return;
    }
    Layout.Task finish =
        (p, from, to) -> {
          addFluxes(parts[p], fresh ? parts[p].edges().interior : 0, parts[p].edges().count);
          addOtherTerms(parts[p], from, to);
        };
    if (fresh) {
      whileExchanging(
          gradients, (p, from, to) -> addFluxes(parts[p], 0, parts[p].edges().interior), finish);
    } else {
      layout.forEachPart(finish);
    }
    body.weigh(primitives, imbalance);
    balanced = true;
  }

  private void addFluxes(Part part, int firstEdge, int endEdge) {
    Edges e = part.edges();
    ReadAhead.Kernel fluxes =
        (from, to) ->
            kernels.edgeFluxes(
                part.scratch(),
                from,
                to,
                e.first,
                e.second,
                gas,
                scheme,
                e.geometry,
                primitives,
                gradients,
                imbalance);
    part.readAhead().run(firstEdge, endEdge, fluxes, primitives, gradients, imbalance);
  }

  private void addOtherTerms(Part part, int from, int to) {
    part.boundaries().addClosed(primitives, imbalance);
    if (frame.length > 0) {
      kernels.frameSources(part.scratch(), from, to, frame, grid.volumes, prepared, imbalance);
    }
  }

  /** Assembles the first-order Jacobian that a Blend record describes. */
  void jacobian(double[] state, double[] blend, float[] matrix) {
    prepare(state);
    double[] sensitivities = spare;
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
                gradients,
                sensitivities,
                matrix));
    layout.forEachPart(
        (p, from, to) -> {
          double[] scratch = parts[p].scratch();
          addEdgeBlocks(parts[p], blend, sensitivities, matrix);
          parts[p].boundaries().addBlocks(state, blend, matrix);
          if (frame.length > 0) {
            kernels.frameBlocks(
                scratch, from, to, stencils.diagonals, frame, grid.volumes, state, matrix);
          }
          parts[p].constraints().replaceRows(matrix);
        });
  }

  private void addEdgeBlocks(Part part, double[] blend, double[] sensitivities, float[] matrix) {
    Edges e = part.edges();
    ReadAhead.Kernel blocks =
        (from, to) ->
            kernels.edgeBlocks(
                part.scratch(),
                from,
                to,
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
                prepared,
                gradients,
                sensitivities,
                matrix);
    part.readAhead().assemble(blocks, matrix, physics.blockSize, prepared, gradients);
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
                gradients,
                residual,
                diagonal));
  }

  /** Sets each vertex's radius to its volume over its explicit time step. */
  void spectralRadii(double[] state, double[] radii) {
    prepare(state);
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
