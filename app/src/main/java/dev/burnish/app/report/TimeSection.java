package dev.burnish.app.report;

import dev.burnish.app.report.Plot.Axis;
import dev.burnish.app.report.Plot.Series;
import dev.burnish.app.report.Plot.Style;
import dev.burnish.app.results.RunResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The forces of time-accurate runs in a report: in time, and as loops over the motion. */
final class TimeSection {
  private TimeSection() {}

  static void add(Html page, Map<String, RunResult> runs) {
    Map<String, CsvColumns> tables = new LinkedHashMap<>();
    for (Map.Entry<String, RunResult> run : runs.entrySet()) {
      Path file = run.getValue().history().resolveSibling("forces.csv");
      if (run.getValue().summary().containsKey("time_steps") && Files.exists(file)) {
        tables.put(run.getKey(), new CsvColumns(file));
      }
    }
    if (tables.isEmpty()) {
      return;
    }
    CsvColumns first = tables.values().iterator().next();
    List<String> forces = first.has("ct") ? List.of("ct", "cq") : List.of("cl", "cd", "cm");
    Map<String, String> labels = new LinkedHashMap<>();
    if (first.has("ct")) {
      labels.put("azimuth", "degrees turned");
    } else {
      labels.put("time", "reference lengths travelled");
    }
    if (first.varies("pitch")) {
      labels.put("pitch", "pitch, degrees nose up");
    }
    if (first.varies("plunge")) {
      labels.put("plunge", "plunge, mesh units up");
    }
    List<Plot> plots = new ArrayList<>();
    for (Map.Entry<String, String> across : labels.entrySet()) {
      for (String force : forces) {
        plots.add(
            new Plot(
                force + " against " + across.getKey(),
                Axis.linear(across.getValue()),
                Axis.linear(force),
                series(tables, across.getKey(), force)));
      }
    }
    page.plots("Forces in time", plots);
  }

  private static List<Series> series(Map<String, CsvColumns> tables, String across, String up) {
    List<Series> series = new ArrayList<>();
    for (Map.Entry<String, CsvColumns> run : tables.entrySet()) {
      double[] x = run.getValue().column(across);
      double[] y = run.getValue().column(up);
      series.add(new Series(run.getKey(), series.size(), Style.DOTTED_LINE, x, y));
    }
    return series;
  }
}
