package dev.burnish.app.results;

import dev.burnish.app.terminal.Digits;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.Checkpoint;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.VtuWriter;
import dev.burnish.mesh.files.FileTrouble;
import dev.burnish.mesh.files.WholeFile;
import dev.burnish.rans.SurfacePoint;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The folder that one run writes to. */
public final class ResultFolder {

  /** The checkpoint and the flow for ParaView take at least this between them. */
  private static final long LEAST_BYTES_PER_VERTEX = 100;

  private final Path folder;

  /** Makes the folder, and proves that it takes files before any time goes into a solve. */
  public ResultFolder(Path folder) {
    this.folder = folder;
    Path probe = folder.resolve(".burnish-probe");
    try {
      Files.createDirectories(folder);
      Files.writeString(probe, "probe");
      Files.deleteIfExists(probe);
    } catch (IOException e) {
      throw new BadInputException(
          folder
              + ": cannot hold the results: "
              + FileTrouble.reason(probe, e)
              + ". Choose another folder with --out",
          e);
    }
  }

  public Path path() {
    return folder;
  }

  public Path history() {
    return ResultFile.HISTORY.in(folder);
  }

  public Path checkpoint() {
    return folder.resolve(Checkpoint.FILE);
  }

  /** Refuses a disk that cannot hold the results. One that does not tell its space says 0. */
  public void requireRoom(Mesh mesh) {
    long free = folder.toFile().getUsableSpace();
    long needed = LEAST_BYTES_PER_VERTEX * mesh.vertices();
    if (free > 0 && free < needed) {
      throw new BadInputException(
          (folder + ": the disk has " + Digits.grouped(free / 1000) + " kB free, and the results")
              + (" need more than " + Digits.grouped(needed / 1000) + " kB.")
              + " Make room, or choose another folder with --out");
    }
  }

  /** For a run that goes on: until it ends, no summary may say that it has. */
  public void reopen() {
    Path summary = ResultFile.SUMMARY.in(folder);
    FileTrouble.whileWriting(summary, () -> Files.deleteIfExists(summary));
  }

  public void writeFlow(FlowCase flowCase, FlowSolution solution) {
    CsvFile.replace(
        ResultFile.SURFACE.in(folder),
        "boundary,x,y,z,cp,cf_x,cf_y,cf_z,y_plus",
        csv -> addSurfaceRows(csv, solution.mesh(), solution.surface()));
    writeViews(
        flowCase, solution, ResultFile.FLOW_VIEW.in(folder), ResultFile.SURFACE_VIEW.in(folder));
  }

  static void writeViews(FlowCase flowCase, FlowSolution solution, Path volume, Path surface) {
    VtuWriter.writeVolume(volume, solution.mesh(), solution.fields());
    writeSurface(flowCase, solution, surface, List.of());
  }

  /** Writes its table, and the surface for ParaView again, with its fields. */
  public void writeSensitivity(FlowCase flowCase, FlowSolution solution, Sensitivity sensitivity) {
    sensitivity.write(ResultFile.SENSITIVITY.in(folder));
    writeSurface(flowCase, solution, ResultFile.SURFACE_VIEW.in(folder), sensitivity.fields());
  }

  private static void writeSurface(
      FlowCase flowCase, FlowSolution solution, Path surface, List<VtuWriter.Field> more) {
    Mesh mesh = solution.mesh();
    List<VtuWriter.Field> fields = new ArrayList<>(solution.fields());
    fields.addAll(WallFields.of(solution));
    fields.addAll(more);
    VtuWriter.writeSurface(surface, mesh, flowCase.boundaryNames(CaseBoundary::isSolid), fields);
  }

  /** Comes last, so that a script which finds the summary finds the rest complete. */
  public void writeSummary(Map<String, Object> summary) {
    WholeFile.write(ResultFile.SUMMARY.in(folder), Json.of(summary));
  }

  private static void addSurfaceRows(CsvFile csv, Mesh mesh, List<SurfacePoint> points) {
    double[] xyz = mesh.coordinates();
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
