package dev.burnish.mesh.generate.hybrid;

import java.util.stream.IntStream;

/** Smooths values on a shell's vertices, by sweeps on u − length² ∇²u = given. */
final class Smoother {
  private static final int SWEEPS = 12;

  /** A vertex that is coupled less than this keeps its value, as most do near the wall. */
  private static final double NEGLIGIBLE = 0.01;

  private final Fans fans;
  private final double[][] couplings;
  private final int[] coupled;

  /** Takes the length over which to smooth at each vertex. */
  Smoother(Fans fans, Vec3[] points, double[] lengths) {
    this.fans = fans;
    couplings = new double[points.length][];
    IntStream.Builder found = IntStream.builder();
    for (int vertex = 0; vertex < points.length; vertex++) {
      int[] fan = fans.of(vertex);
      couplings[vertex] = new double[fan.length];
      double sum = 0;
      for (int k = 0; k < fan.length; k++) {
        // Halved, since a fan lists each neighbour twice.
        double edge = points[fan[k]].minus(points[vertex]).squared();
        couplings[vertex][k] = lengths[vertex] * lengths[vertex] / (2 * edge);
        sum += couplings[vertex][k];
      }
      if (sum > NEGLIGIBLE) {
        found.add(vertex);
      }
    }
    coupled = found.build().toArray();
  }

  /** Smooths unit vectors, and keeps them so. */
  Vec3[] directions(Vec3[] given) {
    Vec3[] directions = given.clone();
    for (int visit = 0; visit < SWEEPS * coupled.length; visit++) {
      int vertex = toAndFro(visit);
      int[] fan = fans.of(vertex);
      Vec3 sum = given[vertex];
      for (int k = 0; k < fan.length; k++) {
        sum = sum.plus(couplings[vertex][k], directions[fan[k]]);
      }
      directions[vertex] = fans.allowed(vertex, sum).unit();
    }
    return directions;
  }

  /** Smooths numbers, over a share of the length. */
  double[] numbers(double[] given, double share) {
    double[] numbers = given.clone();
    for (int visit = 0; visit < SWEEPS * coupled.length; visit++) {
      int vertex = toAndFro(visit);
      int[] fan = fans.of(vertex);
      double sum = given[vertex];
      double weights = 1;
      for (int k = 0; k < fan.length; k++) {
        double weight = share * share * couplings[vertex][k];
        sum += weight * numbers[fan[k]];
        weights += weight;
      }
      numbers[vertex] = sum / weights;
    }
    return numbers;
  }

  /** Sweeps alternate in direction, so that they favour neither side. */
  private int toAndFro(int visit) {
    int k = visit % coupled.length;
    return coupled[visit / coupled.length % 2 == 0 ? k : coupled.length - 1 - k];
  }
}
