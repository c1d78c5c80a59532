package dev.burnish.app.report;

import dev.burnish.app.results.RunResult;
import dev.burnish.app.results.SmootherAccount;
import dev.burnish.app.terminal.Digits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The resolved stacks in a report, side by side, and where their time went. */
final class SolverSection {
  private static final String ABSENT = "–";

  private SolverSection() {}

  static void add(Html page, Map<String, RunResult> runs) {
    page.element("h2", "Solver");
    String machine = runs.values().iterator().next().machine() + ". ";
    String shading = runs.size() > 1 ? "Settings in which the runs differ are shaded." : "";
    runs.forEach(
        (name, run) ->
            SmootherAccount.sentence(run.outcome())
                .map(sentence -> runs.size() > 1 ? name + ": " + sentence : sentence)
                .ifPresent(sentence -> page.element("p", sentence)));
    page.element("p", "hint", machine + shading).open("div", "tables");
    addTable(page, runs, true);
    addTable(page, runs, false);
    page.close("div");
  }

  static void addSettings(Html page, RunResult run) {
    page.element("h2", "Solver");
    addTable(page, Map.of("value", run), true);
  }

  /** Adds the settings, or else the seconds by component. */
  private static void addTable(Html page, Map<String, RunResult> runs, boolean settings) {
    List<Map<String, Object>> columns = new ArrayList<>();
    Map<String, String> keys = new TreeMap<>();
    for (RunResult run : runs.values()) {
      Map<String, Object> column = settings ? run.stack() : Map.copyOf(run.outcome().seconds());
      columns.add(column);
      for (String key : column.keySet()) {
        keys.put(sortable(key), key);
      }
    }
    List<String> headings = new ArrayList<>(List.of(settings ? "setting" : "seconds in"));
    headings.addAll(runs.keySet());
    page.open("div", "card").open("table", "settings").row("", "th", headings);
    for (String key : keys.values()) {
      List<String> cells = new ArrayList<>();
      for (Map<String, Object> column : columns) {
        Object value = column.getOrDefault(key, ABSENT);
        cells.add(
            value instanceof Double number
                ? settings ? Digits.general(number, 12) : Digits.fixed(number, 2)
                : String.valueOf(value));
      }
      boolean differs = settings && new HashSet<>(cells).size() > 1;
      cells.add(0, key);
      page.row(differs ? "differs" : "", "td", cells);
    }
    page.close("table").close("div");
  }

  /** Orders keys by their table, in which the type comes first. */
  private static String sortable(String key) {
    int dot = key.lastIndexOf('.');
    String name = key.substring(dot + 1);
    return key.substring(0, dot + 1) + " " + (name.equals("type") ? "" : name);
  }
}
