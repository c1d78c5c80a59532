package dev.burnish.app.terminal;

/**
 * Numbers for people to read, the same in every locale. {@code String.format} would cost a short
 * run more time than all its result files.
 */
public final class Digits {
  private static final double LARGEST_EXACT = 1e15;

  private Digits() {}

  /** Returns so many decimals; an exponent if the number is too large for them. */
  public static String fixed(double value, int decimals) {
    double scaled = Math.abs(value) * Math.pow(10, decimals);
    if (!(scaled < LARGEST_EXACT)) {
      return scientific(value, 2);
    }
    long whole = Math.round(scaled);
    StringBuilder text = new StringBuilder().append(whole);
    while (text.length() <= decimals) {
      text.insert(0, '0');
    }
    if (decimals > 0) {
      text.insert(text.length() - decimals, '.');
    }
    return (value < 0 && whole > 0 ? text.insert(0, '-') : text).toString();
  }

  /** Returns the form {@code 1.50e3}. */
  public static String scientific(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    int exponent = exponent(value, decimals + 1);
    return fixed(value / Math.pow(10, exponent), decimals) + "e" + exponent;
  }

  /** Returns at most so many significant digits, with no zeros after the last that counts. */
  public static String general(double value, int significant) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    int exponent = exponent(value, significant);
    return exponent < -4 || exponent > 5
        ? trimmed(fixed(value / Math.pow(10, exponent), significant - 1)) + "e" + exponent
        : trimmed(fixed(value, Math.max(0, significant - 1 - exponent)));
  }

  /** Returns a count with a comma between its thousands. */
  public static String grouped(long count) {
    StringBuilder text = new StringBuilder().append(count);
    for (int at = text.length() - 3; at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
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
    if (Math.abs(value) < Double.MIN_NORMAL) {
      return 0;
    }
    int exponent = (int) Math.floor(Math.log10(Math.abs(value)));
    double mantissa = Math.abs(value) / Math.pow(10, exponent);
    return mantissa >= 10 - 5 * Math.pow(10, -significant) ? exponent + 1 : exponent;
  }

  private static String trimmed(String number) {
    if (number.indexOf('.') < 0) {
      return number;
    }
    int end = number.length();
    while (number.charAt(end - 1) == '0') {
      end--;
    }
    return number.substring(0, number.charAt(end - 1) == '.' ? end - 1 : end);
  }
}
