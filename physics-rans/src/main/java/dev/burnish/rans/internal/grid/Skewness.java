package dev.burnish.rans.internal.grid;

import dev.burnish.kernelgen.runtime.Kernel;
import dev.burnish.kernelgen.runtime.Pass;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.rans.kernels.FlowKernels.Spoke;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.Arrays;

/**
 * Finds, for one thread, how much diffusion the long edges of flat cells hand to the short ones.
 * See the Spoke of {@code stencils.phys}.
 */
final class Skewness {
  private final Star star;
  private final Spoke spokes;
  private final int[] facing;
  private final Kernel trust;
  private final Kernel sum;
  private final Kernel share;

  Skewness(Sparsity sparsity, Geometry geometry, FlowKernels.Number shares) {
    FlowKernels kernels = geometry.kernels();
    star = new Star(sparsity);
    facing = new int[star.entry.length];
    spokes = new Spoke(kernels, facing.length);
    trust =
        kernels.trustSpokes(
            star.centre, star.neighbour, star.entry, geometry.points(), geometry.facets(), spokes);
    sum = kernels.sumSpokes(facing, spokes);
    share = kernels.shareSpokes(star.entry, spokes, shares);
  }

  /** Returns the factor on each entry's diffusion, as its row would have it. Takes a whole grid. */
  static double[] shares(Structure structure, Cells cells, double[] normals, FlowKernels kernels) {
    Sparsity sparsity = structure.sparsity();
    Geometry geometry = Geometry.of(kernels, cells, normals);
    FlowKernels.Number shares = new FlowKernels.Number(kernels, sparsity.columns().length);
    structure
        .layout()
        .forEachPart(
            (part, from, to) -> {
              Skewness skewness = new Skewness(sparsity, geometry, shares);
              for (int v = from; v < to; v++) {
                skewness.measure(v);
              }
            });
    return shares.values;
  }

  /** Writes the shares of a vertex's row, and returns whether any face is less than trusted. */
  boolean measure(int vertex) {
    star.load(vertex);
    Arrays.fill(spokes.values, 0, star.size * spokes.size(), 0);
    trust.run(0, star.size);
    // Where every face is trusted, each share is exactly 1 and needs no sums.
    boolean skewed = false;
    for (int k = 0; k < star.size; k++) {
      skewed |= spokes.trust.get(k) != 0 && spokes.trust.get(k) != 1;
    }
    if (skewed) {
      sumForEachFace(Pass.VALUES);
    }
    share.run(0, star.size);
    return skewed;
  }

  /** Carries the adjoints of a row's shares back to the geometry. */
  void pullBack(int vertex) {
    if (measure(vertex)) {
      Arrays.fill(spokes.adjoints(), 0, star.size * spokes.size(), 0);
      share.run(Pass.SENSITIVITIES, 0, star.size);
      sumForEachFace(Pass.SENSITIVITIES);
      trust.run(Pass.SENSITIVITIES, 0, star.size);
    }
  }

  private void sumForEachFace(Pass pass) {
    for (int face = 0; face < star.size; face++) {
      Arrays.fill(facing, 0, star.size, face);
      sum.run(pass, 0, star.size);
    }
  }
}
