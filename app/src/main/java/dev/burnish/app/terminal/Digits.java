package dev.burnish.app.terminal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for people to read, the same in every locale. A formatter would load the locales. */
public final class Digits {
  private static final double LARGEST_EXACT = 1e15;

  private Digits() {}

  /** Returns so many decimals; an exponent if the number is too large for them. */
  public static String fixed(double value, int decimals) {
    return Math.abs(value) * Math.pow(10, decimals) < LARGEST_EXACT
        ? rounded(value, decimals).toPlainString()
        : scientific(value, 2);
  }

  /** Returns the form {@code 1.50e3}. */
  public static String scientific(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    int exponent = exponent(value, decimals + 1);
    BigDecimal mantissa = BigDecimal.valueOf(value).movePointLeft(exponent);
    return mantissa.setScale(decimals, RoundingMode.HALF_UP) + "e" + exponent;
  }

  /** Returns at most so many significant digits, with no zeros after the last that counts. */
  public static String general(double value, int significant) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    int exponent = exponent(value, significant);
    return exponent < -4 || exponent > 5
        ? trimmed(
                BigDecimal.valueOf(value)
                    .round(new MathContext(significant))
                    .movePointLeft(exponent))
            + "e"
            + exponent
        : trimmed(rounded(value, Math.max(0, significant - 1 - exponent)));
  }

  /** Returns a count with a comma between its thousands. */
  public static String grouped(long count) {
    return Long.toString(count).replaceAll("\\B(?=(\\d{3})+$)", ",");
  }

  /** Returns "1 step" or "2 steps". */
  public static String counted(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Aligns text on the right of a column, and keeps it apart from the column before. */
  public static String right(String text, int width) {
    return " ".repeat(Math.max(1, width - text.length())) + text;
  }

  /** Returns the power of ten of the first digit, once the number is rounded. */
  private static int exponent(double value, int significant) {
    BigDecimal number = BigDecimal.valueOf(value).round(new MathContext(significant));
    return value == 0 ? 0 : number.precision() - number.scale() - 1;
  }

  private static BigDecimal rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
  }

  private static String trimmed(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
