package dev.burnish.core;

import dev.burnish.spi.Option;
import java.util.List;

/** The options of a {@link Stack} that belong to no component. */
final class StackOptions {
  static final Option<Double> TOLERANCE =
      Option.fraction("tolerance", 1e-10, "Stop at this fraction of the starting residual.");
  static final Option<Double> ABSOLUTE_TOLERANCE =
      Option.real(
          "absolute_tolerance",
          0,
          "Also stop once the norm of the scaled residual is below this, whatever it was at the start.",
          "a number of at least 0",
          x -> x >= 0);
  static final Option<Integer> MAX_STEPS =
      Option.integer("max_steps", 500, 0, Integer.MAX_VALUE, "Give up after this many steps.");
  static final Option<String> LINE_SEARCH =
      Option.choice(
          "line_search",
          List.of("backtracking", "minimum"),
          "Take the longest step that lowers the smoothed residual without overshooting, or the one that minimises it.");
  static final Option<String> PSEUDO_TIME_STEP =
      Option.choice(
          "pseudo_time_step",
          List.of("local", "global"),
          "The CFL number multiplies each vertex's own explicit time step, or the shortest of all.");
  static final Option<String> SMOOTHING =
      Option.choice(
          "smoothing",
          List.of("ahead", "source"),
          "Newton's step starts from the smoothed state, or takes the smoother's update as a source, as in the paper.");
  static final Option<Double> SMOOTHING_CUTOFF =
      Option.real(
          "smoothing_cutoff",
          0.01,
          "Skip the smoother while its source would be less than this share of the residual, unless a troubled step or a rough start asks for it.",
          "a number of at least 0",
          x -> x >= 0);
  static final Option<Double> REFACTOR_ABOVE =
      Option.real(
          "refactor_above",
          0.005,
          "Once the smoother rests, keep the preconditioner's factors until the state has changed by this share.",
          "a number of at least 0",
          x -> x >= 0);
  static final Option<Double> WINDOW =
      Option.real(
          "window",
          0.08,
          "Where a slow step moves few vertices, solve this share of all alone; 0 for never.",
          "a number from 0 to 0.5",
          x -> x >= 0 && x <= 0.5);
  static final Option<Integer> SWITCH_AFTER =
      Option.integer(
          "switch_after",
          0,
          0,
          1_000_000,
          "If above 0, run the smoother alone for this many steps, and then Newton without it.");
  static final Option<Integer> RESCUE_UP_TO =
      Option.integer(
          "rescue_up_to",
          100,
          0,
          2000,
          "If a steady solve of your own equations stalls with at most this many unknowns, search for a root with the dense Jacobian.");

  static final List<Option<?>> ALL =
      List.of(
          TOLERANCE,
          ABSOLUTE_TOLERANCE,
          MAX_STEPS,
          LINE_SEARCH,
          PSEUDO_TIME_STEP,
          SMOOTHING,
          SMOOTHING_CUTOFF,
          REFACTOR_ABOVE,
          WINDOW,
          SWITCH_AFTER,
          RESCUE_UP_TO);

  private StackOptions() {}
}
