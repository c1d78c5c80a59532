package dev.burnish.rans.internal.scheme;

import dev.burnish.kernelgen.runtime.Kernel;
import dev.burnish.kernelgen.runtime.Pass;
import dev.burnish.rans.kernels.FlowKernels.Gradient;
import dev.burnish.rans.kernels.FlowKernels.Primitive;
import dev.burnish.spi.Layout;
import java.util.List;

/** The sums over neighbours that make the gradients. */
record GradientTerm(Gradients sums, Primitive primitives, Gradient gradients) implements Term {
  /** Vertices at a time, so that the sources find their gradients in the nearest cache. */
  private static final int CHUNK = 128;

  @Override
  public void forward(Pass pass, int part, int from, int to) {
    sums.compute(primitives.of(pass), gradients.of(pass), from, to);
  }

  @Override
  public void backward(Pass pass, Layout layout) {
    double[] given = gradients.adjoints();
    double[] found = primitives.adjoints();
    if (pass == Pass.SENSITIVITIES) {
      sums.addWeightAdjoints(primitives.values, given, layout.vertices());
    }
    sums.allowTranspose(layout.vertices());
    layout.forEachPart((part, from, to) -> sums.addTransposed(given, found, from, to));
    sums.addTransposed(given, found, layout.vertices(), given.length / gradients.size());
  }

  @Override
  public List<Kernel> kernels() {
    return List.of();
  }

  /** Returns this and a term of vertices, taken in turn on a few vertices at a time. */
  Term interleavedWith(Term next) {
    return new Term() {
      @Override
      public void forward(Pass pass, int part, int from, int to) {
        for (int start = from; start < to; start += CHUNK) {
          int end = Math.min(start + CHUNK, to);
          GradientTerm.this.forward(pass, part, start, end);
          next.forward(pass, part, start, end);
        }
      }

      @Override
      public void backward(Pass pass, Layout layout) {
        next.backward(pass, layout);
        GradientTerm.this.backward(pass, layout);
      }

      @Override
      public List<Kernel> kernels() {
        return next.kernels();
      }
    };
  }
}
