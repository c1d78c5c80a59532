package dev.burnish.app;

import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.VtuWriter;
import dev.burnish.rans.SurfacePoint;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The folder that one run writes to. */
final class ResultFolder {
  private static final String SUMMARY = "summary.json";
  private static final String HISTORY = "history.csv";
  private static final String SURFACE = "surface.csv";
  private static final String FLOW_VTU = "flow.vtu";
  private static final String SURFACE_VTU = "surface.vtu";

  private final Path folder;

  /** Makes the folder, and proves that it takes files before any time goes into a solve. */
  ResultFolder(Path folder) {
    this.folder = folder;
    Path probe = folder.resolve(".burnish-probe");
    try {
      Files.createDirectories(folder);
      Files.writeString(probe, "probe");
      Files.deleteIfExists(probe);
    } catch (IOException e) {
      throw new BadInputException(
          folder + ": cannot hold the results: " + cause(e) + ". Choose another folder with --out",
          e);
    }
  }

  static BadInputException cannotWrite(Path file, IOException e) {
    return new BadInputException(file + ": cannot be written: " + cause(e), e);
  }

  Path path() {
    return folder;
  }

  Path history() {
    return folder.resolve(HISTORY);
  }

  /** Removes an earlier run's files, so that none can be taken for this run's. */
  History begin(Clock clock, FlowCase flowCase) {
    for (String name : List.of(SUMMARY, SURFACE, FLOW_VTU, SURFACE_VTU, HtmlReport.FILE)) {
      try {
        Files.deleteIfExists(folder.resolve(name));
      } catch (IOException e) {
        throw cannotWrite(folder.resolve(name), e);
      }
    }
    try {
      TimeSeries.clear(folder);
    } catch (IOException e) {
      throw cannotWrite(folder, e);
    }
    return new History(history(), clock, new ForceColumns(flowCase));
  }

  void writeFlow(FlowCase flowCase, FlowSolution solution) {
    writeSurfaceTable(solution.mesh(), solution.surface());
    writeViews(flowCase, solution, folder.resolve(FLOW_VTU), folder.resolve(SURFACE_VTU));
  }

  static void writeViews(FlowCase flowCase, FlowSolution solution, Path volume, Path surface) {
    Mesh mesh = solution.mesh();
    VtuWriter.writeVolume(volume, mesh, solution.fields());

    List<VtuWriter.Field> fields = new ArrayList<>(solution.fields());
    fields.addAll(WallFields.of(solution));
    VtuWriter.writeSurface(surface, mesh, flowCase.boundaryNames(CaseBoundary::isSolid), fields);
  }

  /** Comes last, so that a script which finds the summary finds the rest complete. */
  void writeSummary(Map<String, Object> summary) {
    try {
      Files.writeString(folder.resolve(SUMMARY), Json.of(summary));
    } catch (IOException e) {
      throw cannotWrite(folder.resolve(SUMMARY), e);
    }
  }

  private void writeSurfaceTable(Mesh mesh, List<SurfacePoint> points) {
    double[] xyz = mesh.coordinates();
    try (CsvFile csv =
        new CsvFile(folder.resolve(SURFACE), "boundary,x,y,z,cp,cf_x,cf_y,cf_z,y_plus")) {
      for (SurfacePoint point : points) {
        int at = point.vertex() * mesh.dimension();
        csv.row(
            point.boundary(),
            xyz[at],
            xyz[at + 1],
            mesh.dimension() == 3 ? xyz[at + 2] : 0.0,
            point.cp(),
            point.cfX(),
            point.cfY(),
            point.cfZ(),
            point.yPlus());
      }
    }
  }

  private static String cause(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    if (e instanceof DirectoryNotEmptyException) {
      return "a folder of that name is in the way";
    }
    if (e instanceof NoSuchFileException) {
      return "no such folder can be made";
    }
    return String.valueOf(e instanceof FileSystemException f ? f.getReason() : e.getMessage());
  }
}
