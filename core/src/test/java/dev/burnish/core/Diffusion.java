package dev.burnish.core;

import dev.burnish.spi.Layout;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Species that diffuse, much faster along y, and react with one another, on a grid that is numbered
 * at random. It offers only its pattern, and its solution is known.
 */
final class Diffusion implements Residual {
  static final int SIDE = 16;
  private static final double ACROSS = 1e-3;

  private final Layout layout;
  private final int n;
  private final int[] edges;
  private final double[] weights;
  private final double[] solution;
  private final double[] source;

  Diffusion(Layout layout) {
    this.layout = layout;
    this.n = layout.blockSize();
    Random random = new Random(1);
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, SIDE * SIDE).boxed().toList());
    Collections.shuffle(numbers, random);
    int count = SIDE * (SIDE - 1);
    edges = new int[4 * count];
    weights = new double[2 * count];
    for (int e = 0; e < count; e++) {
      int left = e + e / (SIDE - 1);
      edges[4 * e] = numbers.get(e);
      edges[4 * e + 1] = numbers.get(e + SIDE);
      edges[4 * e + 2] = numbers.get(left);
      edges[4 * e + 3] = numbers.get(left + 1);
      weights[2 * e] = 1;
      weights[2 * e + 1] = ACROSS;
    }
    solution = random.doubles(SIDE * SIDE * n, 0.5, 1.5).toArray();
    source = layout.newVector();
    double[] atSolution = layout.newVector();
    evaluate(solution, atSolution);
    System.arraycopy(atSolution, 0, source, 0, source.length);
  }

  double[] solution() {
    return solution;
  }

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public Sparsity sparsity() {
    return Sparsity.ofEdges(SIDE * SIDE, edges);
  }

  @Override
  public void evaluate(double[] w, double[] r) {
    for (int i = 0; i < r.length; i++) {
      double next = w[i - i % n + (i + 1) % n];
      r[i] = 0.01 * (w[i] + w[i] * w[i] * w[i] + 0.3 * Math.sin(next)) - source[i];
    }
    for (int e = 0; e < weights.length; e++) {
      for (int k = 0; k < n; k++) {
        int from = edges[2 * e] * n + k;
        int to = edges[2 * e + 1] * n + k;
        double flux = weights[e] * (w[from] - w[to]);
        r[from] += flux;
        r[to] -= flux;
      }
    }
  }
}
