package dev.burnish.rans.internal.scheme;

import dev.burnish.rans.ActuatorDisk;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.ProfiledInflow;
import dev.burnish.rans.Throughflow;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.internal.grid.Cells;
import dev.burnish.rans.internal.grid.Patch;
import dev.burnish.rans.internal.grid.Topology;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.internal.physics.Pose;
import dev.burnish.rans.kernels.FlowKernels;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The openings that need a sum over their faces, and the measure of what passes through any. */
public final class Passages {
  final Optional<DrivenFaces> driven;
  final Optional<DiskFaces> disks;

  /** Collective. */
  Passages(Physics physics, Topology topology, Cells cells, BoundaryFaces[] parts) {
    List<BoundaryCondition> all = topology.patches.stream().map(Patch::condition).toList();
    driven =
        all.stream().anyMatch(DrivenFaces::takes)
            ? Optional.of(new DrivenFaces(physics, topology, parts))
            : Optional.empty();
    disks =
        topology.level == 0 && all.stream().anyMatch(ActuatorDisk.class::isInstance)
            ? Optional.of(new DiskFaces(physics, topology, cells, parts))
            : Optional.empty();
  }

  /** Collective. */
  void follow(Pose pose) {
    driven.ifPresent(faces -> faces.follow(pose));
    disks.ifPresent(faces -> faces.follow(pose));
  }

  void addTo(Terms terms) {
    driven.ifPresent(faces -> faces.addTo(terms));
    disks.ifPresent(faces -> faces.addTo(terms));
    Topology topology = terms.grid.topology;
    boolean profiled =
        topology.patches.stream().anyMatch(patch -> patch.condition() instanceof ProfiledInflow);
    if ((driven.isPresent() || profiled)
        && topology.level == 0
        && terms.grid.physics.equations != Equations.EULER) {
      terms.add(Terms.When.FLUXES, Term.ofFaces(topology.layout, part -> openShears(terms, part)));
      driven.ifPresent(
          faces ->
              terms.add(
                  Terms.When.FLUXES,
                  Term.ofFaces(topology.layout, part -> faces.shears(terms, part))));
    }
  }

  private static Term.Items openShears(Terms terms, int part) {
    var open = terms.grid.boundaries[part].open;
    return new Term.Items(
        terms.grid.physics.kernels.openShears(
            open.vertices(),
            terms.grid.physics.gas,
            open.records(),
            terms.primitives,
            terms.gradients,
            terms.outflow),
        open.vertices().length);
  }

  void addBlocks(int part, FlowKernels.State state, float[] matrix) {
    driven.ifPresent(faces -> faces.addBlocks(part, state, matrix));
    disks.ifPresent(faces -> faces.addBlocks(part, state, matrix));
  }

  /** Collective. Takes the primitives of a balance that has just been summed. */
  public Map<String, Throughflow> measure(Discretisation grid, FlowKernels.Primitive primitives) {
    Physics physics = grid.physics;
    List<Patch> patches = grid.topology.patches;
    FlowKernels.Throughflow sums = new FlowKernels.Throughflow(physics.kernels, patches.size());
    for (BoundaryFaces part : grid.boundaries) {
      int[] vertices = part.open.vertices();
      physics
          .kernels
          .openThroughflows(
              vertices,
              new int[vertices.length],
              part.openFaces.stream().mapToInt(BoundaryFaces.Face::patch).toArray(),
              physics.gas,
              physics.model,
              part.open.records(),
              primitives,
              grid.body.force,
              sums)
          .run(0, vertices.length);
    }
    driven.ifPresent(faces -> faces.measure(primitives, sums));
    disks.ifPresent(faces -> faces.measure(primitives, sums));
    grid.topology.layout.ranks().sum(sums.values, sums.values.length);
    Map<String, Throughflow> flows = new LinkedHashMap<>();
    for (int p = 0; p < patches.size(); p++) {
      double weight = sums.weight.get(p);
      Vec momentum = grid.pose().toFixed(Vec.of(sums.momentum, p)).times(-1);
      if (patches.get(p).condition() instanceof BoundaryCondition.Opening) {
        flows.put(
            patches.get(p).name(),
            new Throughflow(
                -sums.mass.get(p),
                Pose.triple(
                    physics.freestream.axisymmetric() ? new Vec(momentum.x(), 0, 0) : momentum),
                -sums.energy.get(p),
                sums.area.get(p),
                sums.totalPressure.get(p) / weight,
                sums.totalTemperature.get(p) / weight,
                sums.mach.get(p) / weight));
      }
    }
    return flows;
  }
}
