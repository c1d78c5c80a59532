package dev.burnish.rans.internal.scheme;

import dev.burnish.kernelgen.runtime.Kernel;
import dev.burnish.kernelgen.runtime.Pass;
import dev.burnish.rans.Equations;
import dev.burnish.rans.internal.grid.Cells;
import dev.burnish.rans.internal.grid.Edges;
import dev.burnish.rans.internal.grid.Metrics;
import dev.burnish.rans.internal.grid.Topology;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.kernels.FlowKernels;
import java.util.Optional;

/** The control volumes of an axisymmetric flow; see {@code axisymmetric.phys}. */
final class Rings {
  final FlowKernels.Ring records;

  private final Physics physics;
  private final Topology topology;
  private final Metrics metrics;

  /** A section is summed from the very areas that the fluxes have, so even pressures cancel. */
  private Rings(Physics physics, Topology topology, Metrics metrics) {
    this.physics = physics;
    this.topology = topology;
    Cells cells = metrics.cells;
    this.metrics = metrics;
    records = new FlowKernels.Ring(physics.kernels, topology.vertices);
    sumSections(Pass.VALUES);
    for (int p = 0; p < topology.patches.size(); p++) {
      int[] vertices = topology.patches.get(p).vertices();
      for (int c = 0; c < vertices.length; c++) {
        records.section.set(vertices[c], records.section.get(vertices[c]) + cells.normal(p, c).y());
      }
    }
    for (int v = 0; v < topology.vertices; v++) {
      records.radius.set(v, cells.point(v).y());
      records.volume.set(v, cells.volumes()[v]);
    }
  }

  /** Adds the edges' shares of the sections or, backwards, to the edges' adjoints. */
  void sumSections(Pass pass) {
    for (int part = 0; part < topology.edges.length; part++) {
      Edges edges = topology.edges[part];
      physics
          .kernels
          .sumSections(edges.first, edges.second, metrics.edges[part], records)
          .run(pass, 0, edges.count);
    }
  }

  static Optional<Rings> of(Physics physics, Topology topology, Metrics metrics) {
    return physics.freestream.axisymmetric()
        ? Optional.of(new Rings(physics, topology, metrics))
        : Optional.empty();
  }

  void addTo(Terms terms) {
    FlowKernels kernels = physics.kernels;
    terms.add(
        Terms.When.FLUXES,
        Term.ofVertices(
            kernels.ringSources(records, terms.primitives, terms.gradients, terms.outflow)));
    // Agglomerates have no gradients to form the rest of the divergence from.
    if (physics.equations != Equations.EULER && topology.level == 0) {
      terms.add(
          Terms.When.FLUXES,
          Term.ofEdges(
              topology,
              (part, first, second) ->
                  kernels.ringFluxes(
                      first,
                      second,
                      records,
                      terms.grid.metrics.edges[part],
                      terms.primitives,
                      terms.gradients,
                      terms.outflow)));
    }
  }

  Kernel blocks(FlowKernels.Blend blend, Balance balance, float[] matrix) {
    return physics.kernels.ringBlocks(
        topology.diagonals,
        physics.gas,
        physics.model,
        blend,
        records,
        balance.state,
        balance.gradients,
        matrix);
  }
}
