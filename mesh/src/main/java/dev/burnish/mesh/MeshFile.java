package dev.burnish.mesh;

import dev.burnish.mesh.readers.Formats;
import dev.burnish.mesh.repair.Repair;
import dev.burnish.mesh.repair.SectionNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * A mesh read from a file, checked and repaired, with what else the file says.
 *
 * @param mesh the mesh: closed, with every cell oriented as {@link Shape} says
 * @param kinds the kinds of those boundaries for which the file gives one, by name
 * @param notes a sentence for each repair, to be shown to the user
 * @param alphaOffset degrees that the file adds to the angle of attack
 * @param sideslipOffset degrees that the file adds to the angle of sideslip
 * @param details the rest of what the file says of its boundaries
 * @param turning whether the file puts the mesh in a rotating frame
 */
@API(status = API.Status.STABLE)
public record MeshFile(
    Mesh mesh,
    Map<String, BoundaryKind> kinds,
    List<String> notes,
    double alphaOffset,
    double sideslipOffset,
    BoundaryDetails details,
    boolean turning) {

  /** Describes a mesh at rest whose boundaries have no more than a kind. */
  public MeshFile(
      Mesh mesh,
      Map<String, BoundaryKind> kinds,
      List<String> notes,
      double alphaOffset,
      double sideslipOffset) {
    this(mesh, kinds, notes, alphaOffset, sideslipOffset, BoundaryDetails.NONE, false);
  }

  /**
   * Reads an SU2, Gmsh, UGRID, Plot3D or CGNS mesh, which may be compressed with gzip. The format
   * is told from the content.
   *
   * @throws dev.burnish.spi.BadInputException if the file cannot be read or the mesh is unsound;
   *     the message gives the file, the place and the cause
   */
  public static MeshFile read(Path path) {
    return Repair.finish(Formats.read(path));
  }

  /**
   * Reads a mesh, and {@linkplain InnerFaces#cut cuts} it along those of some boundaries that lie
   * inside it.
   *
   * @param backs for each of them, the name of its second side
   */
  public static MeshFile read(Path path, Map<String, String> backs) {
    return Repair.finish(Formats.read(path), backs);
  }

  /**
   * Returns this file with its sections as the boundaries, as SU2 reads CGNS, if more of these
   * names are sections than are boundaries. Blanks in names do not count.
   */
  public MeshFile namedLike(Set<String> names) {
    return SectionNames.fitBetter(this, names) ? SectionNames.apply(this) : this;
  }
}
