package dev.burnish.app.design;

import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.Digits;
import dev.burnish.flow.design.Optimization;
import dev.burnish.flow.design.Optimization.End;
import dev.burnish.flow.design.Problem;
import dev.burnish.flow.design.Trial;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How an optimisation ended, in words and for the summary. It has at least one design. */
public record DesignResult(Optimization search) {
  public End end() {
    return search.end().orElseThrow();
  }

  public Trial first() {
    return search.trials().get(0);
  }

  public Trial best() {
    return search.trials().get(search.best());
  }

  public String headline() {
    if (!first().isSolved()) {
      return "Not optimized.";
    }
    Problem problem = search.problem();
    double before = problem.objective(first());
    double after = problem.objective(best());
    String how =
        switch (end()) {
          case CONVERGED, LEVELLED_OFF -> "Optimized in ";
          case INTERRUPTED -> "Interrupted after ";
          default -> "Stopped after ";
        };
    return (how + Digits.counted(search.trials().size(), "design") + ": ")
        + (problem.cases().size() > 1 ? "the mean cd" : "cd")
        + (" went from " + Digits.fixed(before, 6) + " to " + Digits.fixed(after, 6) + ", ")
        + (Digits.fixed(Math.abs(100 * (after - before) / before), 1) + "% ")
        + (after > before ? "more." : "less.");
  }

  /** Says why the best design is not what was asked for, if it is not. */
  public Optional<String> fault() {
    if (!first().isSolved()) {
      String where =
          search.problem().cases().size() > 1
              ? " in condition " + (first().points().size() + 1)
              : "";
      return Optional.of(
          ("The first shape's "
                  + (first().verdict() == Trial.Verdict.NO_GRADIENT ? "adjoint" : "flow"))
              + (where + " does not converge, so no other was tried.")
              + " Start from a shape or a flight condition that is easier.");
    }
    List<String> missed =
        search.problem().limits(best()).stream()
            .filter(limit -> !limit.holds())
            .map(
                limit ->
                    (limit.quantity() + " " + Digits.general(limit.value(), 5) + limit.where())
                        + (", where min_" + limit.quantity() + " is " + limit.least()))
            .toList();
    String lead =
        switch (end()) {
          case OUT_OF_REACH -> "The constraints cannot be met by any shape within reach.";
          case DESIGN_LIMIT -> "The constraints are not met within design.max_designs.";
          default -> "The constraints are not met.";
        };
    return missed.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (lead + " The results are of design " + search.best() + ", which came nearest: it has ")
                + (String.join("; and ", missed) + "."));
  }

  /** Says what might lower the drag further. */
  public Optional<String> advice() {
    return switch (end()) {
      case DESIGN_LIMIT -> Optional.of("To go on, raise design.max_designs and add --restart.");
      case LEVELLED_OFF ->
          Optional.of("For a little more, lower design.tolerance and add --restart.");
      case INTERRUPTED -> Optional.of("The same command goes on from here.");
      case STALLED -> Optional.of("No shorter step gave a better design.");
      default -> Optional.empty();
    };
  }

  public Map<String, Object> json(double seconds) {
    Problem problem = search.problem();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("status", Console.word(end()));
    json.put("constraints_met", fault().isEmpty());
    json.put("designs", search.trials().size());
    json.put("best", search.best());
    json.put("variables", problem.shapes().count());
    json.put("first_objective", problem.objective(first()));
    json.put("objective", problem.objective(best()));
    json.put("area_ratio", problem.shapes().areaRatio(best().x()));
    json.put("thickness_ratio", problem.shapes().thicknessRatio(best().x()));
    json.put("seconds", seconds);
    return json;
  }
}
