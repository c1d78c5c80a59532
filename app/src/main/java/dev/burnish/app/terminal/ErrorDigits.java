package dev.burnish.app.terminal;

/** A number with an error bar, in no more digits than the bar supports. */
public final class ErrorDigits {
  private ErrorDigits() {}

  /** Returns the decimals to the bar's first digit, or to its second if the first is 1 or 2. */
  public static int decimals(double error, int most) {
    return error > 0
        ? (int) Math.max(0, Math.min(most, Math.ceil(Math.log10(3 / error) - 1e-9)))
        : most;
  }

  /** Returns the bar's half-width, rounded up. */
  public static String bar(double error, int decimals) {
    double unit = Math.pow(10, -decimals);
    return Digits.fixed(Math.ceil(error / unit - 1e-9) * unit, decimals);
  }

  /** Returns the form {@code 0.0122 ± 0.0003}, or the number alone if it has no error. */
  public static String both(double value, double error, int mostDecimals) {
    int decimals = decimals(error, mostDecimals);
    return Digits.fixed(value, decimals) + (error > 0 ? " ± " + bar(error, decimals) : "");
  }
}
