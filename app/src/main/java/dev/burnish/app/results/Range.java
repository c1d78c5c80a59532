package dev.burnish.app.results;

import dev.burnish.spi.BadInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads the values of a sweep, such as {@code -4:14:2} or {@code 0,5,10:16:0.5}. */
public final class Range {
  static final int MOST_POINTS = 10_000;
  private static final int MOST_DIGITS = 20;

  private final String given;
  private final Set<BigDecimal> values = new LinkedHashSet<>();

  private Range(String given) {
    this.given = given;
  }

  /** Returns exact decimals, each once, so that 0.1 three times is 0.3. */
  public static List<BigDecimal> parse(String flag, String text) {
    Range range = new Range(flag + " " + text);
    for (String part : text.split(",", -1)) {
      range.add(part.split(":", -1));
    }
    return List.copyOf(range.values);
  }

  private void add(String[] parts) {
    if (parts.length > 3) {
      throw malformed();
    }
    BigDecimal first = number(parts[0]);
    BigDecimal span = number(parts[Math.min(1, parts.length - 1)]).subtract(first);
    BigDecimal step = parts.length == 3 ? number(parts[2]) : BigDecimal.ONE;
    if (step.signum() == 0) {
      throw new BadInputException(given + ": the step is 0");
    }
    if (step.signum() < 0 && span.signum() > 0) {
      throw new BadInputException(given + ": the step leads away from the end; write FROM:TO:STEP");
    }
    double steps = span.abs().divide(step.abs(), 0, RoundingMode.FLOOR).doubleValue();
    if (steps == 0 && span.signum() != 0) {
      throw new BadInputException(
          given + ": the step is longer than the range; write FROM:TO:STEP");
    }
    if (values.size() + steps >= MOST_POINTS) {
      throw new BadInputException(given + ": that is more than " + MOST_POINTS + " points");
    }
    for (int k = 0; k <= steps; k++) {
      BigDecimal count = BigDecimal.valueOf((long) k * span.signum());
      values.add(first.add(step.abs().multiply(count)).stripTrailingZeros());
    }
  }

  private BigDecimal number(String text) {
    try {
      // A minus sign that was pasted from a document.
      BigDecimal number = new BigDecimal(text.strip().replace('−', '-'));
      if (number.precision() > MOST_DIGITS || Math.abs(number.scale()) > MOST_DIGITS) {
        throw malformed();
      }
      return number;
    } catch (NumberFormatException e) {
      throw malformed();
    }
  }

  private BadInputException malformed() {
    return new BadInputException(
        given + ": write a number, FROM:TO:STEP, or several of those with commas between them");
  }
}
