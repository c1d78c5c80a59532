package dev.burnish.mesh.generate.triangles;

import dev.burnish.mesh.generate.curves.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Triangulates the points of loops so that each side of a loop is an edge, by Sloan's flips. */
final class BoundaryRecovery {
  private record Link(int from, int to) {}

  private final Triangulation mesh;
  private final BitSet inside = new BitSet();

  /** Takes loops that do not cross, with the region on their left. The first is the outer one. */
  BoundaryRecovery(List<List<Point>> loops) {
    Point center = loops.get(0).get(0);
    mesh =
        new Triangulation(
            center, loops.get(0).stream().mapToDouble(center::distance).max().orElseThrow());
    List<Link> sides = new ArrayList<>();
    for (List<Point> loop : loops) {
      int first = mesh.vertices();
      for (int k = 0; k < loop.size(); k++) {
        mesh.insert(loop.get(k), mesh.locate(loop.get(k), mesh.edges() - 1));
        sides.add(new Link(first + k, first + (k + 1) % loop.size()));
      }
    }
    sides.forEach(this::recover);
    List<Integer> boundary = sides.stream().map(this::edge).toList();
    boundary.forEach(mesh::cut);
    flood(boundary);
    mesh.relax();
  }

  Triangulation triangulation() {
    return mesh;
  }

  /** Returns the triangles of the region. */
  BitSet inside() {
    return inside;
  }

  private void recover(Link side) {
    Deque<Link> crossing = crossing(side);
    int idle = 0;
    while (!crossing.isEmpty()) {
      Link link = crossing.remove();
      int edge = edge(link);
      if (mesh.canFlip(edge)) {
        Link flipped = new Link(mesh.apex(edge), mesh.apex(mesh.twin(edge)));
        mesh.flip(edge);
        if (offset(side, flipped.from) * offset(side, flipped.to) < 0) {
          crossing.add(flipped);
        }
        idle = 0;
      } else if (idle++ > crossing.size()) {
        throw new IllegalStateException("loops touch at " + mesh.point(side.from));
      } else {
        crossing.add(link);
      }
    }
  }

  /** Returns the edges that cross a side, in order along it. */
  private Deque<Link> crossing(Link side) {
    Deque<Link> crossing = new ArrayDeque<>();
    int edge = Triangulation.NONE;
    for (int spoke : mesh.spokes(side.from)) {
      if (mesh.end(spoke) == side.to) {
        return crossing;
      }
      if (offset(side, mesh.end(spoke)) < 0 && offset(side, mesh.apex(spoke)) > 0) {
        edge = Triangulation.next(spoke);
      }
    }
    while (true) {
      crossing.add(new Link(mesh.start(edge), mesh.end(edge)));
      int twin = mesh.twin(edge);
      if (mesh.apex(twin) == side.to) {
        return crossing;
      }
      boolean left = offset(side, mesh.apex(twin)) > 0;
      edge = left ? Triangulation.next(twin) : Triangulation.previous(twin);
    }
  }

  private double offset(Link side, int vertex) {
    return Math.signum(mesh.side(side.from, side.to, mesh.point(vertex)));
  }

  private int edge(Link link) {
    if (link.from < Triangulation.FRAME) {
      return mesh.twin(edge(new Link(link.to, link.from)));
    }
    return mesh.spokes(link.from).stream()
        .filter(spoke -> mesh.end(spoke) == link.to)
        .findFirst()
        .orElseThrow();
  }

  private void flood(List<Integer> boundary) {
    Deque<Integer> reached = new ArrayDeque<>(boundary);
    while (!reached.isEmpty()) {
      int edge = reached.pop();
      if (edge != Triangulation.NONE && !inside.get(edge / 3)) {
        inside.set(edge / 3);
        reached.push(mesh.twin(Triangulation.next(edge)));
        reached.push(mesh.twin(Triangulation.previous(edge)));
        reached.push(mesh.twin(edge));
      }
    }
  }
}
