package dev.burnish.core.adjoint;

import dev.burnish.spi.Layout;
import dev.burnish.spi.Operator;
import java.util.ArrayDeque;
import java.util.Deque;

/** The updates of the last cycles, combined so that their images under Jᵀ are orthonormal. */
final class Updates {
  private static final int KEPT = 6;

  private record Update(double[] change, double[] image) {}

  private final Layout layout;
  private final double[] scales;
  private final Deque<Update> kept = new ArrayDeque<>();

  Updates(Layout layout, double[] scales) {
    this.layout = layout;
    this.scales = scales;
  }

  /** Takes over an array, unless it holds nothing new. */
  void add(double[] change, Operator transpose) {
    double[] image = layout.newVector();
    transpose.apply(change, image);
    for (Update earlier : kept) {
      double share = product(earlier.image, image);
      layout.addScaled(image, -share, earlier.image, image);
      layout.addScaled(change, -share, earlier.change, change);
    }
    double norm = layout.norm(image, scales);
    if (norm > 0 && Double.isFinite(norm)) {
      if (kept.size() == KEPT) {
        kept.removeFirst();
      }
      kept.add(new Update(divided(change, norm), divided(image, norm)));
    }
  }

  /** Adds to x what lowers its remainder most, and updates that. */
  void improve(double[] x, double[] remainder) {
    for (Update update : kept) {
      double share = product(update.image, remainder);
      layout.addScaled(x, share, update.change, x);
      layout.addScaled(remainder, -share, update.image, remainder);
    }
  }

  /** Takes out of a vector all that the images hold. */
  void removeFrom(double[] vector) {
    for (Update update : kept) {
      layout.addScaled(vector, -product(update.image, vector), update.image, vector);
    }
  }

  void clear() {
    kept.clear();
  }

  private double product(double[] x, double[] y) {
    int n = layout.blockSize();
    double[] total = new double[1];
    layout.sum(
        (from, to, sums) -> {
          double sum = 0;
          for (int i = from * n; i < to * n; i++) {
            sum += x[i] * scales[i] * y[i] * scales[i];
          }
          sums[0] = sum;
        },
        total,
        1);
    return total[0];
  }

  private static double[] divided(double[] vector, double norm) {
    for (int i = 0; i < vector.length; i++) {
      vector[i] /= norm;
    }
    return vector;
  }
}
