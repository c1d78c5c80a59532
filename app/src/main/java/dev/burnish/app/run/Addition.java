package dev.burnish.app.run;

import dev.burnish.app.report.Html;
import dev.burnish.app.results.Figure;
import dev.burnish.app.results.RunResult;
import dev.burnish.flow.FlowSolution;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * What a command adds to the results of a run.
 *
 * @param section goes into the report, below the verdict
 * @param summary more keys for {@code summary.json}
 * @param figures more numbers for that, and for tables
 * @param interim whether another solve follows, so that this one gets no report and no summary
 */
record Addition(
    Consumer<Html> section,
    Map<String, Object> summary,
    Map<Figure, Number> figures,
    boolean interim) {
  static final Addition NONE = new Addition(page -> {}, Map.of());
  static final Addition INTERIM = new Addition(page -> {}, Map.of(), Map.of(), true);

  Addition(Consumer<Html> section, Map<String, Object> summary) {
    this(section, summary, Map.of(), false);
  }

  /** Works once the flow and its checkpoint are written, and before the report and the summary. */
  @FunctionalInterface
  interface Maker {
    Addition after(Runner.Job job, FlowSolution solution);
  }

  Addition and(Addition next) {
    return new Addition(
        section.andThen(next.section),
        merged(summary, next.summary),
        merged(figures, next.figures),
        interim || next.interim);
  }

  RunResult into(RunResult run) {
    return new RunResult(
        run.outcome(),
        run.worst(),
        new TreeMap<>(merged(run.figures(), figures)),
        run.notes(),
        run.warnings(),
        run.stack(),
        run.machine(),
        run.history(),
        run.forces());
  }

  private static <K, V> Map<K, V> merged(Map<K, V> first, Map<K, V> second) {
    Map<K, V> all = new LinkedHashMap<>(first);
    all.putAll(second);
    return all;
  }
}
