package dev.burnish.rans.internal.scheme;

import dev.burnish.kernelgen.runtime.Pass;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.internal.grid.Cells;
import dev.burnish.rans.internal.grid.Cutout;
import dev.burnish.rans.internal.grid.Dual;
import dev.burnish.rans.internal.grid.Extents;
import dev.burnish.rans.internal.grid.Metrics;
import dev.burnish.rans.internal.grid.Placed;
import dev.burnish.rans.internal.grid.Topology;
import dev.burnish.rans.internal.physics.Flight;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.internal.physics.Pose;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.rans.kernels.FlowKernels.Frame;
import dev.burnish.rans.kernels.FlowKernels.Scheme;
import dev.burnish.spi.Agglomeration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A grid with all that the kernels need of it: its metrics, boundaries and scheme. It has no state.
 */
public final class Discretisation {
  public final Physics physics;
  public final Topology topology;
  public final Metrics metrics;
  public final Surface surface;

  /** Those of each part. */
  public final Constraints[] constraints;

  public final Passages passages;
  final BoundaryFaces[] boundaries;
  final Optional<Rings> rings;
  final WallLaw wallLaw;
  final FarBody body;
  final Scheme scheme;
  final FlowKernels.Number volumes;

  /** That of a steady flow on a turning grid. */
  final Optional<Frame> frame;

  private final Flight flight;
  private Pose followed;

  /** Collective. */
  public Discretisation(
      Physics physics, Flight flight, Topology topology, Dual dual, Scheme scheme) {
    this(
        physics,
        flight,
        topology,
        new Metrics(topology, dual, physics),
        new FarBody(physics, topology, dual.cells()),
        scheme);
    followMetrics(followed);
  }

  private Discretisation(
      Physics physics,
      Flight flight,
      Topology topology,
      Metrics metrics,
      FarBody body,
      Scheme scheme) {
    this.physics = physics;
    this.flight = flight;
    this.topology = topology;
    this.scheme = scheme;
    this.metrics = metrics;
    Mirrors mirrors = new Mirrors(topology, metrics.cells);
    surface = new Surface(physics, topology, metrics, mirrors);
    this.body = body;
    volumes = new FlowKernels.Number(physics.kernels, metrics.cells.volumes());
    constraints = new Constraints[topology.layout.parts()];
    boundaries = new BoundaryFaces[constraints.length];
    topology.layout.forEachPart(
        (p, from, to) -> {
          constraints[p] = new Constraints(physics, topology, metrics, mirrors, from, to);
          boundaries[p] = new BoundaryFaces(physics, topology, metrics.cells, from, to);
        });
    passages = new Passages(physics, topology, metrics.cells, boundaries);
    rings = Rings.of(physics, topology, metrics);
    wallLaw = new WallLaw(physics, topology, metrics);
    followed = follow(flight.pose());
    Frame turning = new Frame(physics.kernels, 1);
    for (int k = 0; k < physics.dim; k++) {
      followed.spin.cross(Vec.axis(k)).writeRow(turning.turning, 0, k, physics.dim);
    }
    frame = physics.steady && physics.motion.rotates() ? Optional.of(turning) : Optional.empty();
  }

  /** Collective. Returns that of some agglomerates, which is first-order upwind. */
  public Discretisation coarsen(Agglomeration agglomeration) {
    Scheme upwind = new Scheme(physics.kernels, 1);
    upwind.upwind.set(0.5);
    upwind.acousticFloor.set(0.2);
    upwind.convectiveFloor.set(0.1);
    Topology coarse = topology.coarsen(agglomeration);
    return new Discretisation(physics, flight, coarse, coarse.merge(metrics), upwind);
  }

  /** Returns that of some owned vertices alone, with no boundaries but walls and mirrors. */
  public Discretisation within(int[] vertices) {
    Cutout cutout = new Cutout(physics.processor, metrics, vertices);
    Discretisation part =
        new Discretisation(physics, flight, cutout.topology, cutout.dual(), scheme);
    for (int v = 0; v < vertices.length; v++) {
      part.metrics.vertices.tripped.set(v, metrics.vertices.tripped.get(vertices[v]));
    }
    return part;
  }

  /** Collective. Returns that of a steady flow in another freestream, with the same metrics. */
  public Discretisation at(Freestream freestream) {
    Physics other = physics.at(freestream);
    FarBody itsBody = new FarBody(other, topology, metrics.cells);
    return new Discretisation(other, new Flight(other), topology, metrics, itsBody, scheme);
  }

  /** Collective. Returns one whose {@link #placed} records are filled anew from the same arrays. */
  public Discretisation refilled() {
    return new Discretisation(physics, flight, topology, metrics, body, scheme);
  }

  /** Returns the records that plain Java fills from the grid; a shape's gradient needs them all. */
  public List<Placed> placed() {
    List<Placed> all = new ArrayList<>(List.of(new Placed(surface.vertices, surface.faces)));
    for (int p = 0; p < boundaries.length; p++) {
      all.add(constraints[p].placed());
      all.add(new Placed(boundaries[p].closed.vertices(), boundaries[p].closed.records()));
      all.add(new Placed(boundaries[p].open.vertices(), boundaries[p].open.records()));
    }
    passages.driven.ifPresent(faces -> all.add(new Placed(faces.list.vertices, faces.records)));
    passages.disks.ifPresent(faces -> all.add(new Placed(faces.list.vertices, faces.records)));
    rings.ifPresent(
        own -> all.add(new Placed(IntStream.range(0, topology.vertices).toArray(), own.records)));
    return all;
  }

  /** Returns the extents of the walls, if the far field depends on them. */
  public Optional<Extents> seenExtents() {
    return body.isSeen() ? Optional.of(body.extents) : Optional.empty();
  }

  /**
   * Collective: passes on the adjoints of records that are copies or sums of the grid's numbers.
   */
  public void pullBackCopies(Cells byCells) {
    Arrays.setAll(byCells.volumes(), v -> byCells.volumes()[v] + volumes.adjoints()[v]);
    rings.ifPresent(own -> own.sumSections(Pass.SENSITIVITIES));
    wallLaw.pullBack(byCells.wallDistance());
  }

  /** Returns the freestream, at the angle to which the wind has been turned. */
  public Freestream freestream() {
    return flight.freestream();
  }

  /** Brings all that depends on the grid's motion and the wind up to date, and returns the pose. */
  @SuppressWarnings("ReferenceEquality") // Each move makes a new pose.
  public Pose pose() {
    if (followed != flight.pose()) {
      followed = follow(flight.pose());
      followMetrics(followed);
    }
    return followed;
  }

  /** Returns the freestream at every vertex; for an impulsive start, with the walls' conditions. */
  public double[] freestream(boolean impulsive) {
    Pose pose = pose();
    FlowKernels.Stream stream = new FlowKernels.Stream(physics.kernels, 1);
    pose.toGrid(pose.wind.along()).times(physics.freestream.mach()).write(stream.velocity, 0);
    stream.impulsive.set(impulsive ? 1 : 0);
    FlowKernels.State state = physics.state(topology.layout.newVector());
    physics
        .kernels
        .fillStream(physics.gas, physics.model, stream, metrics.vertices, state)
        .run(0, topology.images.first());
    for (int p = 0; impulsive && p < constraints.length; p++) {
      constraints[p].impose(state);
    }
    return state.values;
  }

  private void followMetrics(Pose pose) {
    if (physics.moving) {
      topology.layout.forEachPart((p, from, to) -> metrics.follow(pose, p, from, to));
    }
  }

  private Pose follow(Pose pose) {
    surface.follow(pose);
    passages.follow(pose);
    topology.layout.forEachPart(
        (p, from, to) -> {
          boundaries[p].follow(pose, body);
          constraints[p].follow(pose);
        });
    return pose;
  }
}
