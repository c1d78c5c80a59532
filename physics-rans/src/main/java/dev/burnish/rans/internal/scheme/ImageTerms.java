package dev.burnish.rans.internal.scheme;

import dev.burnish.rans.internal.periodic.Images;
import dev.burnish.rans.kernels.FlowKernels.State;
import dev.burnish.rans.kernels.FlowKernels.Turn;

/** Gives the images beyond periodic boundaries their values; see {@code periodic.phys}. */
final class ImageTerms {
  private ImageTerms() {}

  static void addTo(Terms terms) {
    Images images = terms.grid.topology.images;
    if (images.count() > 0) {
      var kernels = terms.grid.physics.kernels;
      Turn turns = images.turns(kernels);
      int[] sources = images.sources();
      terms.afterExchange(
          terms.primitives,
          new Term.Items(
              kernels.imagePrimitives(sources, images.numbers(), turns, terms.primitives),
              images.count()));
      terms.afterExchange(
          terms.gradients,
          new Term.Items(
              kernels.imageGradients(sources, images.numbers(), turns, terms.gradients),
              images.count()));
    }
  }

  /** Only the stored Jacobian reads the images' states. */
  static void fillStates(Discretisation grid, State state) {
    Images images = grid.topology.images;
    var kernels = grid.physics.kernels;
    kernels
        .imageStates(images.sources(), images.numbers(), images.turns(kernels), state)
        .run(0, images.count());
  }
}
