package dev.burnish.mesh.generate.hybrid;

import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.generate.curves.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Has Gmsh triangulate the space between an outline and its holes, on a surface that can be laid
 * flat.
 *
 * @param surface holds the loops' vertices, and gains the new ones
 * @param flatten lays a point in the plane
 * @param raise is its inverse
 */
public record PlaneFill(
    Surface surface, Function<Vec3, Point> flatten, Function<Point, Vec3> raise) {
  /**
   * Returns triangles, counterclockwise in the plane, that keep the loops' edges and are graded
   * between them.
   *
   * @param sizes a script that limits their size further, or nothing
   */
  public List<Triangle> fill(int[] outline, List<int[]> holes, String sizes, Gmsh gmsh) {
    GivenVertices given = new GivenVertices();
    StringBuilder loops = new StringBuilder(loop(1, outline, 1, given));
    int edges = outline.length;
    for (int k = 0; k < holes.size(); k++) {
      loops.append(loop(k + 2, holes.get(k), 1 + edges, given));
      edges += holes.get(k).length;
    }
    String script =
        loops
            + ("Plane Surface(1) = {1:" + (1 + holes.size()) + "};\n")
            + ("Transfinite Curve{1:" + edges + "} = 2;\n")
            + ("Physical Curve(\"edge\") = {1:" + edges + "};\n")
            + "Physical Surface(\"plane\") = {1};\n"
            + "Mesh.Algorithm = 6;\n"
            + "Mesh.Smoothing = 3;\n"
            + sizes;
    Mesh mesh = gmsh.mesh(2, script, Map.of());
    int[] corners =
        given.corners(mesh, edges, at -> surface.add(raise.apply(new Point(at.x(), at.y()))));
    return IntStream.range(0, corners.length / 3)
        .mapToObj(k -> new Triangle(corners[3 * k], corners[3 * k + 1], corners[3 * k + 2]))
        .toList();
  }

  /** Fills what lies inside an odd number of loops, as the plane round and within a ring does. */
  List<Triangle> fillBetween(List<int[]> loops, String sizes, Gmsh gmsh) {
    List<Triangle> triangles = new ArrayList<>();
    for (int[] outline : loops) {
      long depth = depth(outline, loops);
      if (depth % 2 == 0) {
        List<int[]> holes =
            loops.stream()
                .filter(loop -> depth(loop, loops) == depth + 1 && encloses(outline, loop))
                .toList();
        triangles.addAll(fill(outline, holes, sizes, gmsh));
      }
    }
    return triangles;
  }

  private long depth(int[] loop, List<int[]> loops) {
    return loops.stream().filter(other -> encloses(other, loop)).count();
  }

  /** Takes two loops that do not cross, or the same one twice. */
  private boolean encloses(int[] outer, int[] inner) {
    Point point = flatten.apply(surface.point(inner[0]));
    double winding = 0;
    for (int k = 0; k < outer.length; k++) {
      Point from = flatten.apply(surface.point(outer[k])).minus(point);
      Point to = flatten.apply(surface.point(outer[(k + 1) % outer.length])).minus(point);
      winding += Math.signum(from.cross(to)) * from.angle(to);
    }
    return outer[0] != inner[0] && Math.abs(winding) > Math.PI;
  }

  private String loop(int tag, int[] vertices, int first, GivenVertices given) {
    StringBuilder script = new StringBuilder();
    for (int k = 0; k < vertices.length; k++) {
      Point flat = flatten.apply(surface.point(vertices[k]));
      String place = given.give(vertices[k], new Vec3(flat.x(), flat.y(), 0), ", ");
      script.append("Point(" + (first + k) + ") = {" + place + "};\n");
    }
    for (int k = 0; k < vertices.length; k++) {
      int next = first + (k + 1) % vertices.length;
      script.append("Line(" + (first + k) + ") = {" + (first + k) + ", " + next + "};\n");
    }
    int last = first + vertices.length - 1;
    return script + "Curve Loop(" + tag + ") = {" + first + ":" + last + "};\n";
  }
}
