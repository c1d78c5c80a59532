package dev.burnish.mesh.readers;

import dev.burnish.mesh.Shape;
import dev.burnish.mesh.repair.Draft;
import dev.burnish.mesh.tokens.BinaryNumbers;
import dev.burnish.mesh.tokens.ByteSource;
import dev.burnish.mesh.tokens.Numbers;
import dev.burnish.mesh.tokens.TextNumbers;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Reads STL, as text or binary. Each facet keeps its own corners, and its normal is ignored. Each
 * named solid of a text is a boundary.
 */
final class StlReader {
  private static final int HEADER = 80;
  private static final int NORMAL = 12;
  private static final int ATTRIBUTES = 2;
  private static final int FACET = 50;

  private final Numbers numbers;
  private final Draft draft;
  private final DoubleStream.Builder coordinates = DoubleStream.builder();
  private int corners;

  private StlReader(Numbers numbers) {
    this.numbers = numbers;
    draft = new Draft(numbers.source().path(), numbers.unit());
    draft.dimension = 3;
  }

  static boolean fits(ByteSource source) {
    String name = String.valueOf(source.path().getFileName()).toLowerCase(Locale.ROOT);
    String head = source.head().stripLeading().toLowerCase(Locale.ROOT);
    return name.matches(".*\\.stl[ab]?(\\.gz)?")
        ? !head.isEmpty() && !head.startsWith("version https://git-lfs")
        : head.startsWith("solid");
  }

  /** A binary file may begin with "solid" too, but its count has a zero byte. */
  static Draft read(ByteSource source) {
    String head = source.head();
    int zero = head.indexOf(0, HEADER);
    if (zero >= 0 && !head.substring(0, zero).toLowerCase(Locale.ROOT).contains("endloop")) {
      return new StlReader(new BinaryNumbers(source, ByteOrder.LITTLE_ENDIAN, 4, 4)).readBinary();
    }
    TextNumbers text = new TextNumbers(source);
    return new StlReader(text).readText(text);
  }

  private Draft readBinary() {
    ByteSource source = numbers.source();
    source.skip(HEADER);
    long claimed = Integer.toUnsignedLong(numbers.integer("the number of facets"));
    long room = (source.length() - source.offset()) / FACET;
    // A program that writes as it goes may leave the count at zero.
    long count = claimed == 0 ? room : claimed;
    if (count > room) {
      throw numbers.error(
          "the header claims "
              + count
              + " facets, but the file has room for "
              + room
              + "; it is truncated or damaged");
    }
    for (long facet = 0; facet < count; facet++) {
      source.skip(NORMAL);
      for (int corner = 0; corner < 3; corner++) {
        readCorner();
      }
      source.skip(ATTRIBUTES);
      addFacet("", corners - 3);
    }
    return finish();
  }

  private Draft readText(TextNumbers text) {
    String solid = "";
    int first = 0;
    while (text.peek() > 0) {
      String word = text.word().toLowerCase(Locale.ROOT);
      switch (word) {
        case "solid" -> solid = text.restOfLine();
        case "vertex" -> {
          text.stayWithinLines();
          readCorner();
          if (!text.atLineEnd()) {
            throw text.error("more follows the three coordinates of a vertex");
          }
        }
        case "endloop", "endfacet", "facet", "endsolid" -> {
          if (corners > first || word.equals("endloop")) {
            addFacet(solid, first);
          }
          first = corners;
          text.skipLine();
        }
        // No other line holds any of the shape. If a damaged one did, a facet lacks a corner.
        default -> text.skipLine();
      }
    }
    if (corners > first) {
      throw text.error("the file ends inside a facet; it is truncated");
    }
    return finish();
  }

  private void readCorner() {
    for (int axis = 0; axis < 3; axis++) {
      coordinates.add(numbers.real("a coordinate"));
    }
    corners++;
  }

  private void addFacet(String solid, int first) {
    int count = corners - first;
    if (count != 3 && count != 4) {
      throw numbers.error("a facet has " + count + " vertices, not 3");
    }
    draft
        .boundary(solid.isEmpty() ? "body" : solid)
        .of(count == 3 ? Shape.TRIANGLE : Shape.QUADRILATERAL)
        .add(IntStream.range(first, corners).toArray(), numbers.mark());
  }

  private Draft finish() {
    if (corners == 0) {
      throw draft.error("there are no facets; this is not an STL file, or it is empty");
    }
    draft.coordinates = coordinates.build().toArray();
    return draft;
  }
}
