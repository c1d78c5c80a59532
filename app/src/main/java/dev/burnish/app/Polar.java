package dev.burnish.app;

import dev.burnish.flow.FlowCase;
import dev.burnish.rans.Freestream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The table of a sweep: a row for each point, whether or not it has been run. */
final class Polar {
  static final String FILE = "polar.csv";

  private static final String NOT_RUN = "not-run";
  private static final List<String> COLUMNS =
      List.of(
          "alpha",
          "cl",
          "cd",
          "cm",
          "status",
          "mach",
          "reynolds_per_length",
          "cd_pressure",
          "cd_viscous",
          "newton_steps",
          "krylov_vectors",
          "residual_drop",
          "seconds",
          "folder");

  private final Map<PolarPoint, FlowCase> cases;
  private final Map<String, RunResult> results = new LinkedHashMap<>();
  private final int nameWidth;

  Polar(Map<PolarPoint, FlowCase> cases) {
    this.cases = cases;
    nameWidth = cases.keySet().stream().mapToInt(point -> point.name().length()).max().orElse(0);
  }

  /** Returns whether a folder holds this sweep, or a part of it, stopped before its end. */
  boolean isUnfinishedIn(Path folder) {
    return replacesNothingIn(folder)
        && rowsIn(folder).stream()
            .anyMatch(row -> row.contains("," + NOT_RUN + ",") || row.contains(",interrupted,"));
  }

  /** Returns whether this sweep has every point of the table in a folder. */
  boolean replacesNothingIn(Path folder) {
    Set<String> names = cases.keySet().stream().map(PolarPoint::name).collect(Collectors.toSet());
    return rowsIn(folder).stream()
        .allMatch(row -> names.contains(row.substring(row.lastIndexOf(',') + 1)));
  }

  void add(PolarPoint point, RunResult result) {
    results.put(point.name(), result);
  }

  /** Returns the points that have ended, by their subfolders. */
  Map<String, RunResult> results() {
    return results;
  }

  long converged() {
    return results.values().stream().filter(RunResult::succeeded).count();
  }

  void printHeading(Console console) {
    console.format(
        "\n%-"
            + nameWidth
            + "s     alpha         cl         cd         cm  steps vectors seconds  status",
        "point");
  }

  void printRow(Console console, PolarPoint point) {
    Map<String, Object> row = row(point);
    console.format(
        "%-" + nameWidth + "s %9.4f %10.6f %10.7f %10.6f %6d %7d %7.1f  %s",
        cells(row, "folder,alpha,cl,cd,cm,newton_steps,krylov_vectors,seconds,status"));
  }

  /** Replaces the file whole, so that a sweep which is killed leaves a table. */
  void write(Path folder) {
    Path draft = folder.resolve(FILE + ".part");
    String header = String.join(",", COLUMNS);
    try (CsvFile csv = new CsvFile(draft, header)) {
      cases.keySet().forEach(point -> csv.row(cells(row(point), header)));
    }
    try {
      Files.move(draft, folder.resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw ResultFolder.cannotWrite(folder.resolve(FILE), e);
    }
  }

  private Map<String, Object> row(PolarPoint point) {
    FlowCase flowCase = Objects.requireNonNull(cases.get(point));
    Freestream flow = flowCase.freestream();
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("folder", point.name());
    row.put("status", NOT_RUN);
    row.put("mach", flow.mach());
    row.put("alpha", flowCase.targetLift().isPresent() ? "" : flow.alpha());
    row.put("reynolds_per_length", flow.reynoldsPerLength() > 0 ? flow.reynoldsPerLength() : "");
    RunResult result = results.get(point.name());
    if (result != null) {
      row.putAll(result.summary());
      if (row.get("seconds") instanceof Double now
          && row.get("seconds_before_restart") instanceof Double before) {
        row.put("seconds", Math.rint(1000 * (before + now)) / 1000);
      }
    }
    return row;
  }

  private static List<String> rowsIn(Path folder) {
    try {
      return Files.readString(folder.resolve(FILE), StandardCharsets.ISO_8859_1)
          .lines()
          .skip(1)
          .toList();
    } catch (IOException noSweep) {
      return List.of();
    }
  }

  private static Object[] cells(Map<String, Object> row, String columns) {
    List<Object> cells = new ArrayList<>();
    for (String column : columns.split(",", -1)) {
      cells.add(row.getOrDefault(column, ""));
    }
    return cells.toArray();
  }
}
