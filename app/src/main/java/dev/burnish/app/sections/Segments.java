package dev.burnish.app.sections;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Straight pieces of wall, to be joined into chains. */
final class Segments {
  /** A vertex this near to a cut lies on it, so that round-off makes no slivers. */
  private static final double ON_THE_CUT = 1e-9;

  /** Nodes in a row; the last is the first again if they close a loop. */
  record Chain(List<Node> nodes, Set<String> boundaries) {}

  private record Link(Node other, String boundary) {}

  private final Map<Node, Deque<Link>> links = new LinkedHashMap<>();

  private Segments() {}

  /** Joins the walls of a 2D mesh. */
  static List<Chain> outline(List<Boundary> walls) {
    Segments segments = new Segments();
    for (Boundary wall : walls) {
      for (Elements edges : wall.faces()) {
        int[] ends = edges.corners();
        for (int i = 0; i < ends.length; i += 2) {
          segments.add(Node.at(ends[i]), Node.at(ends[i + 1]), wall.name());
        }
      }
    }
    return segments.joined();
  }

  /** Finds where a field on the walls of a 3D mesh has a level. */
  static List<Chain> contour(List<Boundary> walls, double[] field, double level) {
    Segments segments = new Segments();
    for (Boundary wall : walls) {
      for (Elements faces : wall.faces()) {
        segments.addCrossings(faces, wall.name(), field, level);
      }
    }
    return segments.joined();
  }

  private void addCrossings(Elements faces, String boundary, double[] field, double level) {
    int[] corners = faces.corners();
    int size = faces.shape().corners();
    double above = level + ON_THE_CUT;
    for (int start = 0; start < corners.length; start += size) {
      @Nullable Node entry = null;
      for (int i = 0, before = size - 1; i < size; before = i++) {
        int a = corners[start + before];
        int b = corners[start + i];
        if ((field[a] > above) != (field[b] > above)) {
          Node node =
              field[a] > above ? crossing(b, a, field, level) : crossing(a, b, field, level);
          if (entry != null) {
            add(entry, node, boundary);
          }
          entry = entry == null ? node : null;
        }
      }
    }
  }

  private static Node crossing(int low, int high, double[] field, double level) {
    return field[low] >= level - ON_THE_CUT
        ? Node.at(low)
        : new Node(low, high, (level - field[low]) / (field[high] - field[low]));
  }

  private void add(Node one, Node other, String boundary) {
    if (!one.equals(other)) {
      linksOf(one).add(new Link(other, boundary));
      linksOf(other).add(new Link(one, boundary));
    }
  }

  private Deque<Link> linksOf(Node node) {
    return links.computeIfAbsent(node, unused -> new ArrayDeque<>(2));
  }

  /** Loose ends come first, so that an open chain is walked whole. */
  private List<Chain> joined() {
    List<Node> starts = new ArrayList<>(links.keySet());
    starts.removeIf(node -> linksOf(node).size() % 2 == 0);
    starts.addAll(links.keySet());
    List<Chain> chains = new ArrayList<>();
    for (Node start : starts) {
      if (!linksOf(start).isEmpty()) {
        chains.add(walkFrom(start));
      }
    }
    return chains;
  }

  private Chain walkFrom(Node start) {
    List<Node> nodes = new ArrayList<>(List.of(start));
    Set<String> boundaries = new LinkedHashSet<>();
    for (Node at = start; !linksOf(at).isEmpty(); ) {
      Link next = linksOf(at).remove();
      linksOf(next.other).remove(new Link(at, next.boundary));
      boundaries.add(next.boundary);
      at = next.other;
      nodes.add(at);
    }
    return new Chain(nodes, boundaries);
  }
}
