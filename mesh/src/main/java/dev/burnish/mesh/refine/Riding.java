package dev.burnish.mesh.refine;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.deform.Tangles;
import dev.burnish.mesh.geometry.EdgeTable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;

/**
 * Puts the new vertices of walls on the curved wall. That may be many times the first cell's height
 * away, so each vertex near a wall rides on the wall's vertex that is nearest along the edges.
 */
final class Riding {
  /** A move fades out over this many of its vertex's longest edges on the wall. */
  private static final double REACH = 4;

  /** A move that tangles a cell is halved, and dropped when less than this share is left. */
  private static final double LEAST_SHARE = 0.1;

  private static final int ROUNDS_TO_A_JUNCTION = 20;

  private record Visit(int vertex, double distance) {}

  private final Mesh mesh;
  private final double[] reach;
  private final double[] distance;
  private final int[] carrier;

  /** A bit for each boundary of a vertex that is no wall. */
  private final long[] planes;

  private Riding(Mesh mesh, Surroundings surroundings) {
    this.mesh = mesh;
    reach = new double[mesh.vertices()];
    distance = new double[reach.length];
    carrier = new int[reach.length];
    planes = new long[reach.length];
    Arrays.fill(carrier, -1);
    for (int b = 0; b < mesh.boundaries().size(); b++) {
      Boundary boundary = mesh.boundaries().get(b);
      long bit = surroundings.walls().contains(boundary.name()) ? 0 : 1L << b;
      CellLists.forEach(
          boundary.faces(),
          (shape, corners) -> {
            for (int i = 0; i < 2 * corners.length; i++) {
              int at = corners[(i + 1) / 2 % corners.length];
              int other = corners[(i / 2 + 1 - i % 2) % corners.length];
              planes[at] |= bit;
              double length = bit == 0 ? Offset.between(mesh, at, other).length() : 0;
              reach[at] = Math.max(reach[at], REACH * length);
            }
          });
    }
    findCarriers();
    for (int[] partner : surroundings.twins().apply(mesh)) {
      for (int v = 0; v < partner.length; v++) {
        if (partner[v] >= 0) {
          carrier[v] = -1;
          carrier[partner[v]] = -1;
        }
      }
    }
  }

  /**
   * Returns the mesh with its walls curved, as far as that tangles no cell.
   *
   * @param bows the way to a smooth fit from each new vertex; those off the walls are ignored
   */
  static Mesh curved(Mesh mesh, Map<Integer, Offset> bows, Surroundings surroundings) {
    Map<Integer, Set<String>> wallsAt = new HashMap<>();
    for (Boundary wall : mesh.boundaries()) {
      if (surroundings.walls().contains(wall.name())) {
        CellLists.forEach(
            wall.faces(),
            (shape, corners) ->
                Arrays.stream(corners)
                    .filter(bows::containsKey)
                    .forEach(
                        v -> wallsAt.computeIfAbsent(v, k -> new TreeSet<>()).add(wall.name())));
      }
    }
    Map<Integer, Offset> moves = new HashMap<>();
    wallsAt.forEach(
        (v, walls) -> {
          Offset bow = Objects.requireNonNull(bows.get(v));
          moves.put(v, surroundings.shape().map(to -> move(mesh, walls, v, bow, to)).orElse(bow));
        });
    moves.values().removeIf(move -> move.length() == 0);
    return moves.isEmpty() ? mesh : new Riding(mesh, surroundings).moved(moves);
  }

  /** Where walls meet, going from one to the other leads to their junction. */
  private static Offset move(Mesh mesh, Set<String> walls, int v, Offset bow, TrueWalls shape) {
    int dim = mesh.dimension();
    double[] from = Arrays.copyOfRange(mesh.coordinates(), dim * v, dim * (v + 1));
    double[] to = from.clone();
    bow.addTo(to, dim, 0);
    for (int round = 0; round < (walls.size() > 1 ? ROUNDS_TO_A_JUNCTION : 1); round++) {
      for (String wall : walls) {
        to = shape.nearest(wall, to);
      }
    }
    return new Offset(to[0] - from[0], to[1] - from[1], dim == 3 ? to[2] - from[2] : 0);
  }

  private Mesh moved(Map<Integer, Offset> moves) {
    double[] shares = new double[carrier.length];
    Arrays.fill(shares, 1);
    while (true) {
      double[] places = mesh.coordinates().clone();
      for (int v = 0; v < carrier.length; v++) {
        int source = carrier[v];
        Offset move = moves.get(source);
        if (move != null && (planes[v] & ~planes[source]) == 0) {
          double faded = distance[v] / reach[source];
          double weight = 1 - faded * faded * (3 - 2 * faded);
          move.times(shares[source] * weight).addTo(places, mesh.dimension(), v);
        }
      }
      int[] blamed =
          new Tangles(mesh, places)
              .vertices().stream()
                  .map(v -> carrier[v])
                  .filter(source -> moves.containsKey(source) && shares[source] > 0)
                  .distinct()
                  .toArray();
      if (blamed.length == 0) {
        return new Mesh(mesh.dimension(), places, mesh.cells(), mesh.boundaries());
      }
      for (int source : blamed) {
        shares[source] = shares[source] / 2 < LEAST_SHARE ? 0 : shares[source] / 2;
      }
    }
  }

  /** Dijkstra's search from all the walls' vertices at once. */
  private void findCarriers() {
    int[] ends = new EdgeTable(mesh).ends();
    int[] last = new int[carrier.length];
    int[] earlier = new int[ends.length];
    Arrays.fill(last, -1);
    for (int end = 0; end < ends.length; end++) {
      earlier[end] = last[ends[end]];
      last[ends[end]] = end;
    }
    PriorityQueue<Visit> front = new PriorityQueue<>(Comparator.comparingDouble(Visit::distance));
    for (int v = 0; v < carrier.length; v++) {
      if (reach[v] > 0) {
        carrier[v] = v;
        front.add(new Visit(v, 0));
      }
    }
    for (Visit visit = front.poll(); visit != null; visit = front.poll()) {
      int at = visit.vertex;
      for (int end = visit.distance > distance[at] ? -1 : last[at]; end >= 0; end = earlier[end]) {
        int next = ends[end ^ 1];
        double way = visit.distance + Offset.between(mesh, at, next).length();
        if (way < reach[carrier[at]] && (carrier[next] < 0 || way < distance[next])) {
          carrier[next] = carrier[at];
          distance[next] = way;
          front.add(new Visit(next, way));
        }
      }
    }
  }
}
