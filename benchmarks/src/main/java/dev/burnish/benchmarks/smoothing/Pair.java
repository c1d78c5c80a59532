package dev.burnish.benchmarks.smoothing;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The kept solves of one run of the hard suite. */
record Pair(String name, Optional<TimedSolve> smoothed, Optional<TimedSolve> baseline) {
  boolean bothConverge() {
    return Stream.of(smoothed, baseline).allMatch(one -> one.isPresent() && one.get().converged());
  }

  double ratio(ToDoubleFunction<TimedSolve> cost) {
    return cost.applyAsDouble(baseline.orElseThrow()) / cost.applyAsDouble(smoothed.orElseThrow());
  }
}
