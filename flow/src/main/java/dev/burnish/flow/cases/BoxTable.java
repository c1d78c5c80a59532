package dev.burnish.flow.cases;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.settings.Triples;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.Motion;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads a {@code [mesh]} that is a box of equal cells, whose sides are named as SU2 names them. */
public final class BoxTable {
  private static final int MOST_POINTS = 20_000_000;

  private BoxTable() {}

  public static boolean isOne(Table mesh) {
    return mesh.get("geometry", "").value().equals("box");
  }

  public static Supplier<MeshFile> read(Table mesh) {
    mesh.allowing("geometry", "points", "size", "corner");
    Setting points = mesh.require("points", "give the number along each axis, as [33, 17]");
    int[] cells = points.list().stream().mapToInt(n -> n.whole(2, MOST_POINTS) - 1).toArray();
    double count = Arrays.stream(cells).mapToDouble(n -> n + 1).reduce(1, (a, b) -> a * b);
    if (cells.length < 2 || cells.length > 3 || count > MOST_POINTS) {
      throw points.mismatch("two or three numbers, for at most 20 million points in all");
    }
    Setting lengths = mesh.require("size", "give the length along each axis, as [2, 1]");
    double[] size = parts(Triples.point(lengths));
    if (Arrays.stream(size, 0, cells.length).anyMatch(length -> length <= 0)) {
      throw lengths.mismatch("a positive length along each axis");
    }
    double[] corner =
        mesh.find("corner").map(Triples::point).map(BoxTable::parts).orElse(new double[3]);
    return () -> new MeshFile(box(cells, size, corner), Map.of(), List.of(), 0, 0);
  }

  private static Mesh box(int[] cells, double[] size, double[] corner) {
    int dim = cells.length;
    Mesh unit = BoxMesh.of(dim == 2 ? Shape.QUADRILATERAL : Shape.HEXAHEDRON, cells);
    double[] points = new double[unit.coordinates().length];
    Arrays.setAll(points, i -> corner[i % dim] + size[i % dim] * unit.coordinates()[i]);
    List<Boundary> sides =
        unit.boundaries().stream()
            .map(
                side ->
                    new Boundary(
                        side.name().replace("min", "_minus").replace("max", "_plus"), side.faces()))
            .toList();
    return new Mesh(dim, points, unit.cells(), sides);
  }

  private static double[] parts(Motion.Triple triple) {
    return new double[] {triple.x(), triple.y(), triple.z()};
  }
}
