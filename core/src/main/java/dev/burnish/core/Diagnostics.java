package dev.burnish.core;

import dev.burnish.core.step.SmootherRecord;
import dev.burnish.core.timing.Stopwatch;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Where the components of one solve leave what its outcome reports about them.
 *
 * @param reviews each gives the warning, if any, that the solve so far deserves as a whole
 */
record Diagnostics(
    Stopwatch stopwatch,
    SmootherRecord smoothing,
    Set<String> warnings,
    List<Supplier<Optional<String>>> reviews) {
  Diagnostics() {
    this(new Stopwatch(), new SmootherRecord(), new LinkedHashSet<>(), new ArrayList<>());
  }

  List<String> allWarnings() {
    return Stream.concat(
            warnings.stream(), reviews.stream().flatMap(review -> review.get().stream()))
        .toList();
  }

  Outcome.SmootherRuns smootherRuns() {
    return new Outcome.SmootherRuns(
        smoothing.runs(), smoothing.keptUpdates(), smoothing.shortenedUpdates());
  }
}
