package dev.burnish.mesh.generate;

import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.generate.hybrid.Gmsh;
import dev.burnish.mesh.generate.hybrid.HybridMesher;
import dev.burnish.mesh.generate.hybrid.Model;
import dev.burnish.mesh.generate.hybrid.Surface;
import dev.burnish.mesh.generate.surfaces.Solid;
import dev.burnish.mesh.generate.surfaces.SurfaceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;

/**
 * A closed surface, or the half of one on a side of y = 0 or z = 0. Its facets give only the shape:
 * the mesh has triangles of its own. Immutable.
 */
@API(status = API.Status.STABLE)
public final class ClosedSurface {
  private final Solid solid;

  private ClosedSurface(Solid solid) {
    this.solid = solid;
  }

  /**
   * Reads an STL file, or the walls of any file that {@link MeshFile#read} takes, with or without
   * cells. Seams are closed, slivers removed, and facets turned outward.
   *
   * @param half whether to take it as half of a shape even though it is closed
   * @throws dev.burnish.spi.BadInputException if the file cannot be read; or, with the place, if
   *     the surface has a hole or crosses itself
   */
  public static ClosedSurface read(Path file, boolean half) {
    return new ClosedSurface(new Solid(SurfaceFile.read(file), file, half));
  }

  /** Returns the mended facets, as the boundaries of a mesh with no cells. */
  public Mesh facets() {
    Surface surface = solid.surface();
    double[] coordinates =
        surface.points().stream()
            .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z()))
            .toArray();
    return new Mesh(3, coordinates, List.of(), HybridMesher.boundaries(surface));
  }

  /**
   * Returns the mesh, with the file's walls or {@code body}, {@code farfield}, and for a half
   * {@code symmetry}. This runs the Gmsh program.
   *
   * @param reynolds per unit of the file's length; zero for inviscid flow
   * @param fineness the points in each direction are proportional to it, from 0.4 to 3
   * @throws dev.burnish.spi.BadInputException if a value is out of range, or Gmsh is missing or
   *     fails
   */
  public MeshFile mesh(double reynolds, double fineness) {
    Configuration.checkRanges(0, fineness);
    Model model = solid.model(fineness);
    double onChord = reynolds * model.frame().unit();
    Configuration.checkRanges(onChord, fineness);
    Mesh mesh = HybridMesher.mesh(model, onChord, fineness, Gmsh.installed());
    return Configuration.described(mesh, solid.notes());
  }
}
