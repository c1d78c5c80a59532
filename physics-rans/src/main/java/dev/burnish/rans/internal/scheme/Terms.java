package dev.burnish.rans.internal.scheme;

import dev.burnish.kernelgen.runtime.Kernel;
import dev.burnish.kernelgen.runtime.Records;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.rans.kernels.FlowKernels.Gradient;
import dev.burnish.rans.kernels.FlowKernels.Primitive;
import dev.burnish.rans.kernels.FlowKernels.State;
import dev.burnish.spi.Layout;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The kernels of a {@link Balance}, and when each runs. A feature adds its own in {@link
 * #contributions}, and so gets its tangents, adjoints and sensitivities. It marks as varying all
 * that depends on the state, and overwrites nothing that a nonlinear kernel has read.
 */
public final class Terms {
  /** The places for a term, in their order. */
  public enum When {
    /** After the gradients' sums and before the sources. It reads no other part's gradients. */
    GRADIENTS,
    /** After the gradients and the sources, and before the gradients go to the halo. */
    CLOSURES,
    /** Once the halo has them. */
    FLUXES,
    /** After the {@linkplain #sum sums}, and before walls replace their rows. */
    AFTER_SUMS
  }

  public final Discretisation grid;
  public final State state;
  public final Primitive primitives;
  public final Gradient gradients;
  public final State outflow;

  final Kernel toPrimitives;
  final Term.Items haloPrimitives;
  final Kernel sources;
  final EdgeTerm edgeFluxes;

  private final Layout layout;
  private final Physics physics;
  private final FlowKernels kernels;
  private final Map<When, List<Term>> added = new EnumMap<>(When.class);
  private final List<Stage> sums = new ArrayList<>();
  private final Map<Records, List<Stage>> afterExchanges = new HashMap<>();

  /** Without room for a state, its kernels cannot run, and only tell their constants. */
  Terms(Discretisation grid, boolean room) {
    this.grid = grid;
    layout = grid.topology.layout;
    physics = grid.physics;
    kernels = physics.kernels;
    int vertices = room ? grid.topology.vertices : 0;
    state = new State(kernels, vertices);
    outflow = new State(kernels, vertices);
    primitives = new Primitive(kernels, vertices + Gradients.SPARE_VERTICES);
    gradients = new Gradient(kernels, vertices);
    toPrimitives = kernels.primitives(physics.gas, state, primitives);
    haloPrimitives =
        new Term.Items(toPrimitives, layout.vertices(), layout.vertices() + layout.haloVertices());
    sources =
        kernels.sources(
            physics.gas, physics.model, grid.metrics.vertices, primitives, gradients, outflow);
    edgeFluxes = EdgeTerm.all(grid.topology, this::edgeFluxes);
    add(When.FLUXES, edgeFluxes.cut());
    contributions();
  }

  private void contributions() {
    ImageTerms.addTo(this);
    // Agglomerates have no gradients to form it from.
    if (physics.quadraticStress && grid.topology.level == 0) {
      add(When.FLUXES, Term.ofEdges(grid.topology, this::quadraticFluxes));
    }
    add(When.FLUXES, Term.ofFaces(layout, this::closedFluxes));
    add(When.FLUXES, Term.ofFaces(layout, this::wallFluxes));
    grid.frame.ifPresent(this::addFrame);
    if (grid.body.isSeen()) {
      sum(grid.body.force, forceOnWalls(), grid.surface.solidFaces);
    }
    add(When.AFTER_SUMS, Term.ofFaces(layout, this::openFluxes));
    grid.wallLaw.addTo(this);
    grid.passages.addTo(this);
    grid.rings.ifPresent(rings -> rings.addTo(this));
  }

  public void add(When when, Term term) {
    added.computeIfAbsent(when, unused -> new ArrayList<>()).add(term);
  }

  /** After the fluxes, makes some records the sums of what a kernel adds to them on all ranks. */
  public void sum(Records totals, Kernel kernel, int items) {
    sums.add(new Stage.Sum(layout, totals, new Term.Items(kernel, items)));
  }

  /** Runs a kernel on one thread whenever the halo's state, primitives or gradients are new. */
  public void afterExchange(Records exchanged, Term.Items items) {
    afterExchanges
        .computeIfAbsent(exchanged, unused -> new ArrayList<>())
        .add(new Stage.Serial(items));
  }

  /** Returns what leads from the state to the primitives, gradients, closures and sources. */
  Stage atVertices() {
    Gradients stencils =
        Gradients.of(
            layout.kernels(), kernels, grid.topology.structure.sparsity(), grid.metrics.weights);
    GradientTerm slopes = new GradientTerm(stencils, primitives, gradients);
    return Stage.Sequence.of(
        exchange(state, Term.ofVertices(toPrimitives)),
        new Stage.Serial(haloPrimitives),
        afterExchangeOf(primitives),
        added.containsKey(When.GRADIENTS)
            ? Stage.Sequence.of(
                inParts(slopes), inParts(When.GRADIENTS), inParts(Term.ofVertices(sources)))
            : inParts(slopes.interleavedWith(Term.ofVertices(sources))),
        inParts(When.CLOSURES));
  }

  /** Returns what leads on from those to the outflow. */
  Stage throughFaces() {
    return Stage.Sequence.of(
        exchange(gradients, edgeFluxes.interior()),
        inParts(When.FLUXES),
        new Stage.Sequence(sums),
        inParts(When.AFTER_SUMS));
  }

  /** Returns what replaces the rows of walls and mirrors in the outflow. */
  Stage rows() {
    return inParts(Term.ofFaces(layout, p -> grid.constraints[p].rows(state, outflow)));
  }

  Stage exchange(Records records, Term... meanwhile) {
    return Stage.Sequence.of(
        new Stage.Exchange(layout, records, inParts(meanwhile)), afterExchangeOf(records));
  }

  private Stage afterExchangeOf(Records records) {
    return new Stage.Sequence(afterExchanges.getOrDefault(records, List.of()));
  }

  private Stage inParts(Term... terms) {
    return new Stage.InParts(layout, List.of(terms));
  }

  private Stage inParts(When when) {
    return new Stage.InParts(layout, added.getOrDefault(when, List.of()));
  }

  private Kernel edgeFluxes(int part, int[] first, int[] second) {
    return kernels.edgeFluxes(
        first,
        second,
        physics.gas,
        physics.model,
        grid.scheme,
        grid.metrics.edges[part],
        primitives,
        gradients,
        outflow);
  }

  private Kernel quadraticFluxes(int part, int[] first, int[] second) {
    return kernels.quadraticFluxes(
        first, second, grid.metrics.edges[part], primitives, gradients, outflow);
  }

  private Term.Items closedFluxes(int part) {
    var faces = grid.boundaries[part].closed;
    return new Term.Items(
        kernels.closedFluxes(faces.vertices(), faces.records(), primitives, outflow),
        faces.vertices().length);
  }

  private Term.Items wallFluxes(int part) {
    var faces = grid.boundaries[part].walls;
    return new Term.Items(
        kernels.wallFluxes(
            faces.vertices(),
            physics.gas,
            physics.model,
            faces.records(),
            primitives,
            gradients,
            outflow),
        faces.vertices().length);
  }

  private void addFrame(FlowKernels.Frame frame) {
    add(When.FLUXES, Term.ofVertices(kernels.frameSources(frame, grid.volumes, state, outflow)));
  }

  private Kernel forceOnWalls() {
    Surface surface = grid.surface;
    return kernels.sumForces(
        surface.vertices,
        new int[surface.solidFaces],
        physics.gas,
        surface.faces,
        primitives,
        outflow,
        grid.body.force);
  }

  private Term.Items openFluxes(int part) {
    var faces = grid.boundaries[part].open;
    int count = faces.vertices().length;
    return new Term.Items(
        kernels.openFluxes(
            faces.vertices(),
            new int[count],
            physics.gas,
            physics.model,
            faces.records(),
            primitives,
            grid.body.force,
            outflow),
        count);
  }
}
