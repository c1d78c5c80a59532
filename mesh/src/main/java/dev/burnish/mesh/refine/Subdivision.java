package dev.burnish.mesh.refine;

import com.google.common.base.Suppliers;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.geometry.Selection;
import dev.burnish.mesh.geometry.Topology;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Halves the edges of some sheets. The old vertices keep their numbers and their places. */
final class Subdivision {
  private final Sheets sheets;
  private final Mesh mesh;
  private final Transfer.Builder vertices;

  /** The vertex in the middle of each edge, or -1 if it stays whole. */
  private final int[] middles;

  /** The vertices in the centres of quadrilaterals, by a key of their corners. */
  private final Map<Long, Integer> centres = new HashMap<>();

  private final Map<Cut, List<Patterns.Piece>> patterns = new HashMap<>();
  private final Supplier<Transfer> transfer;

  private record Cut(Shape shape, int marks, int axis) {}

  private Subdivision(Sheets sheets, BitSet marked) {
    this.sheets = sheets;
    mesh = sheets.mesh;
    vertices = Transfer.Builder.keeping(mesh.vertices());
    transfer = Suppliers.memoize(vertices::build);
    middles = new int[sheets.edges()];
    Arrays.setAll(
        middles,
        edge ->
            marked.get(sheets.sheet(edge))
                ? vertices.mean(sheets.vertex[2 * edge], sheets.vertex[2 * edge + 1])
                : -1);
  }

  static Refined of(Sheets sheets, BitSet marked, Surroundings surroundings) {
    Subdivision cuts = new Subdivision(sheets, marked);
    Mesh straight =
        CellLists.rebuilt(
            sheets.mesh,
            pieces -> (shape, corners) -> cuts.cut(shape, corners, pieces),
            () -> cuts.transfer.get().carry(sheets.mesh.coordinates()));
    Map<Integer, Offset> bows = cuts.bows(Selection.faces(sheets.mesh, surroundings.walls()));
    return new Refined(Riding.curved(straight, bows, surroundings), cuts.transfer.get());
  }

  private void cut(Shape shape, int[] corners, CellLists pieces) {
    int[] edges = Topology.edges(shape);
    int marks = 0;
    for (int i = 0; i < edges.length; i += 2) {
      marks |= middle(corners[edges[i]], corners[edges[i + 1]]) < 0 ? 0 : 1 << (i / 2);
    }
    if (marks == 0) {
      pieces.add(shape, corners);
      return;
    }
    int halved = marks;
    int axis = shape == Shape.TETRAHEDRON ? shortestAxis(corners) : 0;
    int all = (1 << corners.length) - 1;
    int centre = -1;
    for (Patterns.Piece piece :
        patterns.computeIfAbsent(
            new Cut(shape, marks, axis), key -> Patterns.of(shape, halved, axis))) {
      int[] found = new int[piece.points().length];
      for (int i = 0; i < found.length; i++) {
        if (piece.points()[i] == all && shape.dimension() == 3) {
          centre = centre < 0 ? vertices.mean(corners) : centre;
          found[i] = centre;
        } else {
          found[i] = vertexAt(corners, piece.points()[i]);
        }
      }
      if (mesh.dimension() == 2 && shape == Shape.TRIANGLE && found.length == 4) {
        // Triangles stay triangles, which can be tidied.
        pieces.add(shape, found[0], found[1], found[2]);
        pieces.add(shape, found[0], found[2], found[3]);
      } else {
        pieces.add(piece.shape(), found);
      }
    }
  }

  private int middle(int one, int other) {
    return middles[sheets.end(one, other) / 2];
  }

  private int vertexAt(int[] corners, int point) {
    int[] own = new int[Integer.bitCount(point)];
    for (int i = 0, left = point; left != 0; left &= left - 1) {
      own[i++] = corners[Integer.numberOfTrailingZeros(left)];
    }
    return switch (own.length) {
      case 1 -> own[0];
      case 2 -> middle(own[0], own[1]);
      default -> centres.computeIfAbsent(keyOf(own), key -> vertices.mean(own));
    };
  }

  /** Two faces share no three vertices, so the least three tell them apart. */
  private long keyOf(int[] quadrilateral) {
    int[] sorted = quadrilateral.clone();
    Arrays.sort(sorted);
    int side = sheets.search(sorted[0], sorted[1]);
    return side >= 0
        ? (long) side * mesh.vertices() + sorted[2]
        : (long) sheets.end(sorted[0], sorted[2]) * mesh.vertices() + sorted[1];
  }

  /** The shortest of the three lines between opposite edges keeps the pieces from flattening. */
  private int shortestAxis(int[] corners) {
    int best = 0;
    double shortest = Double.POSITIVE_INFINITY;
    for (int axis = 1; axis < 4; axis++) {
      double length =
          Offset.between(mesh, corners[0], corners[axis % 3 + 1])
              .plus(1, Offset.between(mesh, corners[axis], corners[(axis + 1) % 3 + 1]))
              .length();
      if (length < shortest) {
        shortest = length;
        best = axis;
      }
    }
    return best;
  }

  /** Returns the way from each new vertex of the walls to their smooth fit. */
  private Map<Integer, Offset> bows(List<Elements> walls) {
    WallFit fit = new WallFit(mesh, walls);
    Map<Integer, Offset> bows = new HashMap<>();
    CellLists.forEach(
        walls,
        (shape, corners) -> {
          Offset sum = Offset.ZERO;
          int halved = 0;
          for (int i = 0; i < corners.length; i++) {
            int next = corners[(i + 1) % corners.length];
            if (middle(corners[i], next) >= 0) {
              Offset bow = fit.bow(corners[i], next).at(0.5);
              bows.put(middle(corners[i], next), bow);
              sum = sum.plus(1, bow);
              halved++;
            }
          }
          if (halved == 4) {
            bows.put(vertexAt(corners, 15), sum.times(0.5));
          }
        });
    return bows;
  }
}
