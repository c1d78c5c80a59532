package dev.burnish.app.report;

import dev.burnish.app.report.Plot.Axis;
import dev.burnish.app.report.Plot.Series;
import dev.burnish.app.report.Plot.Style;
import dev.burnish.app.results.Column;
import dev.burnish.app.results.NumberRows;
import dev.burnish.app.results.RunResult;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;

/** The forces of time-accurate runs in a report: in time, and as loops over the motion. */
final class TimeSection {
  private TimeSection() {}

  static void add(Html page, Map<String, RunResult> runs) {
    NumberRows first = runs.values().iterator().next().forces();
    if (first.columns().isEmpty()) {
      return;
    }
    boolean rotor = first.has(Column.CT);
    Map<Column, String> labels = new EnumMap<>(Column.class);
    labels.put(
        rotor ? Column.AZIMUTH : Column.TIME,
        rotor ? "degrees turned" : "reference lengths travelled");
    if (first.varies(Column.PITCH)) {
      labels.put(Column.PITCH, "pitch, degrees nose up");
    }
    if (first.varies(Column.PLUNGE)) {
      labels.put(Column.PLUNGE, "plunge, mesh units up");
    }
    List<Plot> plots = new ArrayList<>();
    for (Map.Entry<Column, String> across : labels.entrySet()) {
      for (Column force :
          rotor ? EnumSet.of(Column.CT, Column.CQ) : EnumSet.range(Column.CL, Column.CM)) {
        String title = force.heading() + " against " + across.getKey().heading();
        List<Series> series =
            Series.of(
                runs,
                Style.DOTTED_LINE,
                run -> run.forces().column(across.getKey()),
                run -> run.forces().column(force));
        plots.add(
            new Plot(title, Axis.linear(across.getValue()), Axis.linear(force.heading()), series));
      }
    }
    page.plots("Forces in time", plots);
  }
}
