package dev.burnish.rans.internal.scheme;

import dev.burnish.kernelgen.runtime.Kernel;
import dev.burnish.kernelgen.runtime.Pass;
import dev.burnish.kernelgen.runtime.Records;
import dev.burnish.rans.internal.grid.Edges;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.internal.physics.Pose;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.rans.kernels.FlowKernels.Gradient;
import dev.burnish.rans.kernels.FlowKernels.Primitive;
import dev.burnish.rans.kernels.FlowKernels.State;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Operator;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The net outflow of every control volume. Its stages are stated once, and run either on the values
 * at a state, or on their tangents along a direction, which gives J·v.
 *
 * <p>Solvers ask several things about one state in a row, so its values stay until another comes.
 */
public final class Balance {
  /** Vertices at a time, so that the sources find their gradients in the nearest cache. */
  private static final int CHUNK = 128;

  /** A copy of the last state, and what follows from it. */
  public final State state;

  public final Primitive primitives;
  public final Gradient gradients;

  /** With no row replaced by a wall's condition. */
  public final State outflow;

  private final Discretisation grid;
  private final Layout layout;
  private final Gradients sumGradients;
  private final Kernel toPrimitives;
  private final Kernel sources;
  private final Optional<Kernel> frameSources;
  private final Kernel sumForces;
  private final Part[] parts;

  /** The pose that the values are of; none before the first state. */
  private @Nullable Pose pose;

  /** Whether the outflow holds the state's fluxes as well as its sources. */
  private boolean complete;

  /** One thread's kernels. */
  private record Part(
      Edges edges,
      Kernel edgeFluxes,
      Optional<Kernel> quadratic,
      Kernel closed,
      Kernel walls,
      Kernel open) {}

  public Balance(Discretisation grid) {
    this.grid = grid;
    layout = grid.topology.layout;
    Physics physics = grid.physics;
    FlowKernels kernels = physics.kernels;
    state = physics.state(layout.newVector());
    outflow = physics.state(layout.newVector());
    primitives = new Primitive(kernels, grid.topology.vertices + Gradients.SPARE_VERTICES);
    gradients = new Gradient(kernels, grid.topology.vertices);
    sumGradients =
        Gradients.of(
            layout.kernels(), kernels, grid.topology.structure.sparsity(), grid.metrics.weights);
    toPrimitives = kernels.primitives(physics.gas, state, primitives);
    sources =
        kernels.sources(
            physics.gas, physics.model, grid.metrics.vertices, primitives, gradients, outflow);
    frameSources =
        grid.frame.map(frame -> kernels.frameSources(frame, grid.volumes, state, outflow));
    Surface surface = grid.surface;
    sumForces =
        kernels.sumForces(
            surface.vertices,
            new int[surface.solidFaces],
            physics.gas,
            surface.faces,
            primitives,
            outflow,
            grid.body.force);
    parts = new Part[layout.parts()];
    Arrays.setAll(parts, this::bind);
  }

  /** Makes the primitives and gradients those of a state. */
  public void prepare(double[] given) {
    if (take(given)) {
      vertexStages(Pass.VALUES);
      layout.exchange(gradients.values, gradients.size());
    }
  }

  /** Makes the outflow that of a state too. */
  public void sum(double[] given) {
    sum(given, (p, from, to) -> {});
  }

  /** Writes the outflow of a state, with the rows that walls and mirrors replace. */
  public void residual(double[] given, double[] residual) {
    int n = state.size();
    State rows = grid.physics.state(residual);
    sum(
        given,
        (p, from, to) -> {
          System.arraycopy(outflow.values, from * n, residual, from * n, (to - from) * n);
          grid.constraints[p].replaceRows(Pass.VALUES, state, rows);
        });
  }

  /** Returns whether {@link #linearize} has its arrays. */
  public boolean hasTangents() {
    return primitives.of(Pass.TANGENTS).length > 0;
  }

  /**
   * Makes room for tangents. The vertices, and then the edges, keep slopes of up to these bytes.
   */
  public void allowTangents(long mostBytes) {
    int vertices = grid.topology.vertices;
    primitives.setTangents(new double[primitives.values.length]);
    gradients.setTangents(new double[gradients.values.length]);
    if (vertices * (toPrimitives.slopeBytes() + sources.slopeBytes()) <= mostBytes) {
      toPrimitives.keepSlopes(vertices);
      sources.keepSlopes(vertices);
      long edges = (grid.topology.structure.sparsity().columns().length - vertices) / 2L;
      if (edges * parts[0].edgeFluxes.slopeBytes() <= mostBytes) {
        layout.forEachPart((p, from, to) -> parts[p].edgeFluxes.keepSlopes(parts[p].edges.count));
      }
    }
  }

  /** Returns the product with the derivative of the {@link #residual} at a state. */
  public Operator linearize(double[] given) {
    if (grid.body.isSeen()) {
      sum(given);
    } else {
      prepare(given);
    }
    toPrimitives.linearize(layout.vertices(), grid.topology.vertices);
    layout.forEachPart(
        (p, from, to) -> {
          toPrimitives.linearize(from, to);
          sources.linearize(from, to);
          parts[p].edgeFluxes.linearize(0, parts[p].edges.count);
        });
    return (direction, product) -> {
      state.setTangents(direction);
      outflow.setTangents(product);
      vertexStages(Pass.TANGENTS);
      fluxStages(
          Pass.TANGENTS,
          (p, from, to) -> grid.constraints[p].replaceRows(Pass.TANGENTS, state, outflow));
    };
  }

  private void sum(double[] given, Layout.Task last) {
    if (take(given)) {
      vertexStages(Pass.VALUES);
    }
    if (complete) {
      layout.forEachPart(last);
    } else {
      fluxStages(Pass.VALUES, last);
      complete = true;
    }
  }

  /** Copies a state, and returns whether it or the pose is new. */
  @SuppressWarnings("ReferenceEquality") // Each move makes a new pose.
  private boolean take(double[] given) {
    int n = state.size();
    double[] changedParts = new double[1];
    layout.sum(
        (from, to, changed) -> {
          if (!Arrays.equals(given, from * n, to * n, state.values, from * n, to * n)) {
            System.arraycopy(given, from * n, state.values, from * n, (to - from) * n);
            changed[0] = 1;
          }
        },
        changedParts,
        1);
    boolean fresh = changedParts[0] > 0 || pose != grid.pose();
    pose = grid.pose();
    complete &= !fresh;
    return fresh;
  }

  private void vertexStages(Pass pass) {
    layout.exchange(
        state.of(pass),
        state.size(),
        () -> layout.forEachPart((p, from, to) -> toPrimitives.run(pass, from, to)));
    toPrimitives.run(pass, layout.vertices(), grid.topology.vertices);
    layout.forEachPart(
        (p, from, to) -> {
          for (int start = from; start < to; start += CHUNK) {
            int end = Math.min(start + CHUNK, to);
            sumGradients.compute(primitives.of(pass), gradients.of(pass), start, end);
            sources.run(pass, start, end);
          }
        });
  }

  /** The open faces come last, as they need the walls' force. Each part then runs one more task. */
  private void fluxStages(Pass pass, Layout.Task last) {
    Layout.Task interior =
        (p, from, to) -> parts[p].edgeFluxes.run(pass, 0, parts[p].edges.interior);
    Layout.Task rest =
        (p, from, to) -> {
          Part part = parts[p];
          part.edgeFluxes.run(pass, part.edges.interior, part.edges.count);
          part.quadratic.ifPresent(kernel -> kernel.run(pass, 0, part.edges.count));
          part.closed.run(pass, 0, grid.boundaries[p].closed.vertices().length);
          part.walls.run(pass, 0, grid.boundaries[p].walls.vertices().length);
          frameSources.ifPresent(kernel -> kernel.run(pass, from, to));
        };
    if (layout.ranks().count() == 1) {
      layout.forEachPart(
          (p, from, to) -> {
            interior.run(p, from, to);
            rest.run(p, from, to);
          });
    } else {
      layout.exchange(gradients.of(pass), gradients.size(), () -> layout.forEachPart(interior));
      layout.forEachPart(rest);
    }
    if (grid.body.isSeen()) {
      double[] force = grid.body.force.of(pass);
      Arrays.fill(force, 0);
      sumForces.run(pass, 0, grid.surface.solidFaces);
      layout.ranks().sum(force, force.length);
    }
    layout.forEachPart(
        (p, from, to) -> {
          parts[p].open.run(pass, 0, grid.boundaries[p].open.vertices().length);
          last.run(p, from, to);
        });
  }

  private Part bind(int p) {
    FlowKernels kernels = grid.physics.kernels;
    FlowKernels.Gas gas = grid.physics.gas;
    Records model = grid.physics.model;
    Edges edges = grid.topology.edges[p];
    BoundaryFaces faces = grid.boundaries[p];
    // Agglomerates have no gradients to form it from.
    boolean quadratic = grid.physics.quadraticStress && grid.topology.level == 0;
    int[] open = faces.open.vertices();
    return new Part(
        edges,
        kernels.edgeFluxes(
            edges.first,
            edges.second,
            gas,
            model,
            grid.scheme,
            grid.metrics.edges[p],
            primitives,
            gradients,
            outflow),
        quadratic
            ? Optional.of(
                kernels.quadraticFluxes(
                    edges.first,
                    edges.second,
                    grid.metrics.edges[p],
                    primitives,
                    gradients,
                    outflow))
            : Optional.empty(),
        kernels.closedFluxes(faces.closed.vertices(), faces.closed.records(), primitives, outflow),
        kernels.wallFluxes(
            faces.walls.vertices(),
            gas,
            model,
            faces.walls.records(),
            primitives,
            gradients,
            outflow),
        kernels.openFluxes(
            open,
            new int[open.length],
            gas,
            model,
            faces.open.records(),
            primitives,
            grid.body.force,
            outflow));
  }
}
