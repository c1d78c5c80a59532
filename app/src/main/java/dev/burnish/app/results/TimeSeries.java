package dev.burnish.app.results;

import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.TimeLevel;
import dev.burnish.flow.Timing;
import dev.burnish.mesh.files.FileTrouble;
import dev.burnish.mesh.files.WholeFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What a time-accurate run adds: forces by time step, and flows that ParaView plays in turn. */
public final class TimeSeries implements AutoCloseable {

  static final String FRAMES = "series";
  private static final List<String> KINDS = List.of("flow", "surface");

  private final Path folder;
  private final FlowCase flowCase;
  private final Timing timing;
  private final NumberFile forces;

  /** The time of each frame, by its time step. */
  private final Map<Integer, Double> frames = new TreeMap<>();

  /** Takes up the files after the time steps that a restart has behind it, or else begins them. */
  public TimeSeries(Path folder, FlowCase flowCase, int ended) {
    this.folder = folder;
    this.flowCase = flowCase;
    timing = flowCase.timing().orElseThrow();
    Set<Column> columns = Column.forcesOf(flowCase);
    columns.addAll(EnumSet.range(Column.TIME, Column.STEPS));
    columns.addAll(List.of(Column.TIME_STEP, Column.KRYLOV_VECTORS, Column.RESIDUAL_DROP));
    forces = new NumberFile(ResultFile.FORCES.in(folder), columns, row -> row[0] <= ended);
    for (double[] row : forces.content.rows()) {
      if (ResultFile.FLOW_VIEW.recognises(folder.resolve(frame("flow", (int) row[0])))) {
        frames.put((int) row[0], row[1]);
      }
    }
    for (Path ahead : framesAfter(ended, folder)) {
      FileTrouble.whileWriting(ahead, () -> Files.delete(ahead));
    }
    if (!frames.isEmpty()) {
      EarlierResults.refuseStrangers(
          folder, EnumSet.of(ResultFile.FLOW_FRAMES, ResultFile.SURFACE_FRAMES));
      writeLists();
    }
  }

  /** Returns the files of the series that follow a time step, and none of the user's own. */
  static List<Path> framesAfter(int timeStep, Path folder) {
    return namedAsFrames(timeStep, folder).filter(ResultFile.FLOW_VIEW::recognises).toList();
  }

  static List<Path> strangersAmongFrames(Path folder) {
    return namedAsFrames(0, folder).filter(file -> !ResultFile.FLOW_VIEW.recognises(file)).toList();
  }

  private static Stream<Path> namedAsFrames(int afterTimeStep, Path folder) {
    String[] names = folder.resolve(FRAMES).toFile().list();
    return Arrays.stream(names == null ? new String[0] : names)
        .filter(name -> name.matches("(flow|surface)_\\d{6,10}\\.vtu"))
        .filter(name -> Long.parseLong(name.replaceAll("\\D", "")) > afterTimeStep)
        .sorted()
        .map(folder.resolve(FRAMES)::resolve);
  }

  public void add(TimeLevel level, Supplier<FlowSolution> flow) {
    Map<Column, Number> row = Column.row(level.coefficients().total());
    row.put(Column.TIME_STEP, level.number());
    row.put(Column.TIME, level.time());
    row.put(Column.AZIMUTH, level.azimuth());
    row.put(Column.PITCH, level.pitch());
    row.put(Column.PLUNGE, level.plunge());
    row.put(Column.STEPS, level.outcome().steps());
    row.put(Column.KRYLOV_VECTORS, level.outcome().krylovVectors());
    row.put(Column.RESIDUAL_DROP, level.outcome().residualDrop());
    forces.add(row);
    if (timing.writeEvery() > 0 && level.number() % timing.writeEvery() == 0) {
      writeFrame(level, flow.get());
    }
  }

  public NumberRows rows() {
    return forces.content;
  }

  @Override
  public void close() {
    forces.close();
  }

  /** The lists are whole after each frame, so a run can be watched while it goes on. */
  private void writeFrame(TimeLevel level, FlowSolution solution) {
    Path series = folder.resolve(FRAMES);
    FileTrouble.whileWriting(series, () -> Files.createDirectories(series));
    ResultFolder.writeViews(
        flowCase,
        solution,
        folder.resolve(frame("flow", level.number())),
        folder.resolve(frame("surface", level.number())));
    frames.put(level.number(), level.time());
    writeLists();
  }

  private void writeLists() {
    for (String kind : KINDS) {
      StringBuilder list =
          new StringBuilder(
              "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n");
      for (Map.Entry<Integer, Double> each : frames.entrySet()) {
        list.append(
            "<DataSet timestep=\""
                + each.getValue()
                + "\" file=\""
                + frame(kind, each.getKey())
                + "\"/>\n");
      }
      WholeFile.write(folder.resolve(kind + ".pvd"), list.append("</Collection>\n</VTKFile>\n"));
    }
  }

  private static String frame(String kind, int timeStep) {
    return String.format(Locale.ROOT, "%s/%s_%06d.vtu", FRAMES, kind, timeStep);
  }
}
