package dev.burnish.app.results;

import dev.burnish.app.terminal.Digits;
import dev.burnish.app.terminal.ErrorDigits;
import dev.burnish.flow.FlowCase;
import dev.burnish.rans.Coefficients;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;

/** A number of a run, with its key in the summary and its looks in a report. */
public enum Figure {
  TIME_STEPS("time_steps", "time steps", Figure.COUNT),
  STEPS("newton_steps", "steps", Figure.COUNT),
  VECTORS("krylov_vectors", "Krylov vectors", Figure.COUNT),
  ORDERS("residual_drop", "orders", 1),
  MACH("mach", "Mach", Figure.AS_GIVEN),
  ALPHA("alpha", "alpha", Figure.AS_GIVEN),
  TARGET("target_cl", "target cl", Figure.AS_GIVEN),
  SIDESLIP("sideslip", "sideslip", Figure.AS_GIVEN),
  REYNOLDS("reynolds_per_length", "Reynolds", Figure.AS_GIVEN),
  THRUST("ct", "ct", 7),
  TORQUE("cq", "cq", 8),
  LIFT("cl", "cl", 6),
  DRAG("cd", "cd", 7),
  PRESSURE_DRAG("cd_pressure", "cd, pressure", 7),
  FRICTION_DRAG("cd_viscous", "cd, friction", 7),
  MOMENT("cm", "cm", 6),
  HINGE("hinge_moment", "hinge moment", 6),
  SIDE("c_side", "side force", 6),
  ROLL("c_roll", "roll", 6),
  YAW("c_yaw", "yaw", 6),
  TRANSITION_UPPER("transition_upper", "transition, upper", 3),
  TRANSITION_LOWER("transition_lower", "transition, lower", 3),
  SEPARATION_UPPER("separation_upper", "separation, upper", 3),
  SEPARATION_LOWER("separation_lower", "separation, lower", 3),
  REATTACHMENT_UPPER("reattachment_upper", "reattachment, upper", 3),
  REATTACHMENT_LOWER("reattachment_lower", "reattachment, lower", 3),
  THRUST_ERROR("ct_error", "ct, error", 7),
  TORQUE_ERROR("cq_error", "cq, error", 8),
  LIFT_ERROR("cl_error", "cl, error", 6),
  DRAG_ERROR("cd_error", "cd, error", 7),
  ALPHA_ERROR("alpha_error", "alpha, error", 6),
  SECONDS("seconds", "seconds", 1),
  SECONDS_BEFORE("seconds_before_restart", "seconds before", 1);

  public static final List<Figure> FORCES = List.copyOf(EnumSet.range(THRUST, YAW));

  // In place of a number of decimals.
  private static final int COUNT = -1;
  private static final int AS_GIVEN = -2;

  public final String key;
  public final String label;
  private final int decimals;

  Figure(String key, String label, int decimals) {
    this.key = key;
    this.label = label;
    this.decimals = decimals;
  }

  /** Returns those of the forces that a case has. */
  public static Map<Figure, Number> forces(Coefficients coefficients, FlowCase flowCase) {
    Coefficients.Part total = coefficients.total();
    Map<Figure, Number> forces =
        new EnumMap<>(Map.of(LIFT, total.lift(), DRAG, total.drag(), MOMENT, total.pitch()));
    forces.put(PRESSURE_DRAG, coefficients.pressure().drag());
    forces.put(FRICTION_DRAG, coefficients.viscous().drag());
    if (flowCase.motion().rotates()) {
      forces.putAll(Map.of(THRUST, total.thrust(), TORQUE, total.torque()));
    }
    if (flowCase.mesh().dimension() == 3) {
      forces.putAll(Map.of(SIDE, total.side(), ROLL, total.roll(), YAW, total.yaw()));
    }
    return forces;
  }

  public boolean isIn(RunResult run) {
    return run.figures().containsKey(this);
  }

  /** Returns NaN where the run lacks it. */
  public double valueIn(RunResult run) {
    return run.figures().getOrDefault(this, Double.NaN).doubleValue();
  }

  public String of(RunResult run) {
    return isIn(run) ? text(valueIn(run), run.figures()) : "";
  }

  /** The same, with its error bar if it has one. */
  public String withBar(RunResult run) {
    double bar = barIn(run.figures());
    return of(run) + (bar > 0 ? " ± " + ErrorDigits.bar(bar, decimalsIn(run.figures())) : "");
  }

  /** Returns a value in no more digits than the bars among some figures support. */
  public String text(double value, Map<Figure, Number> figures) {
    return errorIn(figures) > 0 ? Digits.fixed(value, decimalsIn(figures)) : text(value);
  }

  /** Returns the half-width of its own bar, or 0. */
  public double barIn(Map<Figure, Number> figures) {
    return EnumSet.of(ALPHA, THRUST, TORQUE, LIFT, DRAG).contains(this) ? errorIn(figures) : 0;
  }

  public int decimalsIn(Map<Figure, Number> figures) {
    return ErrorDigits.decimals(errorIn(figures), this == ALPHA ? ALPHA_ERROR.decimals : decimals);
  }

  /** A force with no bar of its own is known about as well as the lift, or else as its angle. */
  private double errorIn(Map<Figure, Number> figures) {
    Figure bar =
        switch (this) {
          case ALPHA -> ALPHA_ERROR;
          case THRUST -> THRUST_ERROR;
          case TORQUE -> TORQUE_ERROR;
          case DRAG, PRESSURE_DRAG, FRICTION_DRAG -> DRAG_ERROR;
          case LIFT, MOMENT, HINGE, SIDE, ROLL, YAW -> LIFT_ERROR;
          default -> null;
        };
    double error = bar == null ? 0 : figures.getOrDefault(bar, 0).doubleValue();
    return error == 0 && bar == LIFT_ERROR && this != LIFT
        ? 2 * Math.PI * Math.toRadians(ALPHA.errorIn(figures))
        : error;
  }

  public String text(double value) {
    return switch (decimals) {
      case COUNT -> Digits.grouped(Math.round(value));
      case AS_GIVEN -> Digits.general(value, 6);
      default -> Digits.fixed(value, decimals);
    };
  }
}
