package dev.burnish.rans.internal.scheme;

import dev.burnish.kernelgen.runtime.Kernel;
import dev.burnish.kernelgen.runtime.Pass;
import dev.burnish.kernelgen.runtime.Records;
import dev.burnish.rans.internal.grid.Edges;
import dev.burnish.rans.internal.physics.Pose;
import dev.burnish.rans.kernels.FlowKernels.Gradient;
import dev.burnish.rans.kernels.FlowKernels.Primitive;
import dev.burnish.rans.kernels.FlowKernels.State;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Operator;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The net outflow of every control volume. Its {@link Terms} are stated once. They run forwards on
 * the values at a state, or on their tangents, which gives J·v; and backwards for its transpose.
 *
 * <p>Solvers ask several things about one state in a row, so its values stay until another comes.
 */
public final class Balance {
  /**
   * The edges of a larger grid compute their slopes anew in each product, and so do the vertices of
   * a still larger one. In lanes that is as quick as reading them from beyond the cache.
   */
  private static final long SLOPE_BYTES_IN_LANES = 100_000_000;

  /** In plain loops, reading them is over twice as quick, so only memory sets a bound. */
  private static final long SLOPE_BYTES_IN_PLAIN_LOOPS = 800_000_000;

  /** A copy of the last state, and what follows from it. */
  public final State state;

  public final Primitive primitives;
  public final Gradient gradients;

  /** With no row replaced by a wall's condition. */
  public final State outflow;

  private final Discretisation grid;
  private final Layout layout;
  private final Terms terms;
  private final Stage atVertices;
  private final Stage gradientsToHalo;
  private final Stage throughFaces;
  private final Stage rows;

  /** What lies between the state and the outflow; none before the first derivative. */
  private List<Records> between = List.of();

  private double[] outflowAdjoints = {};

  /** The pose that the values are of; none before the first state. */
  private @Nullable Pose pose;

  /** Whether the outflow holds the state's fluxes as well as its sources. */
  private boolean complete;

  public Balance(Discretisation grid) {
    this(grid, true);
  }

  private Balance(Discretisation grid, boolean room) {
    this.grid = grid;
    layout = grid.topology.layout;
    terms = new Terms(grid, room);
    state = terms.state;
    primitives = terms.primitives;
    gradients = terms.gradients;
    outflow = terms.outflow;
    atVertices = terms.atVertices();
    gradientsToHalo = terms.exchange(gradients);
    throughFaces = terms.throughFaces();
    rows = terms.rows();
  }

  /** Returns one with no room for a state, which only tells its constants. */
  public static Balance hollow(Discretisation grid) {
    return new Balance(grid, false);
  }

  /** Makes the primitives and gradients those of a state. */
  public void prepare(double[] given) {
    if (take(given)) {
      atVertices.forward(Pass.VALUES);
      gradientsToHalo.forward(Pass.VALUES);
    }
  }

  /** Makes the outflow that of a state too. */
  public void sum(double[] given) {
    if (take(given)) {
      atVertices.forward(Pass.VALUES);
    }
    if (!complete) {
      throughFaces.forward(Pass.VALUES);
      complete = true;
    }
  }

  /** Writes the outflow of a state, with the rows that walls and mirrors replace. */
  public void residual(double[] given, double[] residual) {
    int n = state.size();
    State replaced = grid.physics.state(residual);
    sum(given);
    layout.forEachPart(
        (p, from, to) -> {
          System.arraycopy(outflow.values, from * n, residual, from * n, (to - from) * n);
          grid.constraints[p].rows(state, replaced).run(Pass.VALUES);
        });
  }

  /** Returns the product with the derivative of the {@link #residual} at a state. */
  public Operator linearize(double[] given) {
    takeSlopes(given);
    return (direction, product) -> {
      state.setTangents(direction);
      outflow.setTangents(product);
      atVertices.forward(Pass.TANGENTS);
      throughFaces.forward(Pass.TANGENTS);
      rows.forward(Pass.TANGENTS);
    };
  }

  /** Returns the product with the transpose of that derivative. */
  public Operator linearizeTransposed(double[] given) {
    takeSlopes(given);
    return (weights, product) -> backward(Pass.ADJOINTS, weights, () -> {}, product);
  }

  /**
   * Writes the derivative of weights · R by the state. For sensitivities, the adjoints of the
   * {@link #constants} become its derivatives by those.
   */
  public void pullBack(Pass pass, double[] given, double[] weights, double[] byState) {
    pullBack(pass, given, weights, () -> {}, byState);
  }

  /**
   * The same, for that plus some number that is read from the balance.
   *
   * @param reading adds the derivatives of that number to the adjoints of what it reads
   */
  public void pullBack(
      Pass pass, double[] given, double[] weights, Runnable reading, double[] byState) {
    if (pass == Pass.SENSITIVITIES) {
      sum(given);
      constants().forEach(records -> Arrays.fill(records.adjoints(), 0));
    } else {
      takeSlopes(given);
    }
    backward(pass, weights, reading, byState);
  }

  /**
   * Returns all records that the residual or a force reads and no state changes. Their order is the
   * same for each discretisation of one topology with the same features.
   */
  public List<Records> constants() {
    return Stream.concat(
            Stream.of(grid.metrics.weights, grid.surface.faces, grid.volumes),
            kernels().flatMap(kernel -> kernel.constants().stream()))
        .distinct()
        .toList();
  }

  /** Returns the number of its kernels. */
  public long terms() {
    return kernels().count();
  }

  private void backward(Pass pass, double[] weights, Runnable reading, double[] byState) {
    allowDerivatives();
    if (outflowAdjoints.length == 0) {
      outflowAdjoints = new double[grid.topology.vertices * state.size()];
    }
    state.setTangents(byState);
    outflow.setTangents(outflowAdjoints);
    layout.copy(weights, outflowAdjoints);
    Arrays.fill(outflowAdjoints, layout.vertices() * state.size(), outflowAdjoints.length, 0);
    layout.forEachPart(
        (p, from, to) -> {
          clearShare(p, byState);
          between.forEach(records -> clearShare(p, records.adjoints()));
        });
    rows.backward(pass);
    reading.run();
    throughFaces.backward(pass);
    atVertices.backward(pass);
  }

  private void clearShare(int part, double[] array) {
    long length = array.length;
    int parts = layout.parts();
    Arrays.fill(array, (int) (length * part / parts), (int) (length * (part + 1) / parts), 0);
  }

  private void takeSlopes(double[] given) {
    allowDerivatives();
    sum(given);
    terms.toPrimitives.linearize(terms.haloPrimitives.from(), terms.haloPrimitives.to());
    layout.forEachPart(
        (p, from, to) -> {
          terms.toPrimitives.linearize(from, to);
          terms.sources.linearize(from, to);
          terms.edgeFluxes.kernels().get(p).linearize(0, grid.topology.edges[p].count);
        });
  }

  private void allowDerivatives() {
    if (between.isEmpty()) {
      allowDerivatives(
          layout.kernels() == Kernels.VECTOR ? SLOPE_BYTES_IN_LANES : SLOPE_BYTES_IN_PLAIN_LOOPS);
    }
  }

  /** Makes room for them. The vertices, and then the edges, keep slopes of up to these bytes. */
  public void allowDerivatives(long mostBytes) {
    between =
        kernels()
            .flatMap(kernel -> kernel.variables().stream())
            .filter(records -> !records.equals(state) && !records.equals(outflow))
            .distinct()
            .toList();
    between.forEach(records -> records.setTangents(new double[records.values.length]));
    int vertices = grid.topology.vertices;
    if (vertices * (terms.toPrimitives.slopeBytes() + terms.sources.slopeBytes()) <= mostBytes) {
      terms.toPrimitives.keepSlopes(vertices);
      terms.sources.keepSlopes(vertices);
      List<Kernel> fluxes = terms.edgeFluxes.kernels();
      Edges[] edges = grid.topology.edges;
      long count = (grid.topology.structure.sparsity().columns().length - vertices) / 2L;
      if (count * fluxes.get(0).slopeBytes() <= mostBytes) {
        layout.forEachPart((p, from, to) -> fluxes.get(p).keepSlopes(edges[p].count));
      }
    }
  }

  private Stream<Kernel> kernels() {
    return Stage.Sequence.of(atVertices, throughFaces, rows).kernels().stream();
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
}
