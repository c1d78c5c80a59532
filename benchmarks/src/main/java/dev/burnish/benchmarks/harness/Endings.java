package dev.burnish.benchmarks.harness;

import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.core.Outcome;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.Hotspot;
import java.util.Locale;
import java.util.stream.Collectors;

/** Puts the end of a solve into words. */
public final class Endings {
  private Endings() {}

  public static String reason(Outcome outcome) {
    return outcome.reason().name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Says where the residual is largest, and what held the last steps back. */
  public static String cause(FlowSolution solution) {
    Hotspot worst = solution.worst();
    return "%s at (%s), %s from %s; limited by %s"
        .formatted(
            worst.equation(),
            worst.position().stream()
                .map(coordinate -> String.format(Locale.ROOT, "%.4f", coordinate))
                .collect(Collectors.joining(", ")),
            Numbers.scientific(worst.distance()),
            worst.nearestBoundary(),
            solution.outcome().limiter());
  }
}
