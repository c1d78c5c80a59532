package dev.burnish.mesh;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A mesh read from a file, checked and repaired, with what else the file says.
 *
 * @param mesh the mesh: closed, with every cell oriented as {@link Shape} says
 * @param kinds the kinds of those boundaries for which the file gives one, by name
 * @param notes a sentence for each repair, to be shown to the user
 * @param alphaOffset degrees that the file adds to the angle of attack
 * @param sideslipOffset degrees that the file adds to the angle of sideslip
 */
public record MeshFile(
    Mesh mesh,
    Map<String, BoundaryKind> kinds,
    List<String> notes,
    double alphaOffset,
    double sideslipOffset) {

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
}
