package dev.burnish.mesh.repair;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.BoundaryData;
import dev.burnish.mesh.BoundaryDetails;
import dev.burnish.mesh.BoundaryDetails.Section;
import dev.burnish.mesh.BoundaryKind;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Names the boundaries of a CGNS mesh after its sections, in place of its families. */
public final class SectionNames {
  private SectionNames() {}

  /** Groups a repaired draft's boundary faces by section; a face in none keeps its boundary. */
  static List<Section> group(Draft draft, LongFunction<@Nullable String> sectionOfMark) {
    Map<String, ElementGroups> faces = new LinkedHashMap<>();
    Map<String, Set<String>> owners = new HashMap<>();
    for (Map.Entry<String, ElementGroups> boundary : draft.boundaries.entrySet()) {
      for (ElementList list : boundary.getValue().filled()) {
        for (int face = 0; face < list.count(); face++) {
          String section = sectionOfMark.apply(list.mark(face));
          String name = section == null ? boundary.getKey() : section;
          faces
              .computeIfAbsent(name, n -> new ElementGroups())
              .of(list.shape())
              .addFrom(list, face);
          owners.computeIfAbsent(name, n -> new HashSet<>()).add(boundary.getKey());
        }
      }
    }
    List<Section> sections = new ArrayList<>();
    faces.forEach(
        (name, groups) ->
            sections.add(
                new Section(new Boundary(name, groups.elements()), Set.copyOf(owners.get(name)))));
    return List.copyOf(sections);
  }

  public static boolean fitBetter(MeshFile file, Set<String> names) {
    Set<String> wanted = names.stream().map(SectionNames::bare).collect(Collectors.toSet());
    return matches(boundaries(file), wanted) > matches(file.mesh().boundaries(), wanted);
  }

  public static MeshFile apply(MeshFile file) {
    Map<String, BoundaryKind> kinds = new LinkedHashMap<>();
    Map<String, BoundaryData> data = new LinkedHashMap<>();
    Map<String, Optional<String>> periodic = new LinkedHashMap<>();
    for (Section section : file.details().sections()) {
      String name = section.boundary().name();
      if (file.details().periodic().keySet().containsAll(section.owners())) {
        periodic.put(name, Optional.empty());
      }
      Set<Optional<BoundaryKind>> ownKinds = ofOwners(section, file.kinds());
      if (ownKinds.size() == 1) {
        ownKinds.iterator().next().ifPresent(kind -> kinds.put(name, kind));
      }
      SectionNames.ofParts(ofOwners(section, file.details().data()))
          .ifPresent(values -> data.put(name, values));
    }
    Mesh mesh = file.mesh();
    return new MeshFile(
        new Mesh(mesh.dimension(), mesh.coordinates(), mesh.cells(), boundaries(file)),
        Collections.unmodifiableMap(kinds),
        file.notes(),
        file.alphaOffset(),
        file.sideslipOffset(),
        new BoundaryDetails(
            Collections.unmodifiableMap(data),
            file.details().empty(),
            List.of(),
            Collections.unmodifiableMap(periodic)),
        file.turning());
  }

  private static <T> Set<Optional<T>> ofOwners(Section section, Map<String, T> values) {
    return section.owners().stream()
        .map(owner -> Optional.ofNullable(values.get(owner)))
        .collect(Collectors.toSet());
  }

  private static List<Boundary> boundaries(MeshFile file) {
    return file.details().sections().stream().map(Section::boundary).toList();
  }

  private static long matches(List<Boundary> boundaries, Set<String> names) {
    return boundaries.stream().filter(boundary -> names.contains(bare(boundary.name()))).count();
  }

  private static String bare(String name) {
    return name.replace(" ", "");
  }

  /** Returns the data of a boundary that is made of parts, each with its own data or none. */
  public static Optional<BoundaryData> ofParts(Set<Optional<BoundaryData>> parts) {
    return parts.size() == 1
        ? parts.iterator().next()
        : Optional.of(
            new BoundaryData("values that differ from part to part", OptionalDouble.empty()));
  }
}
