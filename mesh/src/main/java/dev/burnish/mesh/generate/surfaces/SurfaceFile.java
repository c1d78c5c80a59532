package dev.burnish.mesh.generate.surfaces;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.BoundaryKind;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.generate.hybrid.HybridMesher;
import dev.burnish.mesh.generate.hybrid.Sphere;
import dev.burnish.mesh.generate.hybrid.Surface;
import dev.burnish.mesh.generate.hybrid.Triangle;
import dev.burnish.mesh.generate.hybrid.Vec3;
import dev.burnish.mesh.readers.Formats;
import dev.burnish.mesh.repair.Repair;
import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Takes the walls from an STL file, a surface mesh or a volume mesh, as they are. */
public final class SurfaceFile {
  private static final String UNNAMED = "body";

  private SurfaceFile() {}

  public static Surface read(Path path) {
    MeshFile file = Repair.finishSurface(Formats.readSurface(path));
    Mesh mesh = file.mesh();
    if (mesh.dimension() != 3) {
      throw new BadInputException(path + ": this is a 2D mesh, and no surface.");
    }
    Surface surface = new Surface();
    double[] xyz = mesh.coordinates();
    for (int at = 0; at < xyz.length; at += 3) {
      surface.add(new Vec3(xyz[at], xyz[at + 1], xyz[at + 2]));
    }
    for (Boundary wall : walls(file)) {
      boolean taken = List.of(HybridMesher.SYMMETRY, Sphere.PATCH).contains(wall.name());
      for (Elements faces : wall.faces()) {
        add(faces, taken ? wall.name() + "_wall" : wall.name(), surface);
      }
    }
    if (surface.patches().isEmpty()) {
      throw new BadInputException(path + ": the file has no facets.");
    }
    return surface;
  }

  private static void add(Elements faces, String patch, Surface surface) {
    int size = faces.shape().corners();
    int[] corners = faces.corners();
    for (int at = 0; at < corners.length; at += size) {
      for (int k = 2; k < size; k++) {
        surface.add(patch, new Triangle(corners[at], corners[at + k - 1], corners[at + k]));
      }
    }
  }

  /**
   * In a mesh of a flow that names no walls, they are the boundaries that reach neither of its ends
   * in x. A mesh with no such boundary is of the solid itself.
   */
  private static List<Boundary> walls(MeshFile file) {
    Mesh mesh = file.mesh();
    if (mesh.cells().isEmpty()) {
      boolean one = mesh.boundaries().size() == 1;
      return one
          ? List.of(new Boundary(UNNAMED, mesh.boundaries().get(0).faces()))
          : mesh.boundaries();
    }
    if (mesh.cells().get(0).shape().dimension() == 2) {
      return List.of(new Boundary(UNNAMED, mesh.cells()));
    }
    DoubleSummaryStatistics whole = range(mesh, mesh.cells());
    List<Boundary> walls = new ArrayList<>();
    for (Boundary boundary : mesh.boundaries()) {
      BoundaryKind kind = file.kinds().get(boundary.name());
      DoubleSummaryStatistics own = range(mesh, boundary.faces());
      double margin = Math.min(own.getMin() - whole.getMin(), whole.getMax() - own.getMax());
      // A flat side of a round far field may just miss its ends.
      boolean inner = margin > 0.05 * (whole.getMax() - whole.getMin());
      if (kind == null ? inner : kind == BoundaryKind.WALL || kind == BoundaryKind.SLIP_WALL) {
        walls.add(boundary);
      }
    }
    return walls.isEmpty() ? mesh.boundaries() : walls;
  }

  private static DoubleSummaryStatistics range(Mesh mesh, List<Elements> groups) {
    return groups.stream()
        .flatMapToInt(group -> Arrays.stream(group.corners()))
        .mapToDouble(vertex -> mesh.coordinates()[3 * vertex])
        .summaryStatistics();
  }
}
