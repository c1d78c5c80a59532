package dev.burnish.mesh.readers;

import dev.burnish.mesh.tokens.BinaryNumbers;
import dev.burnish.mesh.tokens.ByteSource;
import dev.burnish.mesh.tokens.Limits;
import dev.burnish.mesh.tokens.Numbers;
import java.nio.ByteOrder;
import java.util.Comparator;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * How a binary UGRID file stores its numbers. The file does not say, its name may not, and its
 * length depends on which optional records follow the cells.
 *
 * @param records whether Fortran's markers surround the header and the rest
 */
record UgridLayout(ByteOrder order, int integerBytes, int realBytes, boolean records) {
  private static final int COUNTS = 7;

  /** The integers that each item of the header stands for: none for a point. */
  private static final int[] INTEGERS = {0, 4, 5, 4, 5, 6, 8};

  /** Returns the layout in which vertex numbers follow the points, or else the likeliest. */
  static UgridLayout of(ByteSource source) {
    // In this order no layout looks for the end of the points beyond their true end.
    for (int integerBytes : new int[] {Integer.BYTES, Long.BYTES}) {
      for (int realBytes : new int[] {Float.BYTES, Double.BYTES}) {
        UgridLayout layout = withWidths(source, integerBytes, realBytes);
        if (layout.findsVertexNumbers(source)) {
          return layout;
        }
      }
    }
    return withWidths(source, Integer.BYTES, Double.BYTES);
  }

  /** Tells whether a binary file begins with counts that fit its length. */
  static boolean fits(ByteSource source) {
    return of(source).leastLength(source) <= source.length();
  }

  // Read in the wrong order, counts come out negative or huge.
  private static UgridLayout withWidths(ByteSource source, int integerBytes, int realBytes) {
    int header = COUNTS * integerBytes;
    return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
        .map(
            order ->
                new UgridLayout(
                    order,
                    integerBytes,
                    realBytes,
                    BinaryNumbers.peek(source, order, 0) == header
                        && BinaryNumbers.peek(source, order, 1 + header / 4) == header))
        .min(Comparator.comparingDouble(layout -> layout.leastLength(source)))
        .orElseThrow();
  }

  Numbers numbers(ByteSource source) {
    return new BinaryNumbers(source, order, realBytes, integerBytes);
  }

  /** Returns a count of the header, unsigned. */
  private double count(ByteSource source, int index) {
    int word = (records ? 1 : 0) + index * integerBytes / 4;
    double first = Integer.toUnsignedLong(BinaryNumbers.peek(source, order, word));
    if (integerBytes == Integer.BYTES) {
      return first;
    }
    double second = Integer.toUnsignedLong(BinaryNumbers.peek(source, order, word + 1));
    return order == ByteOrder.BIG_ENDIAN ? 0x1p32 * first + second : 0x1p32 * second + first;
  }

  /** Returns the length that the header implies in single precision. */
  private double leastLength(ByteSource source) {
    double length = headerBytes() + 3 * Float.BYTES * count(source, 0);
    for (int i = 1; i < COUNTS; i++) {
      length += count(source, i) * INTEGERS[i] * integerBytes;
    }
    return length;
  }

  private int headerBytes() {
    return COUNTS * integerBytes + (records ? 3 * Integer.BYTES : 0);
  }

  /** The bits of three coordinates in a row never all pass for vertex numbers. */
  private boolean findsVertexNumbers(ByteSource source) {
    double points = count(source, 0);
    try (ByteSource again = ByteSource.open(source.path())) {
      again.skip((long) (headerBytes() + 3 * realBytes * points));
      Numbers numbers = numbers(again);
      return again.has(3 * integerBytes)
          && LongStream.generate(() -> numbers.size("a vertex number"))
              .limit(3)
              .allMatch(vertex -> vertex >= 1 && vertex <= Math.min(points, Limits.MAX_ITEMS));
    }
  }
}
