package dev.burnish.mesh.deform;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Boundary vertices that act on a point with their area over the fourth power of their distance.
 * They are clustered in a binary tree, and a cluster that is far away acts as one, at its centre.
 *
 * <p>A cluster hands over to its halves gradually as the point comes nearer. With a sharp switch,
 * the two sides of a thin cell would now and then move differently, and cross.
 */
final class Sources {
  /** In radii of a cluster: from here its halves act alone, and from {@link #FAR} itself. */
  private static final double NEAR = 2;

  private static final double FAR = 3;

  /** Keeps the weight finite at a point that coincides with a source. */
  private static final double LEAST_SQUARE = 1e-60;

  /** Takes the weight with which a cluster acts on a point. */
  interface Influence {
    void add(int cluster, double weight);
  }

  private final int dim;
  private final double[] coordinates;

  /** A cluster's first half follows it, and this is its second; or ~vertex for a single source. */
  private final int[] second;

  private final double[] areas;
  private final double[] centres;
  private final double[] squaredRadii;
  private int built;

  /** Takes an area for each vertex of the mesh, which is zero for those that are no sources. */
  Sources(int dim, double[] coordinates, double[] vertexAreas) {
    this.dim = dim;
    this.coordinates = coordinates;
    Integer[] vertices =
        IntStream.range(0, vertexAreas.length)
            .filter(v -> vertexAreas[v] > 0)
            .boxed()
            .toArray(Integer[]::new);
    second = new int[Math.max(0, 2 * vertices.length - 1)];
    areas = new double[second.length];
    centres = new double[second.length * dim];
    squaredRadii = new double[second.length];
    if (vertices.length > 0) {
      build(vertices, vertexAreas);
    }
  }

  int clusters() {
    return second.length;
  }

  /** Names each cluster that acts on a vertex of the mesh. */
  void actOn(int vertex, Influence influence) {
    if (second.length > 0) {
      visit(0, 1, vertex * dim, influence);
    }
  }

  /** Returns the sum of the weights at a vertex. */
  double weightAt(int vertex) {
    double[] sum = new double[1];
    actOn(vertex, (cluster, weight) -> sum[0] += weight);
    return sum[0];
  }

  /** Returns each cluster's mean, by area, of a field that has some numbers for each vertex. */
  double[] means(double[] field, int width) {
    double[] means = new double[second.length * width];
    for (int c = second.length - 1; c >= 0; c--) {
      int other = second[c];
      for (int k = 0; k < width; k++) {
        means[c * width + k] =
            other < 0
                ? field[~other * width + k]
                : share(c + 1, c) * means[(c + 1) * width + k]
                    + share(other, c) * means[other * width + k];
      }
    }
    return means;
  }

  /** The transpose of {@link #means}, which adds to the field and uses up its input. */
  void spread(double[] byCluster, double[] field, int width) {
    for (int c = 0; c < second.length; c++) {
      int other = second[c];
      for (int k = 0; k < width; k++) {
        double value = byCluster[c * width + k];
        if (other < 0) {
          field[~other * width + k] += value;
        } else {
          byCluster[(c + 1) * width + k] += share(c + 1, c) * value;
          byCluster[other * width + k] += share(other, c) * value;
        }
      }
    }
  }

  private double share(int half, int whole) {
    return areas[half] / areas[whole];
  }

  private void visit(int cluster, double share, int point, Influence influence) {
    double square = squaredDistance(cluster, point) + LEAST_SQUARE;
    double size = squaredRadii[cluster];
    double own = 1;
    if (square < FAR * FAR * size) {
      double t = Math.max(0, (square / size - NEAR * NEAR) / (FAR * FAR - NEAR * NEAR));
      own = t * t * (3 - 2 * t);
      visit(cluster + 1, share * (1 - own), point, influence);
      visit(second[cluster], share * (1 - own), point, influence);
    }
    if (own > 0) {
      influence.add(cluster, share * own * areas[cluster] / (square * square));
    }
  }

  private double squaredDistance(int cluster, int point) {
    double x = coordinates[point] - centres[cluster * dim];
    double y = coordinates[point + 1] - centres[cluster * dim + 1];
    double z = dim == 3 ? coordinates[point + 2] - centres[cluster * dim + 2] : 0;
    return x * x + y * y + z * z;
  }

  private int build(Integer[] vertices, double[] vertexAreas) {
    int cluster = built++;
    for (int v : vertices) {
      areas[cluster] += vertexAreas[v];
    }
    for (int v : vertices) {
      for (int k = 0; k < dim; k++) {
        centres[cluster * dim + k] += vertexAreas[v] / areas[cluster] * coordinates[v * dim + k];
      }
    }
    if (vertices.length == 1) {
      second[cluster] = ~vertices[0];
      return cluster;
    }
    double[] spread = new double[dim];
    for (int v : vertices) {
      squaredRadii[cluster] = Math.max(squaredRadii[cluster], squaredDistance(cluster, v * dim));
      for (int k = 0; k < dim; k++) {
        double offset = coordinates[v * dim + k] - centres[cluster * dim + k];
        spread[k] += offset * offset;
      }
    }
    int widest =
        IntStream.range(0, dim).reduce(0, (best, k) -> spread[k] > spread[best] ? k : best);
    Arrays.sort(vertices, Comparator.comparingDouble(v -> coordinates[v * dim + widest]));
    int middle = vertices.length / 2;
    build(Arrays.copyOfRange(vertices, 0, middle), vertexAreas);
    second[cluster] = build(Arrays.copyOfRange(vertices, middle, vertices.length), vertexAreas);
    return cluster;
  }
}
