package dev.burnish.app.results;

import dev.burnish.app.terminal.Console;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The table of a comparison: a row for each preset, whether or not it has been run. */
public final class Comparison {
  private static final String NOT_RUN = "not-run";
  private static final List<Figure> FIGURES =
      List.of(
          Figure.STEPS, Figure.VECTORS, Figure.SECONDS, Figure.ORDERS, Figure.LIFT, Figure.DRAG);

  private final List<String> presets;
  private final Map<String, RunResult> results = new LinkedHashMap<>();

  public Comparison(List<String> presets) {
    this.presets = presets;
  }

  public void add(String preset, RunResult result) {
    results.put(preset, result);
  }

  public Map<String, RunResult> results() {
    return results;
  }

  public boolean allConverged() {
    return results.size() == presets.size()
        && results.values().stream().allMatch(RunResult::succeeded);
  }

  public void print(Console console) {
    String start = "%-" + presets.stream().mapToInt(String::length).reduce(6, Math::max) + "s  ";
    console.format(
        "\n" + start + "status       steps  vectors  seconds  orders          cl          cd",
        "preset");
    for (String preset : presets) {
      String rest = results.containsKey(preset) ? "%-11s %6d %8d %8.1f %7.1f %11.6f %11.7f" : "%s";
      console.format(start + rest, row(preset));
    }
    results.forEach(
        (preset, result) ->
            result.warnings().forEach(each -> console.warning(preset + ": " + each)));
  }

  public void write(Path file) {
    String keys = FIGURES.stream().map(figure -> figure.key).collect(Collectors.joining(","));
    CsvFile.replace(
        file,
        "preset,status," + keys + ",warnings",
        csv -> presets.forEach(preset -> csv.row(row(preset))));
  }

  private Object[] row(String preset) {
    RunResult result = results.get(preset);
    List<Object> cells = new ArrayList<>();
    cells.add(preset);
    cells.add(result == null ? NOT_RUN : result.status());
    for (Figure figure : FIGURES) {
      cells.add(result == null ? "" : Objects.requireNonNull(result.figures().get(figure)));
    }
    cells.add(result == null ? "" : result.warningsCell());
    return cells.toArray();
  }
}
