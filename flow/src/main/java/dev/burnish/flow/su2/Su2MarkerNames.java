package dev.burnish.flow.su2;

import dev.burnish.flow.cases.Boundaries;
import dev.burnish.flow.su2.options.Su2Config;
import dev.burnish.flow.su2.options.Su2Option;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.MeshFile;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Spelling;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks the names in an SU2 configuration's marker lists against the mesh. SU2 passes over a name
 * that the mesh lacks; here that is a note only where it cannot be a slip that changes the answer.
 */
final class Su2MarkerNames {
  private final Su2Config config;
  private final MeshFile file;
  private final Set<String> inMesh = new LinkedHashSet<>();

  Su2MarkerNames(Su2Config config, MeshFile file) {
    this.config = config;
    this.file = file;
    file.mesh().boundaries().forEach(boundary -> inMesh.add(of(boundary.name())));
    file.details().empty().forEach(name -> inMesh.add(of(name)));
  }

  /** Returns SU2's name for a boundary of the mesh. */
  static String of(String boundary) {
    return boundary.replace(" ", "");
  }

  /** Refuses a boundary with no condition, and a list of conditions with no boundary. */
  void checkConditions(Map<Su2Option, List<String>> lists, Set<String> givenElsewhere) {
    Set<String> listed = new LinkedHashSet<>();
    lists.values().forEach(listed::addAll);
    List<String> strays = strays(listed);
    List<String> missing =
        file.mesh().boundaries().stream()
            .map(Boundary::name)
            .filter(name -> !givenElsewhere.contains(name) && !listed.contains(of(name)))
            .map(Su2MarkerNames::of)
            .toList();
    if (!missing.isEmpty()) {
      String slip =
          strays.isEmpty()
              ? ""
              : " " + lacks(strays) + "; " + Spelling.suggest(strays.get(0), missing);
      throw new BadInputException(
          "%s: no MARKER_ option gives a condition for the mesh's %s.%s"
              .formatted(config.file(), Boundaries.quoted(missing), slip));
    }
    lists.forEach(
        (option, names) -> {
          if (names.stream().noneMatch(inMesh::contains)) {
            throw stray(option, names.get(0));
          }
        });
    if (!strays.isEmpty()) {
      config.note(lacks(strays) + ".");
    }
  }

  /**
   * Refuses a list that may leave out a wall by a slip, or that leaves out all.
   *
   * @param unloaded the walls that it leaves out
   * @param open the boundaries that are not walls
   */
  void checkMonitoring(Su2Option monitoring, List<String> unloaded, List<String> open) {
    Set<String> names = new LinkedHashSet<>(monitoring.items());
    if (names.isEmpty()) {
      return;
    }
    List<String> strays = strays(names);
    if (!strays.isEmpty()) {
      if (!unloaded.isEmpty() || strays.size() == names.size()) {
        throw stray(monitoring, strays.get(0));
      }
      config.note(lacks(strays) + ", which MARKER_MONITORING names.");
    }
    List<String> notWalls = open.stream().filter(names::contains).toList();
    if (notWalls.size() == names.size() && !unloaded.isEmpty()) {
      throw monitoring.refuse(
          "names no wall, and only the forces on walls count. The walls are "
              + Boundaries.quoted(unloaded));
    }
    if (!notWalls.isEmpty()) {
      config.note(
          monitoring.describe(
              "names " + Boundaries.quoted(notWalls) + ", but only the forces on walls count."));
    }
  }

  private List<String> strays(Set<String> names) {
    return names.stream().filter(name -> !inMesh.contains(name)).toList();
  }

  private BadInputException stray(Su2Option option, String name) {
    return option.refuse(
        "names \"" + name + "\", which the mesh lacks; " + Spelling.suggest(name, inMesh));
  }

  private static String lacks(List<String> names) {
    return "The mesh has no marker " + Boundaries.quoted(names);
  }
}
