package dev.burnish.mesh;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Reads AFLR3's UGRID format: text, or binary with or without Fortran's record markers. */
final class UgridReader {
  private static final int COUNTS = 7;
  private static final int HEADER_BYTES = COUNTS * Integer.BYTES;
  private static final Shape[] SHAPES = {
    Shape.TRIANGLE,
    Shape.QUADRILATERAL,
    Shape.TETRAHEDRON,
    Shape.PYRAMID,
    Shape.PRISM,
    Shape.HEXAHEDRON
  };

  /** For each shape, which of our corners each of the file's is. */
  private static final int[][] ORDERS = {
    {0, 1, 2},
    {0, 1, 2, 3},
    {0, 1, 2, 3},
    {1, 0, 4, 2, 3},
    {0, 2, 1, 3, 5, 4},
    {0, 1, 2, 3, 4, 5, 6, 7}
  };

  private final Numbers numbers;
  private final Draft draft;
  private final int[] vertices = new int[Topology.MAX_CORNERS];

  private UgridReader(Numbers numbers) {
    this.numbers = numbers;
    draft = new Draft(numbers.source().path(), numbers.unit());
    draft.dimension = 3;
    draft.firstVertexNumber = 1;
  }

  static Draft readText(ByteSource source) {
    return new UgridReader(new TextNumbers(source)).read(false);
  }

  static Draft readBinary(ByteSource source) {
    ByteOrder order = byteOrder(source);
    boolean records = hasRecords(source, order);
    long points = BinaryNumbers.peek(source, order, records ? 1 : 0);
    long singleLength = leastLength(source, order);
    long length = source.length();
    // A truncated double-precision file must not be taken for a single-precision one.
    boolean single =
        length == singleLength
            || (length < singleLength + 3 * Float.BYTES * points
                && String.valueOf(source.path().getFileName()).contains("4.ugrid"));
    int realBytes = single ? Float.BYTES : Double.BYTES;
    return new UgridReader(new BinaryNumbers(source, order, realBytes, 4)).read(records);
  }

  /** Tells whether a binary file begins with counts that fit its length. */
  static boolean fits(ByteSource source) {
    return leastLength(source, byteOrder(source)) <= source.length();
  }

  // Read in the wrong order, counts come out negative or huge.
  private static ByteOrder byteOrder(ByteSource source) {
    return leastLength(source, ByteOrder.BIG_ENDIAN) < leastLength(source, ByteOrder.LITTLE_ENDIAN)
        ? ByteOrder.BIG_ENDIAN
        : ByteOrder.LITTLE_ENDIAN;
  }

  private static boolean hasRecords(ByteSource source, ByteOrder order) {
    return BinaryNumbers.peek(source, order, 0) == HEADER_BYTES
        && BinaryNumbers.peek(source, order, COUNTS + 1) == HEADER_BYTES;
  }

  /** Returns the length that the header implies in single precision. */
  private static long leastLength(ByteSource source, ByteOrder order) {
    int first = hasRecords(source, order) ? 1 : 0;
    long words = COUNTS + 4L * first;
    for (int i = 0; i < COUNTS; i++) {
      long count = Integer.toUnsignedLong(BinaryNumbers.peek(source, order, first + i));
      words += count * (i == 0 ? 3 : SHAPES[i - 1].corners() + (i < 3 ? 1 : 0));
    }
    return Integer.BYTES * words;
  }

  private Draft read(boolean records) {
    skipMarkers(records ? 1 : 0);
    int points = numbers.integer("the number of points");
    int[] counts = new int[SHAPES.length];
    for (int i = 0; i < SHAPES.length; i++) {
      counts[i] = numbers.integer("a number of elements");
    }
    skipMarkers(records ? 2 : 0);
    int safePoints = numbers.claim(points, 0, 3, "points");
    int[] safe = new int[SHAPES.length];
    for (int i = 0; i < SHAPES.length; i++) {
      safe[i] = numbers.claim(counts[i], SHAPES[i].corners(), 0, i < 2 ? "faces" : "cells");
    }
    RealList coordinates = new RealList();
    coordinates.reserve(3 * safePoints);
    for (int i = 0; i < 3 * points; i++) {
      coordinates.add(numbers.real("a coordinate"));
    }
    draft.coordinates = coordinates.values();
    ElementGroups faces = new ElementGroups();
    for (int i = 0; i < SHAPES.length; i++) {
      ElementList list = (i < 2 ? faces : draft.cells).of(SHAPES[i]);
      list.reserve(safe[i]);
      for (int element = 0; element < counts[i]; element++) {
        readElement(list, ORDERS[i]);
      }
      if (SHAPES[i] == Shape.QUADRILATERAL) {
        readTags(faces);
      }
    }
    if (draft.cells.filled().isEmpty()) {
      throw draft.error("this is a surface with no volume cells; mesh the volume too");
    }
    return draft;
  }

  private void skipMarkers(int count) {
    for (int i = 0; i < count; i++) {
      numbers.integer("a record marker");
    }
  }

  private void readElement(ElementList list, int[] order) {
    long start = numbers.nextMark();
    for (int corner : order) {
      vertices[corner] = numbers.integer("a vertex number") - 1;
    }
    list.add(vertices, start);
  }

  private void readTags(ElementGroups faces) {
    Path mapbc = Sidecar.find(numbers.source().path(), ".mapbc");
    Map<Integer, ElementGroups> byTag = mapbc == null ? new HashMap<>() : Mapbc.read(mapbc, draft);
    for (ElementList list : faces.filled()) {
      for (int face = 0; face < list.count(); face++) {
        int tag = numbers.integer("a surface tag");
        ElementGroups boundary = byTag.get(tag);
        if (boundary == null) {
          if (mapbc != null) {
            throw numbers.error("surface " + tag + " is not listed in " + mapbc);
          }
          boundary = draft.boundary("surface_" + tag);
          byTag.put(tag, boundary);
        }
        boundary.of(list.shape()).addFrom(list, face);
      }
    }
  }
}
