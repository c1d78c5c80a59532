package dev.burnish.mesh;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * What a mesh file says of its boundaries beyond their faces and kinds.
 *
 * @param data the values that it prescribes, by the boundary's name
 * @param empty the names of the boundaries that were dropped for having no faces
 * @param sections the same faces as the boundaries have, grouped by a CGNS file's sections; none
 *     for other files
 * @param periodic the boundaries that it calls periodic, each with its partner if it names one
 */
@API(status = API.Status.STABLE)
public record BoundaryDetails(
    Map<String, BoundaryData> data,
    Set<String> empty,
    List<Section> sections,
    Map<String, Optional<String>> periodic) {
  static final BoundaryDetails NONE = new BoundaryDetails(Map.of(), Set.of(), List.of());

  /** Describes a file with no periodic boundary. */
  public BoundaryDetails(
      Map<String, BoundaryData> data, Set<String> empty, List<Section> sections) {
    this(data, empty, sections, Map.of());
  }

  /**
   * A section of a CGNS file, as a boundary.
   *
   * @param boundary its name and faces
   * @param owners the names of the boundaries that have these faces
   */
  public record Section(Boundary boundary, Set<String> owners) {}
}
