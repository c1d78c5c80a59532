package dev.burnish.rans.geometry;

import dev.burnish.spi.BadInputException;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Pairs the vertices of the two sides of an actuator disk, which lie on one another. */
public final class DiskPairing {
  /** The widest gap between two of a pair, over the size of the disk. */
  private static final double GAP = 1e-5;

  private DiskPairing() {}

  /**
   * Returns the front's point for each of the back's. Points have three coordinates.
   *
   * @throws BadInputException with the place of a point that has no partner
   */
  public static int[] of(String frontName, double[] front, String backName, double[] back) {
    Scatter ahead = new Scatter(front, 3);
    Scatter behind = new Scatter(back, 3);
    double size =
        IntStream.range(0, front.length / 3)
            .mapToDouble(k -> ahead.point(k).minus(ahead.point(0)).length())
            .max()
            .orElse(0);
    int[] partners = new int[back.length / 3];
    BitSet taken = new BitSet();
    for (int k = 0; k < partners.length; k++) {
      Vec point = behind.point(k);
      partners[k] = ahead.nearest(point);
      if (taken.get(partners[k]) || ahead.point(partners[k]).minus(point).length() > GAP * size) {
        throw unmatched(backName, point, frontName);
      }
      taken.set(partners[k]);
    }
    if (partners.length < front.length / 3) {
      throw unmatched(frontName, ahead.point(taken.nextClearBit(0)), backName);
    }
    return partners;
  }

  private static BadInputException unmatched(String name, Vec point, String other) {
    return new BadInputException(
        "the sides of an actuator disk must lie on one another, but the vertex of \"%s\" at (%s, %s, %s) has none of \"%s\""
            .formatted(name, (float) point.x(), (float) point.y(), (float) point.z(), other));
  }
}
