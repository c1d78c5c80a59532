package dev.burnish.rans.internal.grid;

import dev.burnish.kernelgen.runtime.Kernel;
import dev.burnish.kernelgen.runtime.Pass;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.rans.kernels.FlowKernels.Facet;
import dev.burnish.rans.kernels.FlowKernels.Position;
import dev.burnish.rans.kernels.FlowKernels.Stencil;
import dev.burnish.rans.kernels.FlowKernels.Weight;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;

/**
 * Makes, for one thread, the weights with which a vertex forms its gradient and its roughness. See
 * {@code stencils.phys}.
 */
final class Stencils {
  private final Star star;
  private final Stencil stencil;
  private final Kernel sum;
  private final Kernel invert;
  private final Kernel roughness;
  private final Kernel weigh;

  Stencils(Sparsity sparsity, Geometry geometry, Weight weights) {
    FlowKernels kernels = geometry.kernels();
    Position points = geometry.points();
    Facet facets = geometry.facets();
    star = new Star(sparsity);
    stencil = new Stencil(kernels, 1);
    int[] centre = star.centre;
    int[] neighbour = star.neighbour;
    int[] entry = star.entry;
    int[] whole = star.whole;
    sum =
        kernels.sumStencil(
            centre, neighbour, entry, whole, points, facets, geometry.volumes(), stencil);
    invert = kernels.invertStencil(centre, geometry.volumes(), stencil);
    roughness = kernels.sumRoughness(centre, neighbour, entry, whole, points, facets, stencil);
    weigh =
        kernels.weighNeighbours(centre, neighbour, entry, whole, points, facets, stencil, weights);
  }

  /** Writes a vertex's weights. */
  void measure(int vertex) {
    prepare(vertex);
    weigh.run(0, star.size);
  }

  /** Carries the adjoints of a vertex's weights back to the geometry. */
  void pullBack(int vertex) {
    prepare(vertex);
    Arrays.fill(stencil.adjoints(), 0);
    weigh.run(Pass.SENSITIVITIES, 0, star.size);
    roughness.run(Pass.SENSITIVITIES, 0, star.size);
    invert.run(Pass.SENSITIVITIES, 0, 1);
    sum.run(Pass.SENSITIVITIES, 0, star.size);
  }

  private void prepare(int vertex) {
    star.load(vertex);
    Arrays.fill(stencil.values, 0);
    sum.run(0, star.size);
    invert.run(0, 1);
    roughness.run(0, star.size);
  }
}
