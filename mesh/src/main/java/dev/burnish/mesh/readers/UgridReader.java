package dev.burnish.mesh.readers;

import dev.burnish.mesh.Shape;
import dev.burnish.mesh.geometry.Topology;
import dev.burnish.mesh.repair.Draft;
import dev.burnish.mesh.repair.ElementGroups;
import dev.burnish.mesh.repair.ElementList;
import dev.burnish.mesh.tokens.ByteSource;
import dev.burnish.mesh.tokens.Numbers;
import dev.burnish.mesh.tokens.Sidecar;
import dev.burnish.mesh.tokens.TextNumbers;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Reads AFLR3's UGRID format: text, or binary with or without Fortran's record markers. */
final class UgridReader {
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
    UgridLayout layout = UgridLayout.of(source);
    return new UgridReader(layout.numbers(source)).read(layout.records());
  }

  private Draft read(boolean records) {
    skipMarkers(records ? 1 : 0);
    int points = integer("the number of points");
    int[] counts = new int[SHAPES.length];
    for (int i = 0; i < SHAPES.length; i++) {
      counts[i] = integer("a number of elements");
    }
    skipMarkers(records ? 2 : 0);
    numbers.claim(points, 0, 3, "points");
    int[] safe = new int[SHAPES.length];
    for (int i = 0; i < SHAPES.length; i++) {
      safe[i] = numbers.claim(counts[i], SHAPES[i].corners(), 0, i < 2 ? "faces" : "cells");
    }
    draft.coordinates =
        DoubleStream.generate(() -> numbers.real("a coordinate")).limit(3L * points).toArray();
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
    return draft;
  }

  private int integer(String what) {
    long value = numbers.size(what);
    if (value != (int) value) {
      throw numbers.error(value + " is too large for " + what);
    }
    return (int) value;
  }

  private void skipMarkers(int count) {
    for (int i = 0; i < count; i++) {
      numbers.integer("a record marker");
    }
  }

  private void readElement(ElementList list, int[] order) {
    long start = numbers.nextMark();
    for (int corner : order) {
      vertices[corner] = integer("a vertex number") - 1;
    }
    list.add(vertices, start);
  }

  private void readTags(ElementGroups faces) {
    Path mapbc = Sidecar.find(numbers.source().path(), ".mapbc");
    Map<Integer, ElementGroups> byTag = mapbc == null ? new HashMap<>() : Mapbc.read(mapbc, draft);
    for (ElementList list : faces.filled()) {
      for (int face = 0; face < list.count(); face++) {
        int tag = integer("a surface tag");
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
