package dev.burnish.core.window;

import dev.burnish.spi.Layout;
import dev.burnish.spi.Structure;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * The lines of one rank that an update moves most, with room round them.
 *
 * @param cover the share of the update's squares that the windows of all ranks hold
 */
record Window(int[] vertices, double cover) {
  /** A smaller window would be mostly rim. */
  static final int FEWEST_VERTICES = 500;

  /** A line's claim to a place is at least this share of its neighbour's. */
  private static final double SPREAD = 0.4;

  private record Claim(int line, double weight) {}

  /** Collective. Takes the lines with the greatest claims on any rank, up to a share of all. */
  static Window of(Structure structure, double[] update, double share) {
    Layout layout = structure.layout();
    int n = layout.blockSize();
    double[] claims = claims(structure, update);
    double least = leastClaim(layout, claims, share * layout.globalVertices());
    int[] chosen = IntStream.range(0, claims.length).filter(v -> claims[v] > least).toArray();
    int[] vertices = chosen.length < FEWEST_VERTICES ? new int[0] : chosen;
    double[] squares = {
      Arrays.stream(take(update, vertices, n)).map(x -> x * x).sum(),
      Arrays.stream(update, 0, claims.length * n).map(x -> x * x).sum()
    };
    layout.ranks().sum(squares, squares.length);
    return new Window(vertices, squares[0] / squares[1]);
  }

  boolean isEmpty() {
    return vertices.length == 0;
  }

  double[] take(double[] whole, int n) {
    return take(whole, vertices, n);
  }

  void put(double[] own, double[] whole, int n) {
    for (int v = 0; v < vertices.length; v++) {
      System.arraycopy(own, v * n, whole, vertices[v] * n, n);
    }
  }

  private static double[] take(double[] whole, int[] vertices, int n) {
    double[] own = new double[vertices.length * n];
    for (int v = 0; v < vertices.length; v++) {
      System.arraycopy(whole, vertices[v] * n, own, v * n, n);
    }
    return own;
  }

  /** Collective. Bisects the claim's logarithm, until it is known to about a tenth. */
  private static double leastClaim(Layout layout, double[] claims, double mostVertices) {
    double low = Double.MIN_EXPONENT;
    double high = Double.MAX_EXPONENT;
    while (high - low > 0.15) {
      double middle = (low + high) / 2;
      double claim = StrictMath.pow(2, middle);
      double[] above = {(double) Arrays.stream(claims).filter(c -> c > claim).count()};
      layout.ranks().sum(above, 1);
      if (above[0] > mostVertices) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return StrictMath.pow(2, high);
  }

  /** Returns, for each vertex, the largest square of the update on its line, or a spread one. */
  private static double[] claims(Structure structure, double[] update) {
    int n = structure.layout().blockSize();
    int[] starts = structure.lineStarts();
    int[] lineOf = new int[structure.layout().vertices()];
    double[] weights = new double[starts.length - 1];
    PriorityQueue<Claim> queue =
        new PriorityQueue<>(Comparator.comparingDouble(claim -> -claim.weight));
    for (int line = 0; line < weights.length; line++) {
      Arrays.fill(lineOf, starts[line], starts[line + 1], line);
      for (int i = starts[line] * n; i < starts[line + 1] * n; i++) {
        weights[line] = Math.max(weights[line], update[i] * update[i]);
      }
      queue.add(new Claim(line, weights[line]));
    }
    int[] rows = structure.sparsity().rowStarts();
    while (!queue.isEmpty()) {
      Claim claim = queue.remove();
      double passed = SPREAD * claim.weight;
      for (int e = rows[starts[claim.line]]; e < rows[starts[claim.line + 1]]; e++) {
        int v = structure.sparsity().columns()[e];
        if (v < lineOf.length && passed > weights[lineOf[v]]) {
          weights[lineOf[v]] = passed;
          queue.add(new Claim(lineOf[v], passed));
        }
      }
    }
    return Arrays.stream(lineOf).mapToDouble(line -> weights[line]).toArray();
  }
}
