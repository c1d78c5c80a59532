package dev.burnish.mesh.readers;

import dev.burnish.mesh.Shape;
import dev.burnish.mesh.geometry.Topology;
import dev.burnish.mesh.repair.Draft;
import dev.burnish.mesh.repair.ElementGroups;
import dev.burnish.mesh.tokens.ByteSource;
import dev.burnish.mesh.tokens.TextNumbers;
import java.util.DoubleSummaryStatistics;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Reads SU2's native text format. */
final class Su2Reader {
  /** SU2 skips these keywords unread, so meshes with slips in them are in use. */
  private static final Set<String> MARKER_COUNTS =
      Set.of("MARKER_ELEMS", "MARKER_ELEM", "MARKERELEMS", "MARKERELEM", "MARKER_NELEM");

  private final TextNumbers text;
  private final Draft draft;
  private final int[] vertices = new int[Topology.MAX_CORNERS];
  private boolean hasCells;
  private boolean hasPoints;
  private boolean hasMarkers;
  private boolean spareZ;

  /** The numbers that follow x and y in a 2D mesh. */
  private final DoubleSummaryStatistics thirds = new DoubleSummaryStatistics();

  private Su2Reader(ByteSource source) {
    text = new TextNumbers(source);
    text.stayWithinLines();
    draft = new Draft(source.path(), text.unit());
  }

  static Draft read(ByteSource source) {
    return new Su2Reader(source).readSections();
  }

  private Draft readSections() {
    while (text.peek() >= 0) {
      String keyword = text.word();
      if (text.accept('=')) {
        readSection(keyword);
      } else {
        text.skipLine();
      }
    }
    require(draft.dimension != 0, "NDIME");
    require(hasCells, "NELEM");
    require(hasPoints, "NPOIN");
    require(hasMarkers, "NMARK");
    if (spareZ && thirds.getMin() < thirds.getMax()) {
      draft.notes.add(
          "Ignored z, which varies from %s to %s, since NDIME= 2."
              .formatted(Draft.brief(thirds.getMin()), Draft.brief(thirds.getMax())));
    } else if (spareZ) {
      draft.notes.add("Ignored the spare z coordinate of a 2D mesh.");
    }
    return draft;
  }

  private void require(boolean present, String keyword) {
    if (!present) {
      throw text.error("the file ends with no " + keyword + "= section; it may be truncated");
    }
  }

  private void readSection(String keyword) {
    switch (keyword) {
      case "NDIME" -> readDimension();
      case "NELEM" -> readCells();
      case "NPOIN" -> readPoints();
      case "NMARK" -> readMarkers();
      case "AOA_OFFSET" -> draft.alphaOffset = text.real("an angle");
      case "AOS_OFFSET" -> draft.sideslipOffset = text.real("an angle");
      case "NZONE" -> {
        int zones = text.integer("the number of zones");
        if (zones != 1) {
          throw text.error("the file has " + zones + " zones, and only one can be solved");
        }
      }
      case "NPERIODIC" -> {
        if (text.integer("the number of periodic transformations") > 1) {
          throw text.error("periodic meshes with halo cells are not supported");
        }
      }
      case "MARKER_TAG" -> throw text.error("there are more markers than NMARK= says");
      default -> text.skipLine();
    }
  }

  private void readDimension() {
    if (draft.dimension != 0) {
      throw text.error("a second NDIME= begins another zone, and only one can be solved");
    }
    draft.dimension = text.integer("the dimension");
    if (draft.dimension != 2 && draft.dimension != 3) {
      throw text.error("NDIME= must be 2 or 3, not " + draft.dimension);
    }
  }

  private void begin(String keyword, boolean seen) {
    if (draft.dimension == 0) {
      throw text.error("NDIME= must come before " + keyword + "=");
    }
    if (seen) {
      throw text.error(keyword + "= appears twice");
    }
  }

  private void readCells() {
    begin("NELEM", hasCells);
    hasCells = true;
    int count = text.integer("the number of cells");
    text.claim(count, draft.dimension + 2, 0, "cells");
    text.skipLine();
    for (int cell = 0; cell < count; cell++) {
      readElement(draft.cells, draft.dimension, cell, count, "cells");
    }
    refuseSurplus("cells than NELEM=");
  }

  private void readPoints() {
    begin("NPOIN", hasPoints);
    hasPoints = true;
    int count = text.integer("the number of points");
    text.claim(count, 0, draft.dimension, "points");
    DoubleStream.Builder coordinates = DoubleStream.builder();
    text.skipLine();
    for (int point = 0; point < count; point++) {
      readPoint(coordinates, point, count);
    }
    draft.coordinates = coordinates.build().toArray();
    refuseSurplus("points than NPOIN=");
  }

  private void readPoint(DoubleStream.Builder coordinates, int point, int count) {
    startItem(point, count, "points");
    for (int axis = 0; axis < draft.dimension; axis++) {
      coordinates.add(text.real("a coordinate"));
    }
    if (draft.dimension == 2 && text.atNumber()) {
      // The third number may be the point's index, which is digits alone and ends the line.
      boolean digits = text.atDigits();
      double third = digits ? text.size("an index") : text.real("a coordinate");
      spareZ |= !digits || (third != point && text.atNumber());
      thirds.accept(third);
    }
    text.skipLine();
  }

  private void readMarkers() {
    begin("NMARK", hasMarkers);
    hasMarkers = true;
    int markers = text.integer("the number of markers");
    text.claim(markers, 2, 0, "markers");
    text.skipLine();
    for (int marker = 0; marker < markers; marker++) {
      startItem(marker, markers, "markers");
      String keyword = text.word();
      if (!(keyword.equals("MARKER_TAG") || keyword.equals("MARKERTAG")) || !text.accept('=')) {
        throw text.error(
            "expected MARKER_TAG= for marker " + (marker + 1) + "; the file may be truncated");
      }
      readMarker(text.restOfLine());
    }
  }

  private void readMarker(String name) {
    if (name.isEmpty()) {
      throw text.error("the marker has no name");
    }
    if (name.equals("SEND_RECEIVE")) {
      throw text.error("SEND_RECEIVE marks a partitioned or periodic mesh, which is not supported");
    }
    skipComments();
    if (!MARKER_COUNTS.contains(text.word()) || !text.accept('=')) {
      throw text.error("expected MARKER_ELEMS= for '" + name + "'; the file may be truncated");
    }
    int count = text.integer("the number of faces");
    text.claim(count, draft.dimension + 1, 0, "faces");
    text.skipLine();
    ElementGroups faces = draft.boundary(name);
    for (int face = 0; face < count; face++) {
      readElement(faces, draft.dimension - 1, face, count, "faces");
    }
    refuseSurplus("faces than MARKER_ELEMS=");
  }

  private void readElement(ElementGroups target, int dimension, int item, int count, String what) {
    int first = startItem(item, count, what);
    if (first >= 'A') {
      throw text.error("only " + item + " of the " + count + " " + what + " come before this line");
    }
    int code = text.integer("an element type");
    Shape shape = shapeOf(code);
    if (shape == null) {
      throw text.error(
          "element type " + code + " is high-order or unknown; export a first-order mesh");
    }
    if (shape.dimension() != dimension) {
      String name = Topology.name(shape);
      throw text.error(
          "a " + name + " cannot be among the " + what + " of a " + draft.dimension + "D mesh");
    }
    for (int corner = 0; corner < shape.corners(); corner++) {
      vertices[corner] = text.integer("a vertex number");
    }
    target.of(shape).add(vertices, text.mark());
    text.skipLine();
  }

  private int startItem(int item, int count, String what) {
    int first = skipComments();
    if (first < 0) {
      throw text.error(
          "the file ends after " + item + " of " + count + " " + what + "; it is truncated");
    }
    return first;
  }

  private void refuseSurplus(String what) {
    int first = skipComments();
    if (first >= '0' && first <= '9') {
      throw text.error("there are more " + what + " says");
    }
  }

  private int skipComments() {
    int first = text.peek();
    while (first == '%') {
      text.skipLine();
      first = text.peek();
    }
    return first;
  }

  private static @Nullable Shape shapeOf(int code) {
    return switch (code) {
      case 3 -> Shape.LINE;
      case 5 -> Shape.TRIANGLE;
      case 9 -> Shape.QUADRILATERAL;
      case 10 -> Shape.TETRAHEDRON;
      case 12 -> Shape.HEXAHEDRON;
      case 13 -> Shape.PRISM;
      case 14 -> Shape.PYRAMID;
      default -> null;
    };
  }
}
