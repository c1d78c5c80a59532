package dev.burnish.flow.su2;

import dev.burnish.core.settings.Table;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.mesh.generate.BoxMesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes SU2 cases on a unit square, and on a unit cube, into a folder. */
public record Su2Files(Path folder) {
  static final String PLATE =
      """
      SOLVER= RANS
      KIND_TURB_MODEL= SA
      MACH_NUMBER= 0.2
      FREESTREAM_TEMPERATURE= 300.0
      REYNOLDS_NUMBER= 5E6
      MARKER_HEATFLUX= ( ymin, 0.0 )
      MARKER_FAR= ( xmin, xmax, ymax )
      MARKER_MONITORING= ( ymin )
      MESH_FILENAME= square.su2
      """;

  public Su2Files {
    Su2Writer.write(folder.resolve("square.su2"), BoxMesh.of(Shape.QUADRILATERAL, 2));
    Su2Writer.write(folder.resolve("cube.su2"), BoxMesh.of(Shape.HEXAHEDRON, 2));
  }

  /** Writes the plate with options changed or added; a bare name removes one. */
  Path plate(String... changes) throws IOException {
    Map<String, String> lines = new LinkedHashMap<>();
    for (String line : (PLATE + String.join("\n", changes)).lines().toList()) {
      lines.put(line.replaceFirst("=.*", ""), line.contains("=") ? line : "%");
    }
    return Files.write(folder.resolve("case.cfg"), lines.values());
  }

  /** Returns the settings of a laminar case with these markers, on a mesh that is in no file. */
  public static Table translate(String markers, MeshFile mesh) {
    String text = "SOLVER= NAVIER_STOKES\nMACH_NUMBER= 0.2\nREYNOLDS_NUMBER= 100\n" + markers;
    return Su2Case.read(text, Path.of("case.cfg"), List.of(), (settings, disks) -> mesh).root();
  }

  public FlowCase load(String... changes) throws IOException {
    return CaseFile.read(plate(changes), List.of()).load();
  }
}
