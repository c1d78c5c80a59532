package dev.burnish.flow;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.BoundaryKind;
import dev.burnish.mesh.MeshFile;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A case's {@code [boundaries]} table, to be matched with the boundaries of a mesh. */
final class Boundaries {
  private final Table table;
  private final BoundaryTypes types;
  private final Map<String, CaseBoundary> given = new LinkedHashMap<>();

  Boundaries(Table table, Conditions conditions) {
    this.table = table;
    this.types = new BoundaryTypes(conditions);
    table.entries().forEach((name, setting) -> given.put(name, types.read(name, setting)));
  }

  /** Returns a condition for each boundary of the mesh: the case's, or else the mesh file's. */
  List<CaseBoundary> match(MeshFile file) {
    List<String> names = file.mesh().boundaries().stream().map(Boundary::name).toList();
    for (Map.Entry<String, Setting> entry : table.entries().entrySet()) {
      if (!names.contains(entry.getKey())) {
        throw entry
            .getValue()
            .refuse("is not a boundary of the mesh; " + Spelling.suggest(entry.getKey(), names));
      }
    }
    Map<String, CaseBoundary> known = new LinkedHashMap<>(given);
    for (Map.Entry<String, BoundaryKind> kind : file.kinds().entrySet()) {
      known.computeIfAbsent(kind.getKey(), name -> types.byDefault(name, kind.getValue()));
    }
    String missing =
        names.stream()
            .filter(name -> !known.containsKey(name))
            .map(name -> '"' + name + '"')
            .collect(Collectors.joining(", "));
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "%s: [boundaries] gives no condition for the mesh's %s. Valid: %s"
              .formatted(table.origin(), missing, String.join(", ", BoundaryTypes.NAMES)));
    }
    return names.stream().map(known::get).toList();
  }
}
