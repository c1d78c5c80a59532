package dev.burnish.mesh.geometry;

import dev.burnish.mesh.Shape;
import java.util.Locale;

/** The faces and edges of each shape, by corner number. Callers must not change the tables. */
public final class Topology {
  public static final int MAX_CORNERS = 8;
  static final int MAX_FACE_CORNERS = 4;

  private static final Parts LINE =
      new Parts(3, new int[] {0, 1}, new int[] {0, 1}, new int[][] {});
  private static final Parts TRIANGLE =
      new Parts(
          5, new int[] {1, 2}, new int[] {0, 1, 1, 2, 2, 0}, new int[][] {{0, 1}, {1, 2}, {2, 0}});
  private static final Parts QUADRILATERAL =
      new Parts(
          9,
          new int[] {1, 3},
          new int[] {0, 1, 1, 2, 2, 3, 3, 0},
          new int[][] {{0, 1}, {1, 2}, {2, 3}, {3, 0}});
  private static final Parts TETRAHEDRON =
      new Parts(
          10,
          new int[] {1, 2},
          new int[] {0, 1, 1, 2, 2, 0, 0, 3, 1, 3, 2, 3},
          new int[][] {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}});
  private static final Parts PYRAMID =
      new Parts(
          14,
          new int[] {1, 3},
          new int[] {0, 1, 1, 2, 2, 3, 3, 0, 0, 4, 1, 4, 2, 4, 3, 4},
          new int[][] {{0, 3, 2, 1}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}});
  private static final Parts PRISM =
      new Parts(
          13,
          new int[] {1, 2, 4, 5},
          new int[] {0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3, 0, 3, 1, 4, 2, 5},
          new int[][] {{0, 1, 2}, {3, 5, 4}, {1, 0, 3, 4}, {2, 1, 4, 5}, {0, 2, 5, 3}});
  private static final Parts HEXAHEDRON =
      new Parts(
          12,
          new int[] {1, 3, 5, 7},
          new int[] {0, 1, 1, 2, 2, 3, 3, 0, 4, 5, 5, 6, 6, 7, 7, 4, 0, 4, 1, 5, 2, 6, 3, 7},
          new int[][] {
            {0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}
          });

  private record Parts(int vtkCode, int[] mirrorSwaps, int[] edges, int[][] faces) {}

  private Topology() {}

  /** Returns the corners of each face, counterclockwise when seen from outside. */
  public static int[][] faces(Shape shape) {
    return partsOf(shape).faces();
  }

  /** Returns the shape of one of the faces that {@link #faces} gives. */
  public static Shape faceShape(int[] face) {
    return face.length == 2 ? Shape.LINE : face.length == 3 ? Shape.TRIANGLE : Shape.QUADRILATERAL;
  }

  /** Returns the two corners of each edge in turn. */
  public static int[] edges(Shape shape) {
    return partsOf(shape).edges();
  }

  /** Returns the number that VTK and SU2 give to the shape. */
  public static int vtkCode(Shape shape) {
    return partsOf(shape).vtkCode();
  }

  /** Turns the element that starts at {@code first} inside out. */
  public static void mirror(Shape shape, int[] corners, int first) {
    int[] swaps = partsOf(shape).mirrorSwaps();
    for (int i = 0; i < swaps.length; i += 2) {
      int kept = corners[first + swaps[i]];
      corners[first + swaps[i]] = corners[first + swaps[i + 1]];
      corners[first + swaps[i + 1]] = kept;
    }
  }

  public static String name(Shape shape) {
    return shape.name().toLowerCase(Locale.ROOT);
  }

  private static Parts partsOf(Shape shape) {
    return switch (shape) {
      case LINE -> LINE;
      case TRIANGLE -> TRIANGLE;
      case QUADRILATERAL -> QUADRILATERAL;
      case TETRAHEDRON -> TETRAHEDRON;
      case PYRAMID -> PYRAMID;
      case PRISM -> PRISM;
      case HEXAHEDRON -> HEXAHEDRON;
    };
  }
}
