package dev.burnish.benchmarks.report;

import java.math.BigDecimal;
import java.util.Locale;

/** Writes numbers for tables, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  public static String scientific(double value) {
    return String.format(Locale.ROOT, "%.1e", value);
  }

  public static String significant(double value) {
    return String.format(Locale.ROOT, "%.5g", value);
  }

  /** Writes a bound as it was stated, with no added zeros. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  public static String percent(double fraction) {
    return fixed(100 * fraction, 2) + "%";
  }

  public static String work(double steps, double vectors) {
    return fixed(steps, 0) + " / " + fixed(vectors, 0);
  }
}
