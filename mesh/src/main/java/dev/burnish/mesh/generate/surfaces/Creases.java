package dev.burnish.mesh.generate.surfaces;

import dev.burnish.mesh.generate.hybrid.Boxes;
import dev.burnish.mesh.generate.hybrid.Boxes.Box;
import dev.burnish.mesh.generate.hybrid.Vec3;
import dev.burnish.mesh.generate.surfaces.Net.Edge;
import dev.burnish.mesh.generate.surfaces.Net.Face;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * The lines that a surface's vertices must stay on: sharp edges, the borders of patches, and the
 * rim. Each runs between corners, where a vertex stays for good, or is a loop.
 */
final class Creases {
  /** A smaller turn is taken as the facets of a curved surface. */
  private static final double SHARP = Math.toRadians(40);

  /** A short line that turns less than this is a flaw in those facets. */
  private static final double VERY_SHARP = Math.toRadians(70);

  /** Round the point of a cone, the facets' angles add up to less than this. */
  private static final double POINTED = Math.toRadians(290);

  private final Net net;
  private final Map<Edge, Integer> lines = new LinkedHashMap<>();
  private final BitSet corners = new BitSet();
  private final List<Segment> segments = new ArrayList<>();
  private final Boxes boxes;

  private record Segment(Vec3 from, Vec3 to, int line) {}

  /** Takes the length below which a line is short. */
  Creases(Net net, double shortest) {
    this.net = net;
    net.edges().stream().filter(edge -> isCrease(edge, SHARP)).forEach(edge -> lines.put(edge, 0));
    for (List<Edge> line : trace()) {
      if (line.stream().mapToDouble(net::length).sum() < shortest
          && line.stream().noneMatch(edge -> isCrease(edge, VERY_SHARP))) {
        line.forEach(lines::remove);
      }
    }
    List<List<Edge>> kept = trace();
    for (int line = 0; line < kept.size(); line++) {
      for (Edge edge : kept.get(line)) {
        lines.put(edge, line);
        segments.add(new Segment(net.point(edge.a()), net.point(edge.b()), line));
      }
    }
    boxes = new Boxes(segments.stream().map(s -> Box.round(List.of(s.from, s.to))).toList());
  }

  boolean has(Edge edge) {
    return lines.containsKey(edge);
  }

  boolean isCorner(int vertex) {
    return corners.get(vertex);
  }

  /** Returns the neighbours of a vertex along lines. */
  int[] along(int vertex) {
    return Arrays.stream(net.neighbours(vertex)).filter(v -> has(Edge.of(vertex, v))).toArray();
  }

  /** Returns the nearest point of the line that an edge is on. */
  Vec3 foot(Edge edge, Vec3 point) {
    int line = lines.getOrDefault(edge, -1);
    double far = Double.POSITIVE_INFINITY;
    IntFunction<Vec3> feet = k -> point.footOn(segments.get(k).from, segments.get(k).to);
    return feet.apply(
        boxes
            .cheapest(
                point, far, k -> segments.get(k).line == line ? feet.apply(k).distance(point) : far)
            .item());
  }

  /** Puts some edges in the place of another, if that is on a line. */
  void replace(Edge old, Edge... fresh) {
    Integer line = lines.remove(old);
    if (line != null) {
      Arrays.stream(fresh).forEach(edge -> lines.put(edge, line));
    }
  }

  private boolean isCrease(Edge edge, double turn) {
    List<Face> pair = net.on(edge);
    return pair.size() == 1
        || !pair.get(0).patch().equals(pair.get(1).patch())
        || net.turn(edge) > turn;
  }

  /** Finds the corners, and returns the edges of each line. */
  private List<List<Edge>> trace() {
    Arrays.stream(net.vertices()).forEach(vertex -> corners.set(vertex, endsLines(vertex)));
    List<List<Edge>> found = new ArrayList<>();
    Set<Edge> seen = new HashSet<>();
    for (Edge first : lines.keySet()) {
      if (seen.add(first)) {
        List<Edge> line = new ArrayList<>(List.of(first));
        for (int k = 0; k < line.size(); k++) {
          for (int end : new int[] {line.get(k).a(), line.get(k).b()}) {
            if (!isCorner(end)) {
              Arrays.stream(along(end))
                  .mapToObj(v -> Edge.of(end, v))
                  .filter(seen::add)
                  .forEach(line::add);
            }
          }
        }
        found.add(line);
      }
    }
    return found;
  }

  private boolean endsLines(int vertex) {
    int[] along = along(vertex);
    Vec3 point = net.point(vertex);
    if (along.length > 0) {
      return along.length != 2
          || point.minus(net.point(along[0])).angle(net.point(along[1]).minus(point)) > SHARP;
    }
    double sum = 0;
    for (Face face : net.fan(vertex)) {
      sum += net.angle(face, vertex);
    }
    return sum < POINTED;
  }
}
