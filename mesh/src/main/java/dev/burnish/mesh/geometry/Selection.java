package dev.burnish.mesh.geometry;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Picks boundaries by name, and surveys groups of elements. */
public final class Selection {
  private Selection() {}

  /** Returns the faces of the named boundaries, in the mesh's order. */
  public static List<Elements> faces(Mesh mesh, Set<String> names) {
    List<Elements> faces = new ArrayList<>();
    Set<String> known = new HashSet<>();
    for (Boundary boundary : mesh.boundaries()) {
      known.add(boundary.name());
      if (names.contains(boundary.name())) {
        faces.addAll(boundary.faces());
      }
    }
    for (String name : names) {
      if (!known.contains(name)) {
        throw new BadInputException(
            "The mesh has no boundary '" + name + "'; " + Spelling.suggest(name, known));
      }
    }
    return faces;
  }

  public static int count(List<Elements> groups) {
    return groups.stream().mapToInt(Elements::count).sum();
  }

  /** Tells for each vertex whether it is a corner of one of the elements. */
  public static boolean[] vertices(Mesh mesh, List<Elements> groups) {
    boolean[] used = new boolean[mesh.vertices()];
    for (Elements group : groups) {
      for (int vertex : group.corners()) {
        used[vertex] = true;
      }
    }
    return used;
  }
}
