package dev.burnish.rans.internal.scheme;

import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.BoundaryCondition.Outside.Given;
import dev.burnish.rans.MassFlowOpening;
import dev.burnish.rans.ProfiledInflow;
import dev.burnish.rans.VelocityInflow;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.internal.grid.Patch;
import dev.burnish.rans.internal.grid.Topology;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.internal.physics.Pose;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.rans.kernels.FlowKernels.DrivenFace;
import dev.burnish.rans.kernels.FlowKernels.Passage;
import dev.burnish.rans.kernels.FlowKernels.Primitive;
import dev.burnish.rans.kernels.FlowKernels.State;
import dev.burnish.spi.BadInputException;

/** A rank's faces with a given velocity or mass flow; see {@code openings.phys}. */
final class DrivenFaces {
  final FaceList list;
  final DrivenFace records;

  private final Physics physics;
  private final Topology topology;

  /** By patch, as the residual last summed them. */
  private final Passage passages;

  /** By patch, with the areas alone. */
  private final Passage areas;

  DrivenFaces(Physics physics, Topology topology, BoundaryFaces[] parts) {
    this.physics = physics;
    this.topology = topology;
    list = new FaceList(parts, part -> part.drivenFaces);
    records = new DrivenFace(physics.kernels, list.count());
    passages = new Passage(physics.kernels, topology.patches.size());
    areas = new Passage(physics.kernels, topology.patches.size());
  }

  static boolean takes(BoundaryCondition condition) {
    return condition instanceof VelocityInflow
        || condition instanceof MassFlowOpening
        || (condition instanceof ProfiledInflow profile && profile.given() != Given.TOTALS);
  }

  /** Collective. */
  void follow(Pose pose) {
    int patches = topology.patches.size();
    // For each patch, the area that gas enters, and then that which it leaves.
    double[] sums = new double[2 * patches];
    for (int f = 0; f < list.count(); f++) {
      describe(f, pose);
      double inward = -Vec.of(records.velocity, f).dot(Vec.of(records.normal, f));
      sums[list.patches[f] + (inward < 0 ? patches : 0)] += Math.abs(inward) * records.area.get(f);
    }
    topology.layout.ranks().sum(sums, sums.length);
    for (int p = 0; p < patches; p++) {
      Patch patch = topology.patches.get(p);
      boolean metered = patch.condition() instanceof MassFlowOpening.In;
      boolean enters =
          takes(patch.condition()) && !(patch.condition() instanceof MassFlowOpening.Out);
      if (enters && topology.level == 0 && sums[p] <= 1e-9 * sums[patches + p]) {
        throw new BadInputException(
            "no gas enters through the inflow \"%s\", as its %s does not point into the mesh"
                .formatted(patch.name(), metered ? "direction" : "velocity"));
      }
      areas.area.set(p, metered ? sums[p] : 1);
    }
  }

  void addTo(Terms terms) {
    FlowKernels kernels = physics.kernels;
    terms.sum(
        passages,
        kernels.sumPassages(
            list.vertices, list.patches, physics.gas, records, terms.primitives, passages),
        list.count());
    terms.add(
        Terms.When.AFTER_SUMS,
        Term.ofFaces(
            topology.layout,
            part ->
                new Term.Items(
                    kernels.drivenFluxes(
                        list.share(list.vertices, part),
                        list.numbers(part),
                        list.share(list.patches, part),
                        physics.gas,
                        physics.model,
                        records,
                        terms.primitives,
                        passages,
                        terms.outflow),
                    list.numbers(part).length)));
  }

  Term.Items shears(Terms terms, int part) {
    int[] vertices = list.share(list.vertices, part);
    return new Term.Items(
        physics.kernels.drivenShears(
            vertices,
            list.numbers(part),
            physics.gas,
            records,
            terms.primitives,
            terms.gradients,
            terms.outflow),
        vertices.length);
  }

  void addBlocks(int part, State state, float[] matrix) {
    int[] vertices = list.share(list.vertices, part);
    physics
        .kernels
        .drivenBlocks(
            vertices,
            list.numbers(part),
            list.share(list.patches, part),
            Topology.renumbered(vertices, topology.diagonals),
            physics.gas,
            physics.model,
            records,
            areas,
            state,
            matrix)
        .run(0, vertices.length);
  }

  void measure(Primitive primitives, FlowKernels.Throughflow flows) {
    physics
        .kernels
        .drivenThroughflows(
            list.vertices,
            list.patches,
            physics.gas,
            physics.model,
            records,
            primitives,
            passages,
            flows)
        .run(0, list.count());
  }

  private void describe(int f, Pose pose) {
    BoundaryFaces.Face face = list.faces.get(f);
    face.place(pose, f, records.normal, records.area, records.sweep);
    BoundaryCondition.Outside outside = face.outside(physics, pose, Vec.of(records.normal, f));
    Given given = outside.given();
    records.leaves.set(f, given == Given.MASS_OUTFLOW ? 1 : 0);
    records.metered.set(f, given == Given.MASS_INFLOW ? 1 : 0);
    records.massFlow.set(
        f, face.condition() instanceof MassFlowOpening fixed ? fixed.massFlow() : 0);
    records.temperature.set(
        f,
        given == Given.MASS_OUTFLOW
            ? BoundaryFaces.totalTemperature(physics)
            : outside.temperatureRatio());
    records.density.set(
        f, given == Given.MASS_FLUX ? outside.pressureRatio() / outside.temperatureRatio() : 0);
    pose.toGrid(Pose.vec(outside.velocity())).write(records.velocity, f);
  }
}
