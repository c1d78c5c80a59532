package dev.burnish.flow.cases;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.rans.Periodic;
import dev.burnish.rans.geometry.Matching;
import dev.burnish.rans.geometry.Pairing;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The periodic boundaries of a case, which it or its mesh file may name from one side only. */
public final class Partners {
  static final String TYPE = "periodic";
  static final String KEY = "partner";

  private static final Periodic UNPAIRED = new Periodic(Optional.empty());

  private Partners() {}

  static Periodic read(Table table) {
    return new Periodic(table.find(KEY).map(Setting::text));
  }

  /** Adds the partners of the boundaries that a case gives, and then the mesh file's own. */
  static void complete(
      Map<String, CaseBoundary> known, Table table, Set<String> names, MeshFile file) {
    for (CaseBoundary boundary : List.copyOf(known.values())) {
      if (boundary.condition() instanceof Periodic periodic && periodic.partner().isPresent()) {
        String name = boundary.name();
        String partner = periodic.partner().get();
        Setting setting = table.table(name).get(KEY, partner);
        if (!names.contains(partner)) {
          throw setting.refuse(
              "is not a boundary of the mesh; " + Spelling.suggest(partner, names));
        }
        if (partner.equals(name)) {
          throw setting.refuse("must be another boundary; leave it out if this one has both sides");
        }
        CaseBoundary answer = periodic(partner, Optional.of(name));
        if (!isFree(known.get(partner)) && !answer.equals(known.get(partner))) {
          throw setting.refuse("names \"" + partner + "\", which has another type or partner");
        }
        known.put(partner, answer);
      }
    }
    Map<String, Optional<String>> declared = new HashMap<>(file.details().periodic());
    declared
        .keySet()
        .removeIf(
            name ->
                known.containsKey(name)
                    ? !isFree(known.get(name))
                    : file.kinds().containsKey(name));
    declared.forEach(
        (name, partner) -> known.put(name, periodic(name, partner.filter(declared::containsKey))));
  }

  /**
   * Returns a sentence on each pair, as the mesh shows it to be.
   *
   * @throws BadInputException with the place, if their faces do not match
   */
  public static List<String> describe(Mesh mesh, List<CaseBoundary> boundaries, Table table) {
    Map<String, Optional<String>> partners = new HashMap<>();
    for (CaseBoundary boundary : boundaries) {
      if (boundary.condition() instanceof Periodic periodic) {
        partners.put(boundary.name(), periodic.partner());
      }
    }
    try {
      return partners.isEmpty()
          ? List.of()
          : Pairing.of(mesh, partners).stream().map(Matching::describe).toList();
    } catch (BadInputException e) {
      throw new BadInputException(table.origin() + ": " + e.getMessage(), e);
    }
  }

  private static boolean isFree(@Nullable CaseBoundary boundary) {
    return boundary == null || boundary.condition().equals(UNPAIRED);
  }

  private static CaseBoundary periodic(String name, Optional<String> partner) {
    return new CaseBoundary(name, TYPE, new Periodic(partner), false);
  }
}
