package dev.burnish.rans.geometry;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.Mesh;
import dev.burnish.spi.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Matches a mesh's periodic boundaries two by two. */
public final class Pairing {
  private static final double SAME_ANGLE = 1e-4;

  private final Mesh mesh;
  private final MedianDual dual;

  private Pairing(Mesh mesh) {
    this.mesh = mesh;
    dual = MedianDual.of(mesh);
  }

  /**
   * Returns a matching for each pair.
   *
   * @param partners for each periodic boundary, its partner's name if that is known
   * @throws BadInputException with the place, if one matches no other or several
   */
  public static List<Matching> of(Mesh mesh, Map<String, Optional<String>> partners) {
    List<String> names = mesh.boundaries().stream().map(Boundary::name).toList();
    List<Boundary> sides = new ArrayList<>();
    List<Boundary> loose = new ArrayList<>();
    for (Boundary boundary : mesh.boundaries()) {
      String name = boundary.name();
      Optional<String> partner = partners.getOrDefault(name, Optional.empty());
      if (partner.isPresent()) {
        int other = names.indexOf(partner.get());
        if (other < 0
            || partner.get().equals(name)
            || !Optional.of(name).equals(partners.get(partner.get()))) {
          throw new BadInputException(
              "the partner of \"%s\" must be another periodic boundary that names it, not \"%s\""
                  .formatted(name, partner.get()));
        }
        if (names.indexOf(name) < other) {
          sides.addAll(List.of(boundary, mesh.boundaries().get(other)));
        }
      } else if (partners.containsKey(name)) {
        loose.addAll(connectedParts(boundary, mesh.vertices()));
      }
    }
    int named = sides.size();
    sides.addAll(loose);
    Pairing pairing =
        new Pairing(new Mesh(mesh.dimension(), mesh.coordinates(), mesh.cells(), sides));
    List<Matching> pairs = new ArrayList<>();
    for (int k = 0; k < named; k += 2) {
      pairs.add(pairing.match(sides.get(k).name(), sides.get(k + 1).name()));
    }
    List<String> left = new ArrayList<>(loose.stream().map(Boundary::name).toList());
    while (!left.isEmpty()) {
      Matching pair = pairing.bestMatch(left.remove(0), left);
      left.remove(pair.second());
      pairs.add(pair);
    }
    return pairs;
  }

  private Matching match(String first, String second) {
    return Matching.of(mesh, dual, first, second);
  }

  /** Takes the smallest turn: each side of a square also fits its neighbour. */
  private Matching bestMatch(String name, List<String> others) {
    if (others.size() == 1) {
      return match(name, others.get(0));
    }
    List<Matching> found = new ArrayList<>();
    for (String other : others) {
      try {
        found.add(match(name, other));
      } catch (BadInputException misfit) {
        // It is another's partner.
      }
    }
    found.sort(Comparator.comparingDouble(pair -> pair.motion().angle()));
    if (found.isEmpty()) {
      throw new BadInputException(
          ("the periodic boundary \"%s\" matches no other. Give each side a boundary of its own, and"
                  + " name the partner to see where the two differ")
              .formatted(name));
    }
    if (found.size() > 1
        && found.get(1).motion().angle() - found.get(0).motion().angle() < SAME_ANGLE) {
      throw new BadInputException(
          "the periodic boundary \"%s\" matches both \"%s\" and \"%s\"; name its partner"
              .formatted(name, found.get(0).second(), found.get(1).second()));
    }
    return found.get(0);
  }

  private static List<Boundary> connectedParts(Boundary boundary, int vertices) {
    int[] links = IntStream.range(0, vertices).toArray();
    for (Elements faces : boundary.faces()) {
      int[] corners = faces.corners();
      for (int c = 0; c < corners.length; c++) {
        links[root(links, corners[c])] = root(links, corners[c - c % faces.shape().corners()]);
      }
    }
    int[] roots =
        boundary.faces().stream()
            .flatMapToInt(faces -> Arrays.stream(faces.corners()))
            .map(v -> root(links, v))
            .distinct()
            .toArray();
    List<Boundary> parts = new ArrayList<>();
    for (int root : roots) {
      List<Elements> groups = new ArrayList<>();
      for (Elements faces : boundary.faces()) {
        IntStream own = Arrays.stream(faces.corners()).filter(v -> root(links, v) == root);
        groups.add(new Elements(faces.shape(), own.toArray()));
      }
      String part = roots.length == 1 ? "" : " (part " + (parts.size() + 1) + ")";
      parts.add(new Boundary(boundary.name() + part, groups));
    }
    return parts;
  }

  private static int root(int[] links, int vertex) {
    int at = vertex;
    while (links[at] != at) {
      links[at] = links[links[at]];
      at = links[at];
    }
    return at;
  }
}
