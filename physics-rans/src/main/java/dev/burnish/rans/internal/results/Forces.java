package dev.burnish.rans.internal.results;

import dev.burnish.kernelgen.runtime.Kernel;
import dev.burnish.kernelgen.runtime.Pass;
import dev.burnish.kernelgen.runtime.Records;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.Quantity;
import dev.burnish.rans.Reference;
import dev.burnish.rans.SurfacePoint;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.internal.grid.Patch;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.internal.physics.Pose;
import dev.burnish.rans.internal.scheme.Balance;
import dev.burnish.rans.internal.scheme.Discretisation;
import dev.burnish.rans.internal.scheme.Surface;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.spi.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The forces and wall stresses of a balance that has been summed. All of it is collective. */
public final class Forces {
  private final Discretisation grid;
  private final Physics physics;
  private final Surface surface;
  private final Ranks ranks;
  private final FlowKernels.Primitive primitives;
  private final int[] above;
  private final FlowKernels.Load loads;
  private final Kernel toLoads;

  public Forces(Discretisation grid, Balance balance) {
    this.grid = grid;
    physics = grid.physics;
    surface = grid.surface;
    ranks = grid.topology.layout.ranks();
    primitives = balance.primitives;
    above = Arrays.stream(surface.vertices).map(grid.metrics::above).toArray();
    loads = new FlowKernels.Load(physics.kernels, above.length);
    toLoads =
        physics.kernels.surfaceLoads(
            surface.vertices,
            above,
            physics.gas,
            surface.faces,
            primitives,
            balance.gradients,
            balance.outflow,
            loads);
  }

  public Coefficients on(Reference reference, Set<String> boundaries) {
    LoadSum pressure = new LoadSum(physics, reference);
    LoadSum viscous = new LoadSum(physics, reference);
    // A fixed order gives the same bits for any set of these names.
    for (String name : new TreeSet<>(boundaries)) {
      Surface.Range range = surface.ranges.get(name);
      if (range == null) {
        continue;
      }
      toLoads.run(range.from(), range.to());
      for (int f = range.from(); f < range.to(); f++) {
        Vec point = pointOf(f);
        Vec friction = Vec.of(loads.friction, f).times(surface.faces.area.get(f));
        viscous.add(point, friction);
        pressure.add(point, Vec.of(loads.force, f).minus(friction));
      }
    }
    LoadSum.sum(ranks, pressure, viscous);
    return new Coefficients(pressure.coefficients(grid.pose()), viscous.coefficients(grid.pose()));
  }

  /** Returns the records that loads read, and no state changes. */
  public List<Records> constants() {
    return toLoads.constants();
  }

  /** Returns the present loads as the coefficients of another freestream. */
  public Coefficients.Part as(
      Physics other, Pose pose, Reference reference, Set<String> boundaries) {
    LoadSum sum = new LoadSum(other, reference);
    for (int f : loaded(boundaries)) {
      sum.add(pointOf(f), Vec.of(loads.force, f));
    }
    LoadSum.sum(ranks, sum);
    return sum.coefficients(pose);
  }

  /** Adds a quantity's derivatives to the adjoints of all that its loads are read from. */
  public void pullBack(Pass pass, Quantity quantity, Reference reference, Set<String> boundaries) {
    FlowKernels.Load weights = new FlowKernels.Load(physics.kernels, loads.adjoints());
    for (int f : loaded(boundaries)) {
      for (int k = 0; k < physics.dim; k++) {
        weights.force.set(f, k, share(quantity, reference, pointOf(f), Vec.axis(k)));
      }
      toLoads.run(pass, f, f + 1);
    }
  }

  /** Returns a quantity's derivative by where each vertex's load acts, in which it is linear. */
  public double[] byPoint(Quantity quantity, Reference reference, Set<String> boundaries) {
    double[] slopes = new double[physics.dim * grid.topology.vertices];
    for (int f : loaded(boundaries)) {
      Vec force = Vec.of(loads.force, f);
      for (int k = 0; k < physics.dim; k++) {
        slopes[physics.dim * surface.vertices[f] + k] +=
            share(quantity, reference, Vec.axis(k), force)
                - share(quantity, reference, Vec.ZERO, force);
      }
    }
    return slopes;
  }

  private double share(Quantity quantity, Reference reference, Vec point, Vec force) {
    LoadSum one = new LoadSum(physics, reference);
    one.add(point, force);
    return quantity.in(one.coefficients(grid.pose()));
  }

  private Vec pointOf(int face) {
    return grid.metrics.cells.point(surface.vertices[face]);
  }

  /** Brings the loads of some boundaries up to date, and returns their faces. */
  private int[] loaded(Set<String> boundaries) {
    IntStream.Builder faces = IntStream.builder();
    surface.ranges.forEach(
        (name, range) -> {
          if (boundaries.contains(name)) {
            toLoads.run(range.from(), range.to());
            IntStream.range(range.from(), range.to()).forEach(faces);
          }
        });
    return faces.build().toArray();
  }

  /** Takes the mesh's number for each vertex. */
  public List<SurfacePoint> surface(int[] meshVertex) {
    List<SurfacePoint> points = new ArrayList<>();
    for (Surface.Range range : surface.ranges.values()) {
      if (range.patch().isSolid()) {
        toLoads.run(range.from(), range.to());
        points.addAll(
            gathered(
                IntStream.range(range.from(), range.to())
                    .mapToObj(f -> point(range.patch(), f, meshVertex))
                    .toList()));
      }
    }
    return points;
  }

  /** Returns the points of all ranks on rank 0, in the mesh's order. */
  private List<SurfacePoint> gathered(List<SurfacePoint> own) {
    if (!ranks.leads()) {
      ranks.send(0, own);
      return List.of();
    }
    List<SurfacePoint> all = new ArrayList<>(own);
    for (int rank = 1; rank < ranks.count(); rank++) {
      for (Object point : (List<?>) ranks.receive(rank)) {
        all.add((SurfacePoint) point);
      }
    }
    all.sort(Comparator.comparingInt(SurfacePoint::vertex));
    return all;
  }

  private SurfacePoint point(Patch patch, int face, int[] meshVertex) {
    int v = surface.vertices[face];
    Vec friction = patch.noSlip() ? grid.pose().toFixed(Vec.of(loads.friction, face)) : Vec.ZERO;
    double height = grid.metrics.cells.wallDistance()[above[face]];
    double wallUnits = Math.sqrt(friction.length() * primitives.rho.get(v)) / primitives.mu.get(v);
    double q = physics.dynamicPressure();
    return new SurfacePoint(
        patch.name(),
        meshVertex[v],
        (primitives.p.get(v) - physics.freestreamPressure()) / q,
        friction.x() / q,
        friction.y() / q,
        friction.z() / q,
        patch.noSlip() ? height * wallUnits : 0);
  }
}
