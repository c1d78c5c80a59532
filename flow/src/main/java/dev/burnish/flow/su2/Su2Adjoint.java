package dev.burnish.flow.su2;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.su2.options.Su2Config;
import dev.burnish.flow.su2.options.Su2Limits;
import dev.burnish.flow.su2.options.Su2Option;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Turns an adjoint case's objectives into a {@code [gradient]} table. */
final class Su2Adjoint {
  private static final String PROBLEM = "MATH_PROBLEM";

  private Su2Adjoint() {}

  static boolean isOne(Su2Config config) {
    Su2Option problem = config.get(PROBLEM, "DIRECT");
    return !Su2Limits.supported(
            problem, "another kind of problem", "DIRECT", "DISCRETE_ADJOINT", "CONTINUOUS_ADJOINT")
        .equals("DIRECT");
  }

  /** Refuses what can be told without the mesh. */
  static void check(Su2Config config, boolean unsteady) {
    Su2Option problem = config.get(PROBLEM, "DIRECT");
    if (unsteady) {
      throw Su2Limits.lacking(problem, "an adjoint in time");
    }
    quantities(config, 3);
    // SU2's restart is then of the adjoint.
    config.imply("RESTART_SOL", "NO", problem);
  }

  static void write(Su2Config config, int dim, Table root) {
    Su2Option objective = objective(config);
    Set<String> quantities = quantities(config, dim);
    root.open("gradient")
        .put(
            "of",
            quantities.stream()
                .map(name -> new Setting("gradient.of", name, objective.origin()))
                .toList(),
            objective.origin());
    config.note(
        config
            .get(PROBLEM, "")
            .describe(
                "becomes a solve of the flow, and of its discrete adjoint with nothing frozen, for "
                    + String.join(" and ", quantities)
                    + ". Each has Burnish's sign and no weight; combining them is left to you."));
  }

  private static Set<String> quantities(Su2Config config, int dim) {
    Su2Option objective = objective(config);
    Set<String> quantities = new LinkedHashSet<>();
    for (String name : objective.word().split(" ", -1)) {
      quantities.addAll(
          switch (name) {
            case "DRAG" -> List.of("cd");
            case "LIFT" -> List.of("cl");
            case "SIDEFORCE" -> List.of("c_side");
            case "EFFICIENCY" -> List.of("cl", "cd");
            case "FORCE_X", "FORCE_Y", "FORCE_Z" ->
                dim == 2 ? List.of("cd", "cl") : List.of("cd", "cl", "c_side");
            case "MOMENT_X" -> List.of("c_roll");
            case "MOMENT_Y" -> List.of("cm");
            case "MOMENT_Z" -> List.of(dim == 2 ? "cm" : "c_yaw");
            case "THRUST" -> List.of("ct");
            case "TORQUE" -> List.of("cq");
            case "FIGURE_OF_MERIT" -> List.of("ct", "cq");
            default -> throw Su2Limits.lacking(objective, "an objective that is no force");
          });
    }
    return quantities;
  }

  private static Su2Option objective(Su2Config config) {
    return config.get("OBJECTIVE_FUNCTION", "DRAG");
  }
}
