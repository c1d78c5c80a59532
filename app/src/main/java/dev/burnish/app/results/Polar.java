package dev.burnish.app.results;

import dev.burnish.app.terminal.Console;
import dev.burnish.flow.FlowCase;
import dev.burnish.rans.Freestream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of a sweep: a row for each point, whether or not it has been run. */
public final class Polar {

  public static final Set<ResultFile> FILES = Set.of(ResultFile.POLAR, ResultFile.REPORT);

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

  /** The terminal's columns after {@code cm}. */
  private final List<Figure> shown = new ArrayList<>();

  public Polar(Map<PolarPoint, FlowCase> cases) {
    this.cases = cases;
    if (cases.values().stream().anyMatch(each -> each.reference().hinge().isPresent())) {
      shown.add(Figure.HINGE);
    }
    if (cases.values().stream().anyMatch(each -> each.freestream().sideslip() != 0)) {
      shown.addAll(List.of(Figure.SIDE, Figure.ROLL, Figure.YAW));
    }
    nameWidth = cases.keySet().stream().mapToInt(point -> point.name().length()).max().orElse(0);
  }

  /** Throws if the sweep, or any of its points, would replace a file that Burnish did not write. */
  public void refuseStrangersIn(Path folder) {
    EarlierResults.refuseStrangers(folder, FILES);
    cases.forEach(
        (point, flowCase) ->
            EarlierResults.refuseStrangers(folder.resolve(point.name()), ResultFile.of(flowCase)));
  }

  /** Returns whether a folder holds this sweep, or a part of it, stopped before its end. */
  public boolean isUnfinishedIn(Path folder) {
    return replacesNothingIn(folder)
        && columnIn(folder, "status").anyMatch(Set.of(NOT_RUN, "interrupted")::contains);
  }

  /** Returns whether this sweep has every point of the table in a folder. */
  public boolean replacesNothingIn(Path folder) {
    Set<String> names = cases.keySet().stream().map(PolarPoint::name).collect(Collectors.toSet());
    return columnIn(folder, "folder").allMatch(names::contains);
  }

  public void add(PolarPoint point, RunResult result) {
    results.put(point.name(), result);
  }

  /** Returns the points that have ended, by their subfolders. */
  public Map<String, RunResult> results() {
    return results;
  }

  public long converged() {
    return results.values().stream().filter(RunResult::succeeded).count();
  }

  public void printHeading(Console console) {
    console.format(
        "\n%-"
            + nameWidth
            + "s     alpha         cl         cd         cm%s  steps vectors seconds  status",
        "point",
        shown.stream()
            .map(figure -> " %10s".formatted(figure.label.replaceFirst(" .*", "")))
            .collect(Collectors.joining()));
  }

  public void printRow(Console console, PolarPoint point) {
    Map<String, Object> row = row(point);
    String more = shown.stream().map(figure -> figure.key + ",").collect(Collectors.joining());
    console.format(
        ("%-" + nameWidth + "s %9.4f %10.6f %10.7f %10.6f")
            + " %10.6f".repeat(shown.size())
            + " %6d %7d %7.1f  %s",
        cells(row, "folder,alpha,cl,cd,cm," + more + "newton_steps,krylov_vectors,seconds,status"));
    for (String warning : Objects.requireNonNull(results.get(point.name())).warnings()) {
      console.warning(point.name() + ": " + warning);
    }
  }

  /** Replaces the file whole, so that a sweep which is killed leaves a table. */
  public void write(Path folder) {
    String header = String.join(",", columns());
    CsvFile.replace(
        ResultFile.POLAR.in(folder),
        header,
        csv -> cases.keySet().forEach(point -> csv.row(cells(row(point), header))));
  }

  /** Whatever other figures the points have come before the warnings. */
  private Set<String> columns() {
    Set<Figure> figures = EnumSet.noneOf(Figure.class);
    results.values().forEach(result -> figures.addAll(result.figures().keySet()));
    figures.removeAll(List.of(Figure.SIDESLIP, Figure.SECONDS_BEFORE));
    if (cases.values().iterator().next().mesh().dimension() == 3) {
      figures.addAll(List.of(Figure.SIDESLIP, Figure.SIDE, Figure.ROLL, Figure.YAW));
    }
    Set<String> columns = new LinkedHashSet<>(COLUMNS);
    figures.forEach(figure -> columns.add(figure.key));
    columns.add("warnings");
    return columns;
  }

  private Map<String, Object> row(PolarPoint point) {
    FlowCase flowCase = Objects.requireNonNull(cases.get(point));
    Freestream flow = flowCase.freestream();
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("folder", point.name());
    row.put("status", NOT_RUN);
    row.put("mach", flow.mach());
    row.put("sideslip", flow.sideslip());
    row.put("alpha", flowCase.targetLift().isPresent() ? "" : flow.alpha());
    row.put("reynolds_per_length", flow.reynoldsPerLength() > 0 ? flow.reynoldsPerLength() : "");
    RunResult result = results.get(point.name());
    if (result != null) {
      result.figures().forEach((figure, value) -> row.put(figure.key, value));
      row.put("status", result.status());
      row.put("warnings", result.warningsCell());
      if (Figure.SECONDS_BEFORE.isIn(result)) {
        double seconds = Figure.SECONDS_BEFORE.valueIn(result) + Figure.SECONDS.valueIn(result);
        row.put("seconds", Math.rint(1000 * seconds) / 1000);
      }
    }
    return row;
  }

  /** Only the last column, of the warnings, can hold a comma. */
  private static Stream<String> columnIn(Path folder, String name) {
    int at = COLUMNS.indexOf(name);
    try {
      return Files.readString(ResultFile.POLAR.in(folder), StandardCharsets.ISO_8859_1)
          .lines()
          .skip(1)
          .map(row -> row.split(",", -1))
          .map(cells -> at < cells.length ? cells[at] : "");
    } catch (IOException noSweep) {
      return Stream.empty();
    }
  }

  private static Object[] cells(Map<String, Object> row, String columns) {
    return Stream.of(columns.split(",", -1)).map(column -> row.getOrDefault(column, "")).toArray();
  }
}
