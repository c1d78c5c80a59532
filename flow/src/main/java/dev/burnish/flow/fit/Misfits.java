package dev.burnish.flow.fit;

import dev.burnish.core.settings.TomlWriter;
import dev.burnish.spi.BadInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers the ways in which a case does not fit its mesh, and the lines that would mend them. */
final class Misfits {
  private static final int DIGITS = 4;

  private final boolean toml;
  private final List<String> causes = new ArrayList<>();
  private final Map<String, List<String>> linesByTable = new LinkedHashMap<>();

  /** A case that is not TOML is offered flags in place of lines. */
  Misfits(boolean toml) {
    this.toml = toml;
  }

  void add(String origin, String cause) {
    causes.add(origin + ": " + cause + ".");
  }

  /** Takes a value as TOML, and a remark that may be empty. */
  void offer(String table, String key, String value, String remark) {
    String name = TomlWriter.key(key);
    String line =
        toml
            ? name + " = " + value + (remark.isEmpty() ? "" : "  # " + remark)
            : "--set '" + (table + "." + name + "=" + value).replace("'", "'\\''") + "'";
    linesByTable.computeIfAbsent(table, unused -> new ArrayList<>()).add(line);
  }

  void refuseIfAny() {
    if (causes.isEmpty()) {
      return;
    }
    List<String> lines = new ArrayList<>(causes);
    if (!linesByTable.isEmpty()) {
      lines.add(
          toml
              ? "If this is what you mean, put these lines into those tables of the case:"
              : "If this is what you mean, change the option, or add:");
    }
    linesByTable.forEach(
        (table, offered) -> {
          lines.add(toml ? "\n[" + table + "]" : "");
          lines.addAll(offered);
        });
    throw new BadInputException(String.join("\n", lines));
  }

  static String number(double value) {
    return plain(BigDecimal.valueOf(value).round(new MathContext(DIGITS)));
  }

  /** Writes a point as finely as {@link #number} would a length, however far away it lies. */
  static String point(List<Double> coordinates, double length) {
    int decimals = DIGITS - 1 - (int) Math.floor(Math.log10(length));
    return coordinates.stream()
        .map(x -> plain(BigDecimal.valueOf(x).setScale(decimals, RoundingMode.HALF_EVEN)))
        .toList()
        .toString();
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
