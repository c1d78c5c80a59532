package dev.burnish.mesh.generate.surfaces;

import dev.burnish.mesh.generate.hybrid.Facets;
import dev.burnish.mesh.generate.hybrid.Vec3;
import dev.burnish.mesh.generate.surfaces.Net.Edge;
import dev.burnish.mesh.generate.surfaces.Net.Face;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Turns any facets into nearly equilateral triangles of the wanted sizes, with their vertices on
 * the facets. It splits long edges, collapses short ones, flips edges and evens out the vertices,
 * as Botsch and Kobbelt do. A change that would fold the surface or flatten a triangle is undone.
 */
final class Remesher {
  private static final double LONG = 1.4;
  private static final double SHORT = 0.7;
  private static final int MOST_ROUNDS = 24;
  private static final int POLISHING_ROUNDS = 3;

  /** A round that adds or removes less than this share of the vertices is the last. */
  private static final double SETTLED = 0.01;

  /** The cosine of the turn, from one triangle to the next, beyond which they begin to fold. */
  private static final double FOLD = 0.64;

  /** Of the {@link #quality} that a change must leave, unless it finds worse. */
  private static final double FAIR = 0.3;

  private final Net net;
  private final double fineness;
  private final Creases creases;
  private final Sizes wanted;
  private final List<Face> given;
  private final Facets facets;
  private final Map<Integer, Double> sizes = new HashMap<>();
  private final BitSet rim = new BitSet();

  /** Changes the net, whose rim must lie in y = 0. The largest size is that at fineness 1. */
  static void remesh(Net net, double largest, double rounding, double fineness) {
    new Remesher(net, largest, rounding, fineness).run();
  }

  private Remesher(Net net, double largest, double rounding, double fineness) {
    this.net = net;
    this.fineness = fineness;
    creases = new Creases(net, largest);
    List<List<Face>> regions = net.pieces(edge -> !creases.has(edge));
    for (int k = 0; k < regions.size(); k++) {
      int region = k;
      List<Face> faces = regions.get(k);
      net.replace(
          faces, faces.stream().map(f -> new Face(f.corners(), f.patch(), region)).toList());
    }
    given = net.faces();
    facets = net.facets(given);
    wanted = new Sizes(net, facets, creases, largest, rounding);
    for (Edge edge : net.edges()) {
      if (net.isOpen(edge)) {
        rim.set(edge.a());
        rim.set(edge.b());
      }
    }
  }

  private void run() {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int changes = sweep(edge -> stretch(edge) < SHORT, 1, this::collapse);
      changes += sweep(edge -> stretch(edge) > LONG || isChord(edge), -1, this::split);
      polish();
      if (changes < SETTLED * net.vertices().length) {
        break;
      }
    }
    for (int round = 0; round < POLISHING_ROUNDS; round++) {
      polish();
    }
  }

  private void polish() {
    net.edges().forEach(this::flip);
    Arrays.stream(net.vertices()).filter(v -> !creases.isCorner(v)).forEach(this::smooth);
  }

  /** Tries a change on some edges, the shortest first if the order is 1; counts those made. */
  private int sweep(Predicate<Edge> due, int order, Predicate<Edge> change) {
    List<Edge> edges = new ArrayList<>(net.edges().stream().filter(due).toList());
    edges.sort(Comparator.comparingDouble(edge -> order * net.length(edge)));
    int changes = 0;
    for (Edge edge : edges) {
      changes += !net.on(edge).isEmpty() && change.test(edge) ? 1 : 0;
    }
    return changes;
  }

  private double size(int vertex) {
    return sizes.computeIfAbsent(vertex, v -> wanted.at(net.point(v)) / fineness);
  }

  private double stretch(Edge edge) {
    return 2 * net.length(edge) / (size(edge.a()) + size(edge.b()));
  }

  /** Layers on such an edge would lie in the plane of symmetry. */
  private boolean isChord(Edge edge) {
    return rim.get(edge.a()) && rim.get(edge.b()) && !net.isOpen(edge);
  }

  private boolean split(Edge edge) {
    int middle = net.add(net.middle(edge));
    rim.set(middle, net.isOpen(edge));
    net.split(edge, middle);
    creases.replace(edge, Edge.of(edge.a(), middle), Edge.of(edge.b(), middle));
    move(middle, net.point(middle));
    return true;
  }

  private boolean collapse(Edge edge) {
    int first = size(edge.a()) >= size(edge.b()) ? edge.a() : edge.b();
    return net.canCollapse(edge) && (merge(first, edge) || merge(edge.other(first), edge));
  }

  /** Gives up one end of an edge. */
  private boolean merge(int gone, Edge edge) {
    int kept = edge.other(gone);
    int[] along = creases.along(gone);
    if (creases.isCorner(gone) || (along.length > 0 && !creases.has(edge))) {
      return false;
    }
    int next = along.length == 0 ? -1 : along[0] + along[1] - kept;
    int[] others = Arrays.stream(net.neighbours(gone)).filter(v -> v != kept).toArray();
    double longest = LONG;
    for (int other : others) {
      longest = Math.max(longest, stretch(Edge.of(gone, other)));
    }
    for (int other : others) {
      Edge fresh = Edge.of(kept, other);
      boolean isNew = net.on(fresh).isEmpty();
      boolean chord = other != next && rim.get(kept) && rim.get(other);
      if (isNew ? chord || stretch(fresh) > longest : other == next) {
        return false;
      }
    }
    List<Face> old = net.fan(gone);
    for (Face face : old) {
      if (!face.has(kept) && !(net.area(face.replacing(gone, kept)).dot(net.area(face)) > 0)) {
        return false;
      }
    }
    List<Face> fresh = net.merged(gone, kept);
    if (!(quality(fresh) >= Math.min(FAIR, 0.7 * quality(old)))) {
      return false;
    }
    double before = folding(old);
    creases.replace(Edge.of(gone, next), Edge.of(kept, next));
    if (!exchange(old, fresh, before)) {
      if (next >= 0) {
        creases.replace(Edge.of(kept, next), Edge.of(gone, next));
      }
      return false;
    }
    creases.replace(edge);
    return true;
  }

  /** Makes the edges Delaunay's, and opens folds. */
  private void flip(Edge edge) {
    List<Face> old = net.on(edge);
    if (old.size() != 2 || creases.has(edge)) {
      return;
    }
    int c = old.get(0).opposite(edge);
    int d = old.get(1).opposite(edge);
    boolean obtuse = net.angle(old.get(0), c) + net.angle(old.get(1), d) > Math.PI + 1e-6;
    double before = folding(old);
    if ((!obtuse && before == 0) || isChord(Edge.of(c, d)) || !net.on(Edge.of(c, d)).isEmpty()) {
      return;
    }
    List<Face> fresh = Net.flipped(edge, old.get(0), old.get(1));
    Vec3 facing = net.area(old.get(0)).plus(net.area(old.get(1)));
    if (fresh.stream().allMatch(face -> net.area(face).dot(facing) > 0)
        && (obtuse || quality(fresh) >= Math.min(FAIR, quality(old)))) {
      exchange(old, fresh, obtuse ? before : before / 2);
    }
  }

  private boolean exchange(List<Face> old, List<Face> fresh, double mostFolding) {
    net.replace(old, fresh);
    boolean sound = folding(fresh) <= mostFolding;
    if (!sound) {
      net.replace(fresh, old);
    }
    return sound;
  }

  private void smooth(int vertex) {
    int[] along = creases.along(vertex);
    Vec3 sum = Vec3.ZERO;
    double weights = 0;
    for (int other : along.length > 0 ? along : net.neighbours(vertex)) {
      double weight = 1 / (size(vertex) + size(other));
      sum = sum.plus(weight, net.point(other));
      weights += weight;
    }
    Vec3 point = net.point(vertex);
    Vec3 target = sum.times(1 / weights);
    if (along.length > 0) {
      target = abreast(vertex, target);
    } else {
      Vec3 normal = normal(vertex);
      target = target.plus(point.minus(target).dot(normal), normal);
    }
    if (!move(vertex, target)) {
      move(vertex, point.plus(0.3, target.minus(point)));
    }
  }

  /** Across a narrow strip, as a blunt trailing edge is, only facing vertices give right angles. */
  private Vec3 abreast(int vertex, Vec3 target) {
    Vec3 point = net.point(vertex);
    for (Face face : net.fan(vertex)) {
      int next = face.after(vertex);
      int last = face.after(next);
      for (Edge onLine : List.of(Edge.of(vertex, next), Edge.of(vertex, last))) {
        Vec3 across = net.point(face.opposite(onLine));
        if (creases.has(onLine)
            && net.altitude(face, onLine) < 0.3 * net.length(onLine)
            && across.distance(point) < 0.55 * net.length(onLine)) {
          return target.plus(0.7, across.minus(target));
        }
      }
    }
    return target;
  }

  private Vec3 normal(int vertex) {
    Vec3 sum = Vec3.ZERO;
    for (Face face : net.fan(vertex)) {
      sum = sum.plus(net.angle(face, vertex), net.area(face).unit());
    }
    return sum.unit();
  }

  /** Moves a vertex to the point of the given surface that is nearest a target, if that is safe. */
  private boolean move(int vertex, Vec3 target) {
    List<Face> fan = net.fan(vertex);
    Vec3 from = net.point(vertex);
    List<Vec3> areas = fan.stream().map(net::area).toList();
    double leastQuality = Math.min(2 * FAIR, 0.9 * quality(fan));
    double mostFolding = folding(fan);
    net.move(vertex, foot(vertex, target));
    boolean safe = quality(fan) >= leastQuality && folding(fan) <= mostFolding;
    for (int k = 0; k < fan.size(); k++) {
      safe &= net.area(fan.get(k)).dot(areas.get(k)) > 0;
    }
    if (safe) {
      sizes.remove(vertex);
    } else {
      net.move(vertex, from);
    }
    return safe;
  }

  /** Where the shape is thin, the nearest facet may be on its other side. */
  private Vec3 foot(int vertex, Vec3 target) {
    int[] along = creases.along(vertex);
    if (along.length > 0) {
      return creases.foot(Edge.of(vertex, along[0]), target);
    }
    Vec3 normal = normal(vertex);
    int region = net.fan(vertex).get(0).region();
    int nearest =
        facets.nearest(
            target,
            Double.POSITIVE_INFINITY,
            k -> given.get(k).region() == region && facets.normal(k).dot(normal) > 0);
    return nearest < 0 ? net.point(vertex) : facets.foot(nearest, target);
  }

  /** Returns that of the worst face: 1 if it is equilateral, and 0 if it is flat. */
  private double quality(List<Face> faces) {
    double least = 1;
    for (Face face : faces) {
      double squares = 0;
      for (int corner : face.corners().corners()) {
        squares += net.point(corner).minus(net.point(face.after(corner))).squared();
      }
      least = Math.min(least, Math.sqrt(12) * net.area(face).length() / squares);
    }
    return least;
  }

  /** Sums how far these faces turn too sharply from their neighbours, other than at creases. */
  private double folding(List<Face> faces) {
    double sum = 0;
    for (Face face : faces) {
      Vec3 normal = net.area(face).unit();
      for (Edge edge : face.edges()) {
        for (Face other : net.on(edge)) {
          double excess = FOLD - net.area(other).unit().dot(normal);
          if (excess > 0 && !creases.has(edge)) {
            sum += excess * excess * (faces.contains(other) ? 0.5 : 1);
          }
        }
      }
    }
    return sum;
  }
}
