package dev.burnish.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The named stacks. What a preset leaves out takes the component's own default. */
final class Presets {
  static final String DEFAULT = "default";

  /** The stages are stable on the imaginary axis, where a central scheme has its long waves. */
  private static final Map<String, Object> PAPER_SMOOTHER =
      Map.of(
          "type",
          "rk",
          "cycles",
          5,
          "stages",
          List.of(0.3, 0.5, 1.0),
          "cfl",
          1.1,
          "refresh",
          "cycle",
          "preconditioner",
          Map.of("type", "line"));

  private static final Map<String, Object> PAPER_MULTIGRID =
      Map.of(
          "type",
          "multigrid",
          "cycles",
          5,
          "coarse_levels",
          4,
          "smoother",
          with(PAPER_SMOOTHER, "cycles", 1));

  private static final Map<String, Object> PAPER =
      Map.of(
          "line_search",
          "minimum",
          "smoothing",
          "source",
          "smoothing_cutoff",
          0,
          "refactor_above",
          0,
          "smoother",
          PAPER_SMOOTHER,
          "linear",
          Map.of(
              "type",
              "gmres",
              "tolerance",
              0.01,
              "acceptable",
              0.01,
              "max_vectors",
              100,
              "preconditioner",
              Map.of(
                  "type",
                  "multigrid",
                  "cycles",
                  3,
                  "shape",
                  "V",
                  "coarse_levels",
                  4,
                  "smoother",
                  Map.of("type", "gauss-seidel", "lines", true, "passes", 4))),
          "controller",
          Map.of(
              "type",
              "step-length",
              "initial",
              10,
              "growth",
              1.5,
              "cut",
              0.1,
              "patience",
              0,
              "sprint",
              false));

  static final Map<String, Map<String, Object>> BY_NAME =
      Map.of(
          DEFAULT,
          Map.of(),
          "paper",
          PAPER,
          "paper-unsmoothed",
          with(PAPER, "smoother", Map.of("type", Stack.NONE)),
          "paper-multigrid",
          with(PAPER, "smoother", PAPER_MULTIGRID),
          "switching",
          with(PAPER, "switch_after", 50),
          "rk",
          alone(PAPER_SMOOTHER),
          "multigrid",
          alone(PAPER_MULTIGRID));

  private Presets() {}

  /** Makes each cycle of a smoother a step of the solver. */
  private static Map<String, Object> alone(Map<String, Object> smoother) {
    return Map.of(
        "smoother",
        with(smoother, "cycles", 1),
        "linear",
        Map.of("type", Stack.NONE),
        "max_steps",
        50_000);
  }

  private static Map<String, Object> with(Map<String, Object> table, String key, Object value) {
    Map<String, Object> changed = new HashMap<>(table);
    changed.put(key, value);
    return Map.copyOf(changed);
  }
}
