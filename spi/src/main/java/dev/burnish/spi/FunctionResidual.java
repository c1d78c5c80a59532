package dev.burnish.spi;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A residual that is one function, and perhaps a pattern. */
record FunctionResidual(
    int vertices,
    int blockSize,
    @Nullable Sparsity pattern,
    BiConsumer<double[], double[]> function)
    implements Residual {
  FunctionResidual {
    if (vertices < 1 || blockSize < 1) {
      throw new IllegalArgumentException("a residual needs at least one unknown");
    }
  }

  /** Each caller gets one of its own, so that solves of this residual share nothing. */
  @Override
  public Layout layout() {
    return Layout.local(Processor.start(1, Kernels.best()), blockSize, vertices);
  }

  @Override
  public void evaluate(double[] state, double[] residual) {
    Arrays.fill(residual, 0);
    function.accept(state, residual);
  }

  @Override
  public Sparsity sparsity() {
    return pattern == null ? Residual.super.sparsity() : pattern;
  }
}
