package dev.burnish.app.design;

import dev.burnish.app.results.ResultFile;
import dev.burnish.flow.design.shapes.Selig;
import dev.burnish.flow.design.shapes.Walls;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.mesh.files.WholeFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Writes a design as a mesh and, if it is one airfoil, as coordinates. */
public final class OptimizedShape {
  private static final String TITLE = "Optimized by Burnish";

  private OptimizedShape() {}

  /** Returns the files' paths. */
  public static List<String> write(Path folder, Mesh mesh, Walls walls) {
    Path meshFile = ResultFile.OPTIMIZED_MESH.in(folder);
    Su2Writer.write(meshFile, mesh, TITLE);
    Optional<String> rows = Selig.rows(walls, mesh);
    if (rows.isEmpty()) {
      return List.of(meshFile.toString());
    }
    Path airfoilFile = ResultFile.OPTIMIZED_AIRFOIL.in(folder);
    WholeFile.write(airfoilFile, TITLE + "\n" + rows.get());
    return List.of(airfoilFile.toString(), meshFile.toString());
  }
}
