package dev.burnish.mesh.generate.surfaces;

import dev.burnish.mesh.generate.hybrid.Boxes;
import dev.burnish.mesh.generate.hybrid.Boxes.Box;
import dev.burnish.mesh.generate.hybrid.Vec3;
import dev.burnish.mesh.generate.surfaces.Net.Edge;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Closes the seams of a surface whose pieces were cut into facets one by one. It tries the least
 * gaps first, and only at open edges, so that small features stay.
 */
final class Seams {
  /** The widest gap between two points that are meant as one, over the surface's size. */
  private static final double WIDEST_WELD = 1e-4;

  /** Two chains of edges along one curve lie further apart than that. */
  private static final double WIDEST_SEAM = 1e-3;

  /** A gap of more than this share of an edge's length is a hole. */
  private static final double SLENDER = 0.05;

  private static final int STEPS = 4;

  private final Net net;
  private final Predicate<Edge> mayBeOpen;
  private List<Edge> open = List.of();
  private int[] ends = new int[0];

  private Seams(Net net, Predicate<Edge> mayBeOpen) {
    this.net = net;
    this.mayBeOpen = mayBeOpen;
  }

  static void close(Net net, double size, Predicate<Edge> mayBeOpen) {
    Seams seams = new Seams(net, mayBeOpen);
    for (int step = STEPS - 1; step >= 0 && seams.remain(); step--) {
      seams.weld(size * WIDEST_WELD / StrictMath.pow(10, step));
    }
    for (int step = STEPS - 1; step >= 0 && seams.remain(); step--) {
      seams.stitch(size * WIDEST_SEAM / StrictMath.pow(10, step));
    }
  }

  private boolean remain() {
    open = net.edges().stream().filter(net::isOpen).filter(mayBeOpen.negate()).toList();
    ends =
        open.stream().flatMapToInt(edge -> IntStream.of(edge.a(), edge.b())).distinct().toArray();
    return !open.isEmpty();
  }

  private Boxes boxesOfEnds() {
    return new Boxes(Arrays.stream(ends).mapToObj(net::point).map(p -> new Box(p, p)).toList());
  }

  private void weld(double gap) {
    Boxes boxes = boxesOfEnds();
    BitSet taken = new BitSet();
    for (int kept : ends) {
      if (!taken.get(kept)) {
        taken.set(kept);
        boxes.visit(
            box -> box.distance(net.point(kept)) <= gap,
            k -> {
              if (!taken.get(ends[k])) {
                taken.set(ends[k]);
                net.replace(net.fan(ends[k]), net.merged(ends[k], kept));
              }
            });
      }
    }
  }

  /** Splits open edges at the vertices of the other side that lie on them. */
  private void stitch(double gap) {
    Boxes boxes = boxesOfEnds();
    BitSet taken = new BitSet();
    Deque<Edge> waiting = new ArrayDeque<>(open);
    while (!waiting.isEmpty()) {
      Edge edge = waiting.pop();
      if (!net.isOpen(edge)) {
        continue;
      }
      List<Integer> near = new ArrayList<>();
      boxes.visit(
          box -> box.meets(net.point(edge.a()), net.point(edge.b()), gap), k -> near.add(ends[k]));
      near.stream()
          .filter(vertex -> !taken.get(vertex) && fits(edge, vertex, gap))
          .min(Comparator.comparingDouble(vertex -> offset(edge, vertex)))
          .ifPresent(
              vertex -> {
                taken.set(vertex);
                net.split(edge, vertex);
                waiting.push(Edge.of(edge.a(), vertex));
                waiting.push(Edge.of(edge.b(), vertex));
              });
    }
  }

  private boolean fits(Edge edge, int vertex, double gap) {
    Vec3 point = net.point(vertex);
    return !net.on(edge).get(0).has(vertex)
        && net.on(Edge.of(edge.a(), vertex)).size() < 2
        && net.on(Edge.of(edge.b(), vertex)).size() < 2
        && net.point(edge.a()).minus(point).dot(net.point(edge.b()).minus(point)) < 0
        && offset(edge, vertex) <= Math.min(gap, SLENDER * net.length(edge));
  }

  private double offset(Edge edge, int vertex) {
    Vec3 point = net.point(vertex);
    return point.footOn(net.point(edge.a()), net.point(edge.b())).distance(point);
  }
}
