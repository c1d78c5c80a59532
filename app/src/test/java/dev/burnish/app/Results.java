package dev.burnish.app;

import dev.burnish.app.results.Column;
import dev.burnish.app.results.Figure;
import dev.burnish.app.results.NumberRows;
import dev.burnish.app.results.RunResult;
import dev.burnish.core.Outcome;
import dev.burnish.flow.Hotspot;
import dev.burnish.spi.Layout;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Results for reports, with no run behind them. */
public final class Results {
  private Results() {}

  /** Takes the history as the text of its file, and a name for the boundary and for a setting. */
  public static RunResult of(
      Outcome.Reason reason, Map<Figure, Number> figures, String history, String name) {
    List<String[]> lines = history.lines().map(line -> line.split(",", -1)).toList();
    NumberRows rows =
        new NumberRows(
            lines.stream()
                .limit(1)
                .flatMap(Stream::of)
                .map(heading -> Column.valueOf(heading.toUpperCase(Locale.ROOT)))
                .toList(),
            lines.stream()
                .skip(1)
                .map(cells -> Stream.of(cells).mapToDouble(Double::parseDouble).toArray())
                .toList());
    return new RunResult(
        new Outcome(reason, 0, 0, 0, new Layout.Extremum(0, 0, 0), "", Map.of(), List.of()),
        new Hotspot("mass", 0, List.of(0.5, 0.0), name, 0),
        figures,
        List.of(),
        List.of(),
        Map.of(name, name),
        "",
        rows,
        NumberRows.NONE);
  }
}
