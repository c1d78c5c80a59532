package dev.burnish.core;

import java.util.HashMap;
import java.util.Map;

/** The named stacks. What a preset leaves out takes the component's own default. */
final class Presets {
  static final String DEFAULT = "default";

  private static final Map<String, Object> PAPER_SMOOTHER =
      Map.of("type", "rk", "cycles", 5, "preconditioner", Map.of("type", "line"));

  private static final Map<String, Object> PAPER =
      Map.of(
          "line_search",
          "minimum",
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
                  "coarse_levels",
                  4,
                  "smoother",
                  Map.of("type", "gauss-seidel", "lines", true, "passes", 4))),
          "controller",
          Map.of("type", "step-length", "initial", 10, "growth", 1.5, "cut", 0.1, "patience", 0));

  static final Map<String, Map<String, Object>> BY_NAME =
      Map.of(
          DEFAULT,
          Map.of(),
          "paper",
          PAPER,
          "paper-unsmoothed",
          with(PAPER, "smoother", Map.of("type", Stack.NONE)),
          "rk",
          Map.of(
              "smoother",
              with(PAPER_SMOOTHER, "cycles", 1),
              "linear",
              Map.of("type", Stack.NONE),
              "max_steps",
              2000));

  private Presets() {}

  private static Map<String, Object> with(Map<String, Object> table, String key, Object value) {
    Map<String, Object> changed = new HashMap<>(table);
    changed.put(key, value);
    return Map.copyOf(changed);
  }
}
