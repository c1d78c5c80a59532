package dev.burnish.mesh.generate.surfaces;

import dev.burnish.mesh.generate.surfaces.Net.Edge;
import dev.burnish.mesh.generate.surfaces.Net.Face;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Removes facets that are no wider than the rounding of their corners, and so face any way. */
final class Slivers {
  private static final int SWEEPS = 20;

  private final Net net;
  private final double rounding;

  private Slivers(Net net, double rounding) {
    this.net = net;
    this.rounding = rounding;
  }

  static void remove(Net net, double rounding) {
    Slivers slivers = new Slivers(net, rounding);
    boolean changed = true;
    for (int sweep = 0; sweep < SWEEPS && changed; sweep++) {
      changed = false;
      for (Face face : net.faces()) {
        if (slivers.isSliver(face) && net.fan(face.corners().a()).contains(face)) {
          changed |= slivers.collapse(face) || slivers.flip(face);
        }
      }
    }
  }

  private boolean isSliver(Face face) {
    return net.altitude(face, longest(face)) < rounding;
  }

  private Edge longest(Face face) {
    return Collections.max(face.edges(), Comparator.comparingDouble(net::length));
  }

  /** Mends a needle. */
  private boolean collapse(Face face) {
    Edge edge = Collections.min(face.edges(), Comparator.comparingDouble(net::length));
    int gone = net.isOnRim(edge.a()) ? edge.b() : edge.a();
    if (net.length(edge) > 2 * rounding
        || !net.canCollapse(edge)
        || (net.isOnRim(gone) && !net.isOpen(edge))) {
      return false;
    }
    net.replace(net.fan(gone), net.merged(gone, edge.other(gone)));
    return true;
  }

  /** Mends a facet with a corner on its longest edge, by splitting the facet beyond at that. */
  private boolean flip(Face face) {
    Edge edge = longest(face);
    List<Face> pair = net.on(edge);
    if (pair.size() == 1) {
      boolean harmless =
          !net.isOnRim(face.opposite(edge)) || net.fan(face.opposite(edge)).size() == 1;
      net.replace(harmless ? pair : List.of(), List.of());
      return harmless;
    }
    Face beyond = pair.get(1 - pair.indexOf(face));
    List<Face> fresh = Net.flipped(edge, beyond, face);
    boolean better =
        isSliver(beyond)
            ? net.length(Edge.of(face.opposite(edge), beyond.opposite(edge))) < net.length(edge)
            : fresh.stream().allMatch(half -> net.area(half).dot(net.area(beyond)) > 0);
    if (!better || !net.on(Edge.of(face.opposite(edge), beyond.opposite(edge))).isEmpty()) {
      return false;
    }
    net.replace(pair, fresh);
    return true;
  }
}
