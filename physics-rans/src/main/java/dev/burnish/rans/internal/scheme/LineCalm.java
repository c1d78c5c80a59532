package dev.burnish.rans.internal.scheme;

import dev.burnish.rans.internal.grid.Topology;
import dev.burnish.rans.internal.physics.Physics;
import java.util.Arrays;

/**
 * How smooth the state is along each line, from 1 down to 0. A matrix with as little dissipation as
 * the scheme solves a calm line at once, but answers a kink, such as that of an impulsive start,
 * with a sawtooth of density that takes dozens of stages to remove.
 */
final class LineCalm {
  /** The second difference of density and momentum, over the density, at which the calm is half. */
  private static final double KINK = 0.2;

  /** The vertices looked at, from the thin end; further out a coarse solution has kinks too. */
  private static final int REACH = 3;

  /** For each vertex, that of its line. */
  final double[] byVertex;

  private final int[] lineStarts;
  private final int n;
  private final int dim;
  private final double slowSound;

  LineCalm(Topology topology, Physics physics) {
    byVertex = new double[topology.vertices];
    lineStarts = topology.structure.lineStarts();
    n = physics.blockSize;
    dim = physics.dim;
    slowSound = physics.slowSound;
  }

  /** Measures the lines of one part. */
  void measure(double[] state, int from, int to) {
    for (int line = Arrays.binarySearch(lineStarts, from); lineStarts[line] < to; line++) {
      double worst = 0;
      for (int v = lineStarts[line] + 1;
          v < lineStarts[line + 1] - 1 && v <= lineStarts[line] + REACH;
          v++) {
        double squares = 0;
        for (int i = v * n; i <= v * n + dim; i++) {
          double difference = state[i - n] - 2 * state[i] + state[i + n];
          squares += difference * difference;
        }
        worst = Math.max(worst, squares / (state[v * n] * state[v * n]));
      }
      double kink = worst / (KINK * KINK * slowSound * slowSound);
      Arrays.fill(byVertex, lineStarts[line], lineStarts[line + 1], 1 / (1 + kink * kink));
    }
  }
}
