package dev.burnish.continuation.cfl;

import dev.burnish.spi.ContinuationController.Trial;
import dev.burnish.spi.Option;

/** What the controllers have in common. */
final class Cfl {
  static final Option<Double> INITIAL =
      Option.positive("initial", 1, "The CFL number of the first step.");
  static final Option<Double> CUT =
      Option.fraction("cut", 0.1, "The factor after a rejected step; the paper's beta 2.");

  private static final double LONG_STEP = 0.75;
  private static final double SHORT_STEP = 0.1;

  // Beyond these the step no longer depends on the CFL number, and the way back would be long.
  private static final double LOWEST = 1e-12;
  private static final double HIGHEST = 1e15;

  private Cfl() {}

  static double bounded(double cfl) {
    return Math.max(LOWEST, Math.min(HIGHEST, cfl));
  }

  static boolean failed(Trial trial) {
    return !trial.linear().succeeded() || trial.stepLength() <= SHORT_STEP;
  }

  static boolean isLong(Trial trial) {
    return trial.stepLength() > LONG_STEP;
  }

  static Option<Double> factor(String key, double fallback, String help) {
    return Option.real(key, fallback, help, "a number of at least 1", x -> x >= 1);
  }
}
