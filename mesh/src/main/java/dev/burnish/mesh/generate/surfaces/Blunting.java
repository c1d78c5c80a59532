package dev.burnish.mesh.generate.surfaces;

import dev.burnish.mesh.generate.hybrid.Cone;
import dev.burnish.mesh.generate.hybrid.Vec3;
import dev.burnish.mesh.generate.surfaces.Net.Edge;
import dev.burnish.mesh.generate.surfaces.Net.Face;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Opens the few places that are too sharp for layers to leave, such as a cusp or the twisted point
 * of a wing's tip. It removes tiny edges there, and moves vertices by a small part of a cell.
 */
final class Blunting {
  /** Of a vertex's {@link Cone}: that of a wedge of 6°. */
  private static final double LEAST_COSINE = 0.05;

  /** Of the longest edge at a vertex: the length of a tiny edge, and the least and most move. */
  private static final double TINY = 0.2;

  private static final double LEAST_MOVE = 0.002;
  private static final double MOST_MOVE = 0.1;

  private static final int SWEEPS = 8;

  private final Net net;

  private Blunting(Net net) {
    this.net = net;
  }

  /** Changes the net, whose rim must lie in y = 0. */
  static void apply(Net net) {
    Blunting blunting = new Blunting(net);
    int[] sharp = net.vertices();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      sharp = Arrays.stream(sharp).filter(vertex -> blunting.fault(vertex) > 0).toArray();
      Arrays.stream(sharp).forEach(blunting::open);
      sharp = Arrays.stream(sharp).flatMap(blunting::around).distinct().toArray();
    }
  }

  private void open(int vertex) {
    for (int other : net.neighbours(vertex)) {
      if (fault(vertex) > 0 && !net.on(Edge.of(vertex, other)).isEmpty() && !merge(other, vertex)) {
        merge(vertex, other);
      }
    }
    for (double share = LEAST_MOVE; share < MOST_MOVE && fault(vertex) > 0; share *= 2) {
      double length = share * longestEdge(vertex);
      around(vertex).forEach(near -> nudge(near, length));
    }
  }

  private boolean merge(int gone, int kept) {
    Edge edge = Edge.of(gone, kept);
    if (net.length(edge) > TINY * longestEdge(gone)
        || !net.canCollapse(edge)
        || strandsRim(gone, kept)) {
      return false;
    }
    int[] near = around(gone).toArray();
    double before = faults(near);
    List<Face> old = net.fan(gone);
    List<Face> fresh = net.merged(gone, kept);
    net.replace(old, fresh);
    boolean better = faults(near) < before;
    if (!better) {
      net.replace(fresh, old);
    }
    return better;
  }

  /** The rim must stay in its plane, and no other edge may come to lie there. */
  private boolean strandsRim(int gone, int kept) {
    return net.isOnRim(gone)
        ? !net.isOpen(Edge.of(gone, kept))
        : net.isOnRim(kept) && Arrays.stream(net.neighbours(gone)).filter(net::isOnRim).count() > 1;
  }

  private void nudge(int vertex, double length) {
    int[] near = around(vertex).toArray();
    Vec3 from = net.point(vertex);
    Vec3 best = from;
    double least = faults(near);
    for (int way = 0; way < 6 && least > 0; way++) {
      double step = way < 3 ? length : -length;
      Vec3 move =
          new Vec3(way % 3 == 0 ? step : 0, way % 3 == 1 ? step : 0, way % 3 == 2 ? step : 0);
      net.move(vertex, from.plus(allowed(vertex, move)));
      double faults = faults(near);
      if (faults < least) {
        least = faults;
        best = net.point(vertex);
      }
    }
    net.move(vertex, best);
  }

  private double longestEdge(int vertex) {
    return around(vertex)
        .mapToDouble(other -> net.length(Edge.of(vertex, other)))
        .max()
        .orElseThrow();
  }

  private IntStream around(int vertex) {
    return IntStream.concat(IntStream.of(vertex), Arrays.stream(net.neighbours(vertex)));
  }

  private Vec3 allowed(int vertex, Vec3 move) {
    return net.isOnRim(vertex) ? move.withY(0) : move;
  }

  private double faults(int[] vertices) {
    return Arrays.stream(vertices).mapToDouble(this::fault).map(fault -> fault * fault).sum();
  }

  private double fault(int vertex) {
    List<Vec3> normals = net.fan(vertex).stream().map(face -> net.area(face).unit()).toList();
    UnaryOperator<Vec3> allowed = net.isOnRim(vertex) ? axis -> axis.withY(0) : axis -> axis;
    Cone cone =
        Cone.round(allowed.apply(normals.stream().reduce(Vec3.ZERO, Vec3::plus)).unit(), normals);
    return cone.cosine() >= LEAST_COSINE
        ? 0
        : Math.max(0, LEAST_COSINE - cone.narrowed(normals, allowed).cosine());
  }
}
