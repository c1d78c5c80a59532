package dev.burnish.app.results;

import dev.burnish.core.Outcome;
import dev.burnish.flow.Hotspot;
import java.util.List;
import java.util.Map;

/**
 * What a finished run leaves for tables and reports. It holds no flow, so many can be kept. Its
 * notes, warnings and settings are {@linkplain Shareable fit to share}.
 *
 * @param stack the solver's settings, by dotted key
 * @param machine the threads and kernels, in words
 * @param forces those of each time step; none in a steady run
 */
public record RunResult(
    Outcome outcome,
    Hotspot worst,
    Map<Figure, Number> figures,
    List<String> notes,
    List<String> warnings,
    Map<String, Object> stack,
    String machine,
    NumberRows history,
    NumberRows forces) {
  public String status() {
    return Summary.status(outcome.reason());
  }

  public boolean succeeded() {
    return outcome.succeeded();
  }

  /** Returns the warnings as one cell of a table, on one line. */
  String warningsCell() {
    return String.join(" | ", warnings).replaceAll("\\R", " ");
  }
}
