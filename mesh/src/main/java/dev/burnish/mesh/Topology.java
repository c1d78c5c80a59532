package dev.burnish.mesh;

import java.util.Locale;

/** The faces and edges of each shape, by corner number. Callers must not change the tables. */
final class Topology {
  static final int MAX_CORNERS = 8;
  static final int MAX_FACE_CORNERS = 4;

  // Each table is in the order of Shape's constants.
  private static final int[][][] FACES = {
    {},
    {{0, 1}, {1, 2}, {2, 0}},
    {{0, 1}, {1, 2}, {2, 3}, {3, 0}},
    {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}},
    {{0, 3, 2, 1}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}},
    {{0, 1, 2}, {3, 5, 4}, {1, 0, 3, 4}, {2, 1, 4, 5}, {0, 2, 5, 3}},
    {{0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}}
  };
  private static final int[][] EDGES = {
    {0, 1},
    {0, 1, 1, 2, 2, 0},
    {0, 1, 1, 2, 2, 3, 3, 0},
    {0, 1, 1, 2, 2, 0, 0, 3, 1, 3, 2, 3},
    {0, 1, 1, 2, 2, 3, 3, 0, 0, 4, 1, 4, 2, 4, 3, 4},
    {0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3, 0, 3, 1, 4, 2, 5},
    {0, 1, 1, 2, 2, 3, 3, 0, 4, 5, 5, 6, 6, 7, 7, 4, 0, 4, 1, 5, 2, 6, 3, 7}
  };
  private static final int[][] MIRROR_SWAPS = {
    {0, 1}, {1, 2}, {1, 3}, {1, 2}, {1, 3}, {1, 2, 4, 5}, {1, 3, 5, 7}
  };
  private static final int[] VTK_CODES = {3, 5, 9, 10, 14, 13, 12};

  private Topology() {}

  /** Returns the corners of each face, counterclockwise when seen from outside. */
  static int[][] faces(Shape shape) {
    return FACES[shape.ordinal()];
  }

  /** Returns the shape of one of the faces that {@link #faces} gives. */
  static Shape faceShape(int[] face) {
    return face.length == 2 ? Shape.LINE : face.length == 3 ? Shape.TRIANGLE : Shape.QUADRILATERAL;
  }

  /** Returns the two corners of each edge in turn. */
  static int[] edges(Shape shape) {
    return EDGES[shape.ordinal()];
  }

  /** Returns the number that VTK and SU2 give to the shape. */
  static int vtkCode(Shape shape) {
    return VTK_CODES[shape.ordinal()];
  }

  /** Turns the element that starts at {@code first} inside out. */
  static void mirror(Shape shape, int[] corners, int first) {
    int[] swaps = MIRROR_SWAPS[shape.ordinal()];
    for (int i = 0; i < swaps.length; i += 2) {
      int kept = corners[first + swaps[i]];
      corners[first + swaps[i]] = corners[first + swaps[i + 1]];
      corners[first + swaps[i + 1]] = kept;
    }
  }

  static String name(Shape shape) {
    return shape.name().toLowerCase(Locale.ROOT);
  }
}
