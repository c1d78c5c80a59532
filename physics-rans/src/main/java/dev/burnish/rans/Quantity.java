package dev.burnish.rans;

import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;

/** A coefficient of force or moment, as {@link Coefficients.Part} describes it. */
@API(status = API.Status.EXPERIMENTAL)
public enum Quantity {
  CL,
  CD,
  CM,
  C_SIDE,
  C_ROLL,
  C_YAW,
  CT,
  CQ;

  /**
   * Returns the one that has this {@link #key}, in capitals or not.
   *
   * @throws BadInputException if there is none
   */
  public static Quantity named(String key) {
    List<String> keys = Arrays.stream(values()).map(Quantity::key).toList();
    int at = keys.indexOf(key.strip().toLowerCase(Locale.ROOT));
    if (at < 0) {
      throw new BadInputException(
          "no coefficient is named \"" + key + "\"; " + Spelling.suggest(key, keys));
    }
    return values()[at];
  }

  /** Returns its name in results, such as {@code cd}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns its value. */
  public double in(Coefficients.Part forces) {
    return switch (this) {
      case CL -> forces.lift();
      case CD -> forces.drag();
      case CM -> forces.pitch();
      case C_SIDE -> forces.side();
      case C_ROLL -> forces.roll();
      case C_YAW -> forces.yaw();
      case CT -> forces.thrust();
      case CQ -> forces.torque();
    };
  }
}
