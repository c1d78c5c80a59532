package dev.burnish.mesh.generate.surfaces;

import com.google.common.collect.Sets;
import dev.burnish.mesh.generate.hybrid.Facets;
import dev.burnish.mesh.generate.hybrid.Vec3;
import dev.burnish.mesh.generate.surfaces.Net.Edge;
import dev.burnish.mesh.generate.surfaces.Net.Face;
import dev.burnish.spi.BadInputException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Refuses a surface that does not part an inside from an outside, and turns its faces outward. */
final class Soundness {
  /** Along no axis or diagonal, so that it grazes nothing that people draw. */
  private static final Vec3 ASKEW = new Vec3(0.8317, 0.3089, 0.4613);

  private final Net net;
  private final String name;
  private final double size;

  /** Takes the file's name, and the surface's size, for messages. */
  Soundness(Net net, String name, double size) {
    this.net = net;
    this.name = name;
    this.size = size;
  }

  void requireClosed(Predicate<Edge> mayBeOpen) {
    List<Edge> edges = net.edges();
    for (Edge edge : edges) {
      if (net.on(edge).size() > 2) {
        throw refusal(
            "crosses or touches itself",
            net.middle(edge),
            net.on(edge).size() + " facets share an edge there. Join the parts into one solid");
      }
    }
    List<Edge> open = edges.stream().filter(net::isOpen).filter(mayBeOpen.negate()).toList();
    if (!open.isEmpty()) {
      throw refusal(
          "has a hole",
          net.middle(Collections.max(open, Comparator.comparingDouble(net::length))),
          open.size()
              + " edges have a facet on one side only. Half of a shape may be open in the plane"
              + " y = 0 or z = 0, and nowhere else");
    }
    for (int vertex : net.vertices()) {
      if (!isOneFan(vertex)) {
        throw refusal("touches itself", net.point(vertex), "two parts meet in that point");
      }
    }
  }

  private boolean isOneFan(int vertex) {
    Set<Face> reached = Sets.newIdentityHashSet();
    Deque<Face> waiting = new ArrayDeque<>(net.fan(vertex).subList(0, 1));
    while (!waiting.isEmpty()) {
      Face face = waiting.pop();
      if (reached.add(face)) {
        waiting.addAll(net.on(Edge.of(vertex, face.after(vertex))));
        waiting.addAll(net.on(Edge.of(vertex, face.after(face.after(vertex)))));
      }
    }
    return reached.size() == net.fan(vertex).size();
  }

  /** Takes a point in the plane of any opening, or near a closed surface. */
  void orient(Vec3 origin) {
    for (List<Face> piece : net.pieces(edge -> true)) {
      Map<Face, Face> turned = new HashMap<>();
      turned.put(piece.get(0), piece.get(0));
      double volume = 0;
      // Each face of a piece comes after one of its neighbours.
      for (Face face : piece) {
        Face own = Objects.requireNonNull(turned.get(face));
        volume += net.point(own.corners().a()).minus(origin).dot(net.area(own));
        own.edges().forEach(edge -> pass(own, edge, turned));
      }
      boolean inward = volume < 0;
      net.replace(
          piece, piece.stream().map(turned::get).map(face -> inward ? over(face) : face).toList());
    }
  }

  /** Neighbours that face the same side run along their edge in opposite ways. */
  private void pass(Face own, Edge edge, Map<Face, Face> turned) {
    for (Face other : net.on(edge)) {
      if (other.opposite(edge) != own.opposite(edge)) {
        boolean agrees = (other.after(edge.a()) == edge.b()) != (own.after(edge.a()) == edge.b());
        Face wanted = agrees ? other : over(other);
        if (!turned.computeIfAbsent(other, unused -> wanted).equals(wanted)) {
          throw refusal("crosses itself", net.middle(edge), "its inside becomes its outside");
        }
      }
    }
  }

  private static Face over(Face face) {
    return face.with(face.corners().flipped());
  }

  void requireApart(double rounding) {
    List<Facets.Crossing> crossings = net.facets(net.faces()).crossings(rounding);
    if (!crossings.isEmpty()) {
      throw refusal(
          "crosses itself", crossings.get(0).place(), "join parts that overlap into one solid");
    }
  }

  /** Drops the pieces that lie inside others, as the cavity of a hollow part does; counts them. */
  int dropEnclosed(Vec3 centre, double rounding) {
    List<List<Face>> pieces = net.pieces(edge -> true);
    if (pieces.size() == 1) {
      return 0;
    }
    // Away from the origin's side, so that it leaves through no opening in a plane of symmetry.
    Vec3 ray =
        new Vec3(
            ASKEW.x(), Math.copySign(ASKEW.y(), centre.y()), Math.copySign(ASKEW.z(), centre.z()));
    Facets all = net.facets(net.faces());
    int dropped = 0;
    for (List<Face> piece : pieces) {
      Face face = Collections.max(piece, Comparator.comparingDouble(f -> net.area(f).length()));
      Vec3 start = net.centre(face).plus(10 * rounding, net.area(face).unit());
      double exits = 0;
      for (Facets.Hit hit : all.hits(start, start.plus(2 * size, ray), rounding)) {
        exits += Math.signum(all.normal(hit.triangle()).dot(ray));
      }
      if (exits > 0) {
        net.replace(piece, List.of());
        dropped++;
      }
    }
    return dropped;
  }

  private BadInputException refusal(String fault, Vec3 place, String advice) {
    return new BadInputException(
        name + ": the surface " + fault + " at " + place.place(size) + ": " + advice + ".");
  }
}
