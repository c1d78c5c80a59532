package dev.burnish.mesh.refine;

import dev.burnish.mesh.Shape;
import dev.burnish.mesh.geometry.LocalElement;
import dev.burnish.mesh.geometry.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The pieces of an element, some of whose edges are halved. A face is cut by its own edges alone,
 * so neighbours always fit.
 *
 * <p>A point is the mean of some of the element's corners, and is written as the set of their bits.
 */
final class Patterns {
  private static final Map<Shape, double[]> MODELS =
      Map.of(
          Shape.TRIANGLE, new double[] {0, 0, 1, 0, 0, 1},
          Shape.QUADRILATERAL, new double[] {0, 0, 1, 0, 1, 1, 0, 1},
          Shape.TETRAHEDRON, new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1},
          Shape.PYRAMID, new double[] {0, 0, 0, 2, 0, 0, 2, 2, 0, 0, 2, 0, 1, 1, 1},
          Shape.PRISM, new double[] {0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 1, 1, 1, 0, 1},
          Shape.HEXAHEDRON,
              new double[] {
                0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1
              });

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Piece(Shape shape, int[] points) {}

  private final Shape whole;
  private final Set<Integer> halved = new HashSet<>();
  private final List<Piece> pieces = new ArrayList<>();

  private Patterns(Shape whole, int marks) {
    this.whole = whole;
    int[] edges = Topology.edges(whole);
    for (int i = 0; i < edges.length; i += 2) {
      if ((marks >> (i / 2) & 1) != 0) {
        halved.add(1 << edges[i] | 1 << edges[i + 1]);
      }
    }
  }

  /**
   * Returns the pieces, each turned as the element is.
   *
   * @param marks a bit for each of {@link Topology#edges} that is halved
   * @param axis for a tetrahedron in eight, the corner whose edge to corner 0 the inner ones meet
   *     at
   */
  static List<Piece> of(Shape shape, int marks, int axis) {
    Patterns patterns = new Patterns(shape, marks);
    int[] corners = IntStream.range(0, shape.corners()).map(corner -> 1 << corner).toArray();
    switch (shape) {
      case LINE, TRIANGLE, QUADRILATERAL ->
          patterns.polygons(corners).forEach(part -> patterns.add(Topology.faceShape(part), part));
      case PRISM, HEXAHEDRON -> patterns.cutColumn(Arrays.copyOf(corners, corners.length / 2));
      case TETRAHEDRON, PYRAMID -> patterns.cutCone(axis);
    }
    return patterns.pieces;
  }

  private List<int[]> polygons(int... c) {
    int n = c.length;
    int[] cut = IntStream.range(0, n).filter(i -> halved.contains(c[i] | c[(i + 1) % n])).toArray();
    if (cut.length == 0) {
      return List.of(c);
    }
    // The corners are named from one whose edge onward is halved, and whose edge back is if any is.
    int first = n == 3 && cut.length == 2 && cut[1] - cut[0] == 1 ? cut[1] : cut[0];
    int p = c[first];
    int q = c[(first + 1) % n];
    int r = c[(first + 2) % n];
    if (n == 2) {
      return List.of(new int[] {p, p | q}, new int[] {p | q, q});
    }
    if (n == 3) {
      return switch (cut.length) {
        case 1 -> List.of(new int[] {p, p | q, r}, new int[] {p | q, q, r});
        case 2 -> List.of(new int[] {p, p | q, p | r}, new int[] {p | q, q, r, p | r});
        default ->
            List.of(
                new int[] {p, p | q, p | r},
                new int[] {q, q | r, p | q},
                new int[] {r, p | r, q | r},
                new int[] {p | q, q | r, p | r});
      };
    }
    int s = c[(first + 3) % n];
    return cut.length == 2
        ? List.of(new int[] {p, p | q, r | s, s}, new int[] {p | q, q, r, r | s})
        : IntStream.range(0, n)
            .mapToObj(
                i -> new int[] {c[i], c[i] | c[(i + 1) % n], p | q | r | s, c[i] | c[(i + 3) % n]})
            .toList();
  }

  private void cutColumn(int[] base) {
    int n = base.length;
    // A product with one of these lifts a point of the base to the middle or the top.
    int[] levels =
        halved.contains(1 | 1 << n) ? new int[] {1, 1 | 1 << n, 1 << n} : new int[] {1, 1 << n};
    for (int[] part : polygons(base)) {
      for (int level = 0; level < levels.length - 1; level++) {
        int[] points = new int[2 * part.length];
        for (int i = 0; i < points.length; i++) {
          points[i] = part[i % part.length] * levels[level + i / part.length];
        }
        add(part.length == 3 ? Shape.PRISM : Shape.HEXAHEDRON, points);
      }
    }
  }

  private void cutCone(int axis) {
    int all = (1 << whole.corners()) - 1;
    int touched = halved.stream().reduce(0, (one, other) -> one | other);
    List<int[]> faces =
        Arrays.stream(Topology.faces(whole))
            .map(face -> Arrays.stream(face).map(corner -> 1 << corner).toArray())
            .toList();
    for (int[] base : faces) {
      int apex = all - Arrays.stream(base).sum();
      if (Integer.bitCount(apex) == 1 && (touched & apex) == 0) {
        addCones(polygons(base), apex);
        return;
      }
    }
    if (halved.size() < Topology.edges(whole).length / 2) {
      faces.forEach(face -> addCones(polygons(face), all));
    } else if (whole == Shape.TETRAHEDRON) {
      cutTetrahedronInEight(1 << axis);
    } else {
      cutPyramidInTen();
    }
  }

  private void cutTetrahedronInEight(int b) {
    for (int corner = 1; corner < 16; corner *= 2) {
      add(whole, corner | 1, corner | 2, corner | 4, corner | 8);
    }
    int c = Integer.lowestOneBit(14 - b);
    int d = 14 - b - c;
    int[] ring = {1 | c, 1 | d, b | d, b | c};
    for (int i = 0; i < ring.length; i++) {
      add(whole, 1 | b, c | d, ring[i], ring[(i + 1) % 4]);
    }
  }

  private void cutPyramidInTen() {
    int apex = 16;
    int centre = 15;
    int[] waist = {1 | apex, 2 | apex, 4 | apex, 8 | apex};
    addCones(List.of(waist), apex);
    addCones(List.of(waist), centre);
    List<int[]> quarters = polygons(1, 2, 4, 8);
    for (int i = 0; i < 4; i++) {
      addCones(List.of(quarters.get(i)), waist[i]);
      add(Shape.TETRAHEDRON, quarters.get(i)[1], centre, waist[i], waist[(i + 1) % 4]);
    }
  }

  private void addCones(List<int[]> bases, int apex) {
    for (int[] base : bases) {
      int[] points = Arrays.copyOf(base, base.length + 1);
      points[base.length] = apex;
      add(base.length == 3 ? Shape.TETRAHEDRON : Shape.PYRAMID, points);
    }
  }

  private void add(Shape shape, int... points) {
    double[] model = MODELS.get(whole);
    if (model != null) {
      int dim = whole.dimension();
      double[] places = new double[dim * points.length];
      for (int at = 0; at < places.length; at++) {
        int point = points[at / dim];
        for (int corner = 0; corner < whole.corners(); corner++) {
          places[at] += (point >> corner & 1) * model[dim * corner + at % dim];
        }
        places[at] /= Integer.bitCount(point);
      }
      LocalElement piece = new LocalElement(dim, places);
      piece.load(IntStream.range(0, points.length).toArray(), 0, points.length);
      if (piece.volume(shape) < 0) {
        Topology.mirror(shape, points, 0);
      }
    }
    pieces.add(new Piece(shape, points));
  }
}
