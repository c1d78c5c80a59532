package dev.burnish.app.report;

import dev.burnish.app.results.RunResult;
import dev.burnish.app.terminal.Digits;
import java.util.List;

/**
 * A number of a run's summary, as a report shows it.
 *
 * @param decimals how many; {@link #COUNT} or {@link #AS_GIVEN} for other forms
 */
record Figure(String key, String label, int decimals) {
  static final int COUNT = -1;
  static final int AS_GIVEN = -2;

  static final Figure MACH = new Figure("mach", "Mach", AS_GIVEN);
  static final Figure ALPHA = new Figure("alpha", "alpha", AS_GIVEN);
  static final Figure REYNOLDS = new Figure("reynolds_per_length", "Reynolds", AS_GIVEN);
  static final Figure SIDESLIP = new Figure("sideslip", "sideslip", AS_GIVEN);
  static final Figure TARGET = new Figure("target_cl", "target cl", AS_GIVEN);
  static final Figure LIFT = new Figure("cl", "cl", 6);
  static final Figure DRAG = new Figure("cd", "cd", 7);
  static final Figure PRESSURE_DRAG = new Figure("cd_pressure", "cd, pressure", 7);
  static final Figure FRICTION_DRAG = new Figure("cd_viscous", "cd, friction", 7);
  static final Figure MOMENT = new Figure("cm", "cm", 6);
  static final Figure THRUST = new Figure("ct", "ct", 7);
  static final Figure TORQUE = new Figure("cq", "cq", 8);
  static final Figure TIME_STEPS = new Figure("time_steps", "time steps", COUNT);
  static final Figure STEPS = new Figure("newton_steps", "steps", COUNT);
  static final Figure VECTORS = new Figure("krylov_vectors", "Krylov vectors", COUNT);
  static final Figure SECONDS = new Figure("seconds", "seconds", 1);
  static final Figure ORDERS = new Figure("residual_drop", "orders", 1);

  static final List<Figure> FORCES =
      List.of(
          THRUST,
          TORQUE,
          LIFT,
          DRAG,
          PRESSURE_DRAG,
          FRICTION_DRAG,
          MOMENT,
          new Figure("c_side", "side force", 6),
          new Figure("c_roll", "roll", 6),
          new Figure("c_yaw", "yaw", 6));

  boolean isIn(RunResult run) {
    return run.summary().get(key) instanceof Number;
  }

  /** Returns NaN where the summary lacks it. */
  double valueIn(RunResult run) {
    return run.summary().get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  String of(RunResult run) {
    return isIn(run) ? text(valueIn(run)) : "";
  }

  String text(double value) {
    return switch (decimals) {
      case COUNT -> Digits.grouped(Math.round(value));
      case AS_GIVEN -> Digits.general(value, 6);
      default -> Digits.fixed(value, decimals);
    };
  }
}
