package dev.burnish.app;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;

/** The resolved stacks in a report, side by side, and where their time went. */
final class SolverSection {
  private static final String ABSENT = "–";

  private SolverSection() {}

  static void add(Html page, Map<String, RunResult> runs) {
    page.element("h2", "Solver");
    if (runs.size() > 1) {
      page.element("p", "hint", "Settings in which the runs differ are shaded.");
    }
    page.open("div", "tables");
    addTable(page, runs, "stack", "setting", String::valueOf, "differs");
    addTable(page, runs, "seconds_by_component", "seconds in", SolverSection::seconds, "");
    page.close("div");
  }

  private static void addTable(
      Html page,
      Map<String, RunResult> runs,
      String summaryKey,
      String corner,
      Function<Object, String> format,
      String classIfDifferent) {
    List<Map<String, Object>> columns =
        runs.values().stream().map(run -> run.flat(summaryKey)).toList();
    SortedSet<String> keys = new TreeSet<>(Comparator.comparing(SolverSection::sortable));
    columns.forEach(column -> keys.addAll(column.keySet()));

    List<String> headings = new ArrayList<>(List.of(corner));
    headings.addAll(runs.keySet());
    page.open("div", "card").open("table", "settings").row("", "th", headings);
    for (String key : keys) {
      List<String> cells = new ArrayList<>();
      for (Map<String, Object> column : columns) {
        Object value = column.get(key);
        cells.add(value == null ? ABSENT : format.apply(value));
      }
      boolean same = cells.stream().allMatch(cells.get(0)::equals);
      cells.add(0, key);
      page.row(same ? "" : classIfDifferent, "td", cells);
    }
    page.close("table").close("div");
  }

  /** Orders keys by their table, in which the type comes first. */
  private static String sortable(String key) {
    int dot = key.lastIndexOf('.');
    String name = key.substring(dot + 1);
    return key.substring(0, dot + 1) + " " + (name.equals("type") ? "" : name);
  }

  private static String seconds(Object value) {
    return String.format(Locale.ROOT, "%.2f", ((Number) value).doubleValue());
  }
}
