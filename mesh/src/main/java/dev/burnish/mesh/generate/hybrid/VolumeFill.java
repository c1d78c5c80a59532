package dev.burnish.mesh.generate.hybrid;

import dev.burnish.mesh.Mesh;
import java.util.List;
import java.util.Map;

/** Has Gmsh fill the space that a surface encloses with tetrahedra, keeping its triangles. */
final class VolumeFill {
  private static final String SCRIPT =
      """
      Merge "surface.msh";
      Surface Loop(1) = {1:PATCHES};
      Volume(1) = {1};
      Physical Surface("surface") = {1:PATCHES};
      Physical Volume("volume") = {1};
      Mesh.Algorithm3D = 1;
      Mesh.Optimize = 1;
      Mesh.OptimizeThreshold = 0.45;
      """;

  private VolumeFill() {}

  /**
   * Returns the corners of the tetrahedra. Their new vertices are added to the surface's.
   *
   * @param sizes a script that sets their size
   */
  static int[] fill(Surface surface, String sizes, Gmsh gmsh) {
    GivenVertices given = new GivenVertices();
    int faces = surface.triangles().size();
    StringBuilder file = new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n");
    file.append(surface.points().size()).append('\n');
    for (int vertex = 0; vertex < surface.points().size(); vertex++) {
      file.append((vertex + 1) + " " + given.give(vertex, surface.point(vertex), " ") + "\n");
    }
    file.append("$EndNodes\n$Elements\n").append(faces).append('\n');
    int element = 0;
    int patch = 0;
    for (List<Triangle> triangles : surface.patches().values()) {
      patch++;
      for (Triangle triangle : triangles) {
        element++;
        Triangle nodes = triangle.renumbered(vertex -> vertex + 1);
        file.append(element + " 2 2 0 " + patch);
        file.append(" " + nodes.a() + " " + nodes.b() + " " + nodes.c() + "\n");
      }
    }
    file.append("$EndElements\n");
    String script = SCRIPT.replace("PATCHES", Integer.toString(patch)) + sizes;
    Mesh mesh = gmsh.mesh(3, script, Map.of("surface.msh", file));
    return given.corners(mesh, faces, surface::add);
  }
}
