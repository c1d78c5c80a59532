package dev.burnish.mesh.generate.surfaces;

import dev.burnish.mesh.generate.hybrid.Boxes;
import dev.burnish.mesh.generate.hybrid.Boxes.Box;
import dev.burnish.mesh.generate.hybrid.Facets;
import dev.burnish.mesh.generate.hybrid.Vec3;
import dev.burnish.mesh.generate.surfaces.Net.Edge;
import dev.burnish.mesh.generate.surfaces.Net.Face;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;

/** The wanted length of edges on a surface, at fineness 1: less where it bends and at its edges. */
final class Sizes {
  /** In radians: the turn of the wall from one cell to the next. */
  private static final double TURN = 0.22;

  private static final double GROWTH = 0.28;
  private static final double LARGEST_OVER_SMALLEST = 14;
  private static final double LARGEST_OVER_RIDGE = 2.5;

  /** A rough or intricate surface has its smallest cells enlarged, to keep to about so many. */
  private static final double MOST_VERTICES = 15_000;

  private static final double STEP = 1.5;
  private static final int SAMPLES = 2000;

  private final List<Source> sources = new ArrayList<>();
  private final Boxes boxes;
  private final double largest;
  private double smallest;

  /** A segment along which cells must be small. */
  private record Source(Vec3 from, Vec3 to, double size) {
    double cost(Vec3 point) {
      return size / GROWTH + point.footOn(from, to).distance(point);
    }
  }

  /** Takes the largest size, and how far rounding may have moved a point. */
  Sizes(Net net, Facets facets, Creases creases, double largest, double rounding) {
    this.largest = largest;
    smallest = largest / LARGEST_OVER_SMALLEST;
    for (Edge edge : net.edges()) {
      if (!net.isOpen(edge)) {
        double size =
            creases.has(edge)
                ? onCrease(net, edge)
                : confirmed(onBend(net, edge, rounding), net, edge, facets);
        if (size < largest) {
          sources.add(
              new Source(net.point(edge.a()), net.point(edge.b()), Math.max(smallest, size)));
        }
      }
    }
    boxes =
        new Boxes(
            sources.stream().map(source -> Box.round(List.of(source.from, source.to))).toList(),
            k -> sources.get(k).size / GROWTH);
    ration(net);
  }

  double at(Vec3 point) {
    double cost = boxes.cheapest(point, largest / GROWTH, k -> sources.get(k).cost(point)).cost();
    return Math.max(smallest, GROWTH * cost);
  }

  /** Small cells in a hollow would only be crushed by the layers from its two sides. */
  private double onCrease(Net net, Edge edge) {
    List<Face> pair = net.on(edge);
    Vec3 across = net.point(pair.get(1).opposite(edge)).minus(net.point(edge.a()));
    boolean ridge = net.area(pair.get(0)).dot(across) < 0 && net.turn(edge) > 2 * TURN;
    return ridge ? largest / LARGEST_OVER_RIDGE : largest;
  }

  private double onBend(Net net, Edge edge, double rounding) {
    double one = net.altitude(net.on(edge).get(0), edge);
    double other = net.altitude(net.on(edge).get(1), edge);
    double turn = net.turn(edge) - rounding / Math.min(one, other);
    return turn > 0 ? TURN * (one + other) / 2 / turn : largest;
  }

  /** Facets may zigzag on a smooth shape, so a size grows until the wall really turns over it. */
  private double confirmed(double guess, Net net, Edge edge, Facets facets) {
    if (guess >= largest) {
      return largest;
    }
    List<Face> pair = net.on(edge);
    Vec3 normal = net.area(pair.get(0)).plus(net.area(pair.get(1)));
    Vec3 across = normal.cross(net.point(edge.b()).minus(net.point(edge.a()))).unit();
    // The other side of a sharp edge says nothing of this one's bend.
    IntPredicate facing = k -> facets.normal(k).dot(normal) > 0.3 * normal.length();
    double size = Math.max(smallest, guess);
    for (; size < largest; size *= STEP) {
      int one = facets.nearest(net.middle(edge).plus(STEP * size / 2, across), largest, facing);
      int other = facets.nearest(net.middle(edge).plus(-STEP * size / 2, across), largest, facing);
      if (one < 0 || other < 0 || facets.normal(one).angle(facets.normal(other)) > TURN) {
        break;
      }
    }
    return size;
  }

  private void ration(Net net) {
    List<Face> faces = net.faces();
    double share = faces.stream().mapToDouble(f -> net.area(f).length() / 2).sum() / SAMPLES;
    Random random = new Random(1);
    List<Double> samples = new ArrayList<>();
    double covered = 0;
    for (Face face : faces) {
      covered += net.area(face).length() / 2;
      List<Vec3> corners = face.corners().places(net.points());
      while (covered > (samples.size() + 0.5) * share) {
        Vec3 onSide =
            corners.get(1).plus(random.nextDouble(), corners.get(2).minus(corners.get(1)));
        samples.add(
            at(corners.get(0).plus(Math.sqrt(random.nextDouble()), onSide.minus(corners.get(0)))));
      }
    }
    while (smallest < largest && vertices(samples, share) > MOST_VERTICES) {
      smallest *= 1.1;
    }
  }

  /** A vertex has two equilateral triangles. */
  private double vertices(List<Double> samples, double share) {
    return samples.stream()
        .map(size -> Math.max(smallest, size))
        .mapToDouble(size -> share / (Math.sqrt(0.75) * size * size))
        .sum();
  }
}
