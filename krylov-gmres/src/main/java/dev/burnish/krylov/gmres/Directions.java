package dev.burnish.krylov.gmres;

import dev.burnish.spi.Layout;
import java.util.ArrayList;
import java.util.List;

/**
 * The preconditioned vectors, in single precision. Each is rounded before the matrix multiplies it,
 * so the rounding is part of the preconditioner, and the solution loses nothing.
 */
final class Directions {
  private final Layout layout;
  private final int n;
  private final List<float[]> vectors = new ArrayList<>();

  Directions(Layout layout) {
    this.layout = layout;
    this.n = layout.blockSize();
  }

  /** Rounds a vector in place, and keeps it. */
  void keep(int index, double[] z) {
    if (index == vectors.size()) {
      vectors.add(new float[layout.vertices() * n]);
    }
    float[] kept = vectors.get(index);
    layout.forEachPart(
        (part, from, to) -> {
          for (int i = from * n; i < to * n; i++) {
            kept[i] = (float) z[i];
            z[i] = kept[i];
          }
        });
  }

  /** Subtracts a combination of the first vectors from {@code x}. */
  void subtract(double[] x, int count, double[] factors) {
    layout.forEachPart(
        (part, from, to) -> {
          for (int k = 0; k < count; k++) {
            subtract(x, factors[k], vectors.get(k), from * n, to * n);
          }
        });
  }

  private static void subtract(double[] x, double factor, float[] z, int from, int to) {
    for (int i = from; i < to; i++) {
      x[i] -= factor * z[i];
    }
  }
}
