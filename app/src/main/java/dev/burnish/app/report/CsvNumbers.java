package dev.burnish.app.report;

/**
 * Reads the numbers of one of our own CSV files in turn, well enough to plot them. The JDK's exact
 * parser would take most of the time of a long run's report.
 */
final class CsvNumbers {
  private final byte[] text;
  private int at;

  /** Takes ASCII text, in which a comma or a line end follows every number. */
  CsvNumbers(byte[] text, int start) {
    this.text = text;
    at = start;
  }

  /** Returns NaN for a cell that is no finite number. */
  double next() {
    int end = at;
    int exponentMark = -1;
    int point = -1;
    for (; end < text.length && text[end] != ',' && text[end] != '\n'; end++) {
      exponentMark = text[end] == 'E' ? end : exponentMark;
      point = text[end] == '.' ? end : point;
    }
    int mantissaEnd = exponentMark < 0 ? end : exponentMark;
    double decimals = point < 0 ? 0 : mantissaEnd - point - 1;
    double exponent = exponentMark < 0 ? 0 : digits(exponentMark + 1, end);
    double value = digits(at, mantissaEnd) / Math.pow(10, decimals - exponent);
    at = end + 1;
    return value;
  }

  /** Reads a signed number as if it had no decimal point. */
  private double digits(int from, int to) {
    boolean negative = from < to && text[from] == '-';
    double whole = 0;
    for (int i = negative ? from + 1 : from; i < to; i++) {
      if (text[i] != '.') {
        whole = text[i] >= '0' && text[i] <= '9' ? 10 * whole + (text[i] - '0') : Double.NaN;
      }
    }
    return negative ? -whole : whole;
  }
}
