package dev.burnish.rans.internal.grid;

import dev.burnish.kernelgen.runtime.Kernel;
import dev.burnish.kernelgen.runtime.Pass;
import dev.burnish.rans.kernels.FlowKernels.Fit;
import dev.burnish.rans.kernels.FlowKernels.Weight;

/** How well each vertex's gradient fits a parabola, as the edges need to know of their ends. */
final class Fits {
  /** One for each vertex, halo and images included. */
  final Fit records;

  private final Topology topology;
  private final Geometry geometry;
  private final Weight weights;

  /** Collective. */
  Fits(Topology topology, Geometry geometry, Weight weights) {
    this.topology = topology;
    this.geometry = geometry;
    this.weights = weights;
    records = new Fit(geometry.kernels(), topology.vertices);
    topology.layout.forEachPart((part, from, to) -> sum(Pass.VALUES, from, to));
    topology.layout.exchange(records.values, records.size());
    topology.images.fits(geometry.kernels(), records).run(0, topology.images.count());
  }

  /** Collective: carries the adjoints of the records back to the weights and the points. */
  void pullBack() {
    topology
        .images
        .fits(geometry.kernels(), records)
        .run(Pass.ADJOINTS, 0, topology.images.count());
    topology.layout.returnHalo(records.adjoints(), records.size());
    sum(Pass.SENSITIVITIES, 0, topology.layout.vertices());
  }

  private void sum(Pass pass, int from, int to) {
    Star star = new Star(topology.structure.sparsity());
    Kernel kernel =
        geometry
            .kernels()
            .sumFit(star.centre, star.neighbour, star.entry, geometry.points(), weights, records);
    for (int v = from; v < to; v++) {
      star.load(v);
      kernel.run(pass, 0, star.size);
    }
  }
}
