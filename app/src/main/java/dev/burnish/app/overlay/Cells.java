package dev.burnish.app.overlay;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The ways in which a line of a table is parted into cells, the least ambiguous first. */
enum Cells {
  SEMICOLONS(CharMatcher.is(';'), false),
  TABS(CharMatcher.is('\t'), false),
  BARS(CharMatcher.is('|'), false),
  COMMAS(CharMatcher.is(','), false),
  SPACES(CharMatcher.whitespace(), true),
  COMMAS_AND_SPACES(CharMatcher.whitespace().or(CharMatcher.is(',')), true);

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)(e[-+]?\\d++)?");

  /** What a spreadsheet writes where a formula has no value. */
  static final String SPREADSHEET_ERROR = "(?i:#(n/?a\\b|name\\?|(div/0|value|num|ref|null)!))";

  private static final Pattern MISSING =
      Pattern.compile("[-–—*]*|nan|n/?a|null|none|" + SPREADSHEET_ERROR);

  private final CharMatcher separator;
  private final boolean merges;

  Cells(CharMatcher separator, boolean merges) {
    this.separator = separator;
    this.merges = merges;
  }

  /** A separator between double quotes is text. */
  List<String> of(String line) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || (!quoted && separator.matches(line.charAt(i)))) {
        if (!merges || i > start) {
          cells.add(CharMatcher.whitespace().trimFrom(line.substring(start, i).replace("\"", "")));
        }
        start = i + 1;
      } else if (line.charAt(i) == '"') {
        quoted = !quoted;
      }
    }
    return cells;
  }

  /** Returns NaN for a cell that is left blank, and nothing for one that is no number. */
  static OptionalDouble number(String cell) {
    String lower = cell.toLowerCase(Locale.ROOT);
    if (MISSING.matcher(lower).matches()) {
      return OptionalDouble.of(Double.NaN);
    }
    // Where commas do not part the cells, they are decimal points. Fortran writes 1d-3.
    String digits = lower.replace(',', '.').replace('d', 'e').replace('−', '-');
    return NUMBER.matcher(digits).matches()
        ? OptionalDouble.of(Double.parseDouble(digits))
        : OptionalDouble.empty();
  }

  static boolean isNumber(String cell) {
    return !Double.isNaN(number(cell).orElse(Double.NaN));
  }
}
