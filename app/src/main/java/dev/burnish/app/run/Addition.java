package dev.burnish.app.run;

import dev.burnish.app.report.Html;
import dev.burnish.flow.FlowSolution;
import java.util.Map;
import java.util.function.Consumer;

/**
 * What a command adds to the results of a run.
 *
 * @param section goes into the report, below the verdict
 * @param summary more keys for {@code summary.json}
 */
record Addition(Consumer<Html> section, Map<String, Object> summary) {
  static final Addition NONE = new Addition(page -> {}, Map.of());

  /** Works once the flow and its checkpoint are written, and before the report and the summary. */
  @FunctionalInterface
  interface Maker {
    Addition after(Runner.Job job, FlowSolution solution);
  }
}
