package dev.burnish.mesh.generate.multielement;

import dev.burnish.mesh.generate.curves.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sizes that are given at some places and grow away from them; at a point, the least holds. */
final class Cones {
  private static final int LEAF = 6;

  /** A size that holds within a radius of a place. */
  record Source(Point place, double size, double radius) {}

  private record Halves(Cones one, Cones other) {}

  private final List<Source> sources;
  private final @Nullable Halves halves;

  /** Asks everywhere for no more than any of the sources do. */
  private final Source hull;

  /** Is quick if neighbours in the list lie near each other. */
  Cones(List<Source> sources) {
    this.sources = sources;
    int count = sources.size();
    halves =
        count <= LEAF
            ? null
            : new Halves(
                new Cones(sources.subList(0, count / 2)),
                new Cones(sources.subList(count / 2, count)));
    Point middle = count == 0 ? new Point(0, 0) : sources.get(count / 2).place;
    double size = Double.POSITIVE_INFINITY;
    double radius = 0;
    for (Source source : sources) {
      size = Math.min(size, source.size);
      radius = Math.max(radius, source.radius + source.place.distance(middle));
    }
    hull = new Source(middle, size, radius);
  }

  /**
   * Returns the size at a point, for a growth per unit of distance, or the bound if that is less.
   */
  double size(Point point, double growth, double bound) {
    double least = bound;
    if (halves == null) {
      for (Source source : sources) {
        least = Math.min(least, size(source, point, growth));
      }
      return least;
    }
    double one = size(halves.one.hull, point, growth);
    double other = size(halves.other.hull, point, growth);
    if (Math.min(one, other) < least) {
      least = (one < other ? halves.one : halves.other).size(point, growth, least);
    }
    if (Math.max(one, other) < least) {
      least = (one < other ? halves.other : halves.one).size(point, growth, least);
    }
    return least;
  }

  private static double size(Source source, Point point, double growth) {
    return source.size + growth * Math.max(0, point.distance(source.place) - source.radius);
  }
}
