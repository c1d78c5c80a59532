package dev.burnish.app;

import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.TimeLevel;
import dev.burnish.flow.Timing;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** What a time-accurate run adds: forces by time step, and flows that ParaView plays in turn. */
final class TimeSeries implements AutoCloseable {
  private static final String FORCES = "forces.csv";
  private static final String FRAMES = "series";
  private static final List<String> KINDS = List.of("flow", "surface");

  private final Path folder;
  private final FlowCase flowCase;
  private final Timing timing;
  private final ForceColumns forces;
  private final CsvFile csv;
  private final List<TimeLevel> written = new ArrayList<>();

  TimeSeries(Path folder, FlowCase flowCase, Timing timing) {
    this.folder = folder;
    this.flowCase = flowCase;
    this.timing = timing;
    this.forces = new ForceColumns(flowCase);
    this.csv =
        new CsvFile(
            folder.resolve(FORCES),
            "time_step,time,azimuth,pitch,plunge,steps,krylov_vectors,residual_drop,"
                + forces.header());
  }

  /** Removes the files of an earlier series, and nothing else. */
  static void clear(Path folder) throws IOException {
    Files.deleteIfExists(folder.resolve(FORCES));
    for (String kind : KINDS) {
      Files.deleteIfExists(folder.resolve(kind + ".pvd"));
    }
    if (Files.isDirectory(folder.resolve(FRAMES))) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.resolve(FRAMES))) {
        for (Path file : files) {
          if (file.getFileName().toString().matches("(flow|surface)_\\d{6,}\\.vtu")) {
            Files.delete(file);
          }
        }
      }
    }
  }

  void add(TimeLevel level, Supplier<FlowSolution> flow) {
    csv.row(
        forces.row(
            level.coefficients().total(),
            level.number(),
            level.time(),
            level.azimuth(),
            level.pitch(),
            level.plunge(),
            level.outcome().steps(),
            level.outcome().krylovVectors(),
            level.outcome().residualDrop()));
    csv.flush();
    if (timing.writeEvery() > 0 && level.number() % timing.writeEvery() == 0) {
      try {
        writeFrame(level, flow.get());
      } catch (IOException e) {
        throw ResultFolder.cannotWrite(folder.resolve(FRAMES), e);
      }
    }
  }

  @Override
  public void close() {
    csv.close();
  }

  /** The lists are whole after each frame, so a run can be watched while it goes on. */
  private void writeFrame(TimeLevel level, FlowSolution solution) throws IOException {
    Files.createDirectories(folder.resolve(FRAMES));
    ResultFolder.writeViews(
        flowCase,
        solution,
        folder.resolve(frame("flow", level)),
        folder.resolve(frame("surface", level)));
    written.add(level);
    for (String kind : KINDS) {
      StringBuilder list =
          new StringBuilder(
              "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n");
      for (TimeLevel each : written) {
        list.append(
            "<DataSet timestep=\"" + each.time() + "\" file=\"" + frame(kind, each) + "\"/>\n");
      }
      Files.writeString(folder.resolve(kind + ".pvd"), list.append("</Collection>\n</VTKFile>\n"));
    }
  }

  private static String frame(String kind, TimeLevel level) {
    return String.format(Locale.ROOT, "%s/%s_%06d.vtu", FRAMES, kind, level.number());
  }
}
