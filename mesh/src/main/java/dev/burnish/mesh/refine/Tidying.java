package dev.burnish.mesh.refine;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.geometry.EdgeTable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Evens out the triangles of a plane mesh where only some were cut, by flipping edges and moving
 * vertices. An abrupt change of size or shape makes more error than the cut took away. Flat
 * triangles are flat on purpose, and are left alone.
 */
final class Tidying {
  private static final int ROUNDS = 4;

  /** Of {@link #quality}. */
  private static final double FLAT = 0.15;

  private static final double FAIR = 0.6;
  private static final double LEAST_GAIN = 1.01;

  private final Mesh mesh;
  private final double[] x;
  private final int[] corners;

  /** The vertices of boundaries and quadrilaterals. */
  private final BitSet fixed = new BitSet();

  private Tidying(Mesh mesh) {
    this.mesh = mesh;
    x = mesh.coordinates().clone();
    corners =
        mesh.cells().stream()
            .filter(group -> group.shape() == Shape.TRIANGLE)
            .flatMapToInt(group -> Arrays.stream(group.corners()))
            .toArray();
    Stream.concat(quadrilaterals(), mesh.boundaries().stream().flatMap(b -> b.faces().stream()))
        .forEach(group -> Arrays.stream(group.corners()).forEach(fixed::set));
  }

  static Mesh of(Mesh mesh) {
    if (mesh.dimension() == 3
        || mesh.cells().stream().noneMatch(g -> g.shape() == Shape.TRIANGLE)) {
      return mesh;
    }
    Tidying tidying = new Tidying(mesh);
    for (int round = 0; round < ROUNDS; round++) {
      tidying.flip();
      tidying.smooth();
    }
    List<Elements> cells =
        Stream.concat(Stream.of(tidying.triangles()), tidying.quadrilaterals()).toList();
    return new Mesh(2, tidying.x, cells, mesh.boundaries());
  }

  private Elements triangles() {
    return new Elements(Shape.TRIANGLE, corners);
  }

  private Stream<Elements> quadrilaterals() {
    return mesh.cells().stream().filter(group -> group.shape() == Shape.QUADRILATERAL);
  }

  private void flip() {
    EdgeTable table = new EdgeTable(new Mesh(2, x, List.of(triangles()), List.of()));
    int[] given = corners.clone();
    // For each edge, the corner at which it starts in the first triangle that has it.
    int[] starts = new int[table.ends().length / 2];
    Arrays.fill(starts, -1);
    BitSet flipped = new BitSet();
    for (int at = 0; at < given.length; at++) {
      int a = given[at];
      int b = given[next(at)];
      int edge = table.find(Math.min(a, b), Math.max(a, b));
      int other = starts[edge];
      starts[edge] = at;
      if (other >= 0 && !flipped.get(at / 3) && !flipped.get(other / 3)) {
        int c = given[next(next(at))];
        int d = given[next(next(other))];
        double before = Math.min(quality(a, b, c), quality(b, a, d));
        if (before > FLAT && Math.min(quality(a, d, c), quality(b, c, d)) > LEAST_GAIN * before) {
          corners[next(at)] = d;
          corners[next(other)] = c;
          flipped.set(at / 3);
          flipped.set(other / 3);
        }
      }
    }
  }

  /** Moves each vertex to the mean of its neighbours, unless that spoils its worst triangle. */
  private void smooth() {
    int[] last = new int[x.length / 2];
    int[] earlier = new int[corners.length];
    Arrays.fill(last, -1);
    for (int at = 0; at < corners.length; at++) {
      earlier[at] = last[corners[at]];
      last[corners[at]] = at;
    }
    for (int v = fixed.nextClearBit(0); v < last.length; v = fixed.nextClearBit(v + 1)) {
      int[] star = IntStream.iterate(last[v], at -> at >= 0, at -> earlier[at]).toArray();
      double before = worst(star);
      double[] was = {x[2 * v], x[2 * v + 1]};
      for (int k = 0; k < 2; k++) {
        int axis = k;
        x[2 * v + k] =
            Arrays.stream(star).mapToDouble(at -> x[2 * corners[next(at)] + axis]).sum()
                / star.length;
      }
      if (before < FLAT || worst(star) < Math.min(before, FAIR)) {
        System.arraycopy(was, 0, x, 2 * v, 2);
      }
    }
  }

  private double worst(int[] star) {
    double worst = 1;
    for (int at : star) {
      worst = Math.min(worst, quality(corners[at], corners[next(at)], corners[next(next(at))]));
    }
    return worst;
  }

  /** Returns 1 for an equilateral triangle, 0 for one with no area, and less if it is clockwise. */
  private double quality(int a, int b, int c) {
    double ux = x[2 * b] - x[2 * a];
    double uy = x[2 * b + 1] - x[2 * a + 1];
    double vx = x[2 * c] - x[2 * a];
    double vy = x[2 * c + 1] - x[2 * a + 1];
    return Math.sqrt(3)
        * (ux * vy - uy * vx)
        / (ux * ux + uy * uy + vx * vx + vy * vy - ux * vx - uy * vy);
  }

  private static int next(int at) {
    return at % 3 == 2 ? at - 2 : at + 1;
  }
}
