package dev.burnish.mesh.generate.profile;

import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Finds the lines of numbers that give an airfoil's surface, among whatever else a file holds. */
final class CoordinateRows {
  /** Windows programs write exponents with three digits; one that could overflow is no number. */
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:e(?:-\\d{1,3}|\\+?0?\\d{1,2}))?");

  private static final Pattern STARTS_LIKE_NUMBER = Pattern.compile("[-+]?\\.?\\d.*");
  private static final Pattern LONG_DECIMAL = Pattern.compile("[-+]?\\d*+\\.\\d{4,}+(?:e.*)?");
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(?:DIV/0!|N/A|NAME\\?|NUM!|REF!|VALUE!)");

  /** A remark beside two empty cells is a comment too. */
  private static final Pattern COMMENT = Pattern.compile("[#!].*|^[,;]{2}\\D*$");

  private static final Pattern BLANKS = Pattern.compile("[\\s\\h;|\"'\\x1a]+");
  private static final Pattern DECIMAL_COMMAS =
      Pattern.compile("[-+\\de]+(?:,\\d[-+\\de]*)?(?:(?: | , )[-+\\de]+(?:,\\d[-+\\de]*)?){1,4}");
  private static final Pattern SEPARATOR = Pattern.compile("[ ,]+|(?<=\\d)(?=-\\d*\\.)");
  private static final Pattern SURFACE_LABEL =
      Pattern.compile("(?i).*(upper|lower|top|bottom|suction|pressure|surface|^\\W*zone\\b).*");
  private static final Pattern COLUMN_HEADING = Pattern.compile("(?i).*\\bx\\b.*\\b[yz]\\b.*");
  private static final Pattern OTHER_CURVE_LABEL =
      Pattern.compile(
          "(?i)\\W*(mean\\W*)?(camber|(camber|mean|chord)[\\W_]*line)\\W*(coordinates|points)?\\W*");
  private static final Pattern PROSE = Pattern.compile("\\p{L}{3}");

  /** The numbers on a line, which is counted from 1. */
  record Row(double[] numbers, int line) {}

  private final Path path;
  private final List<String> lines;
  private final List<Row> rows = new ArrayList<>();

  CoordinateRows(Path path, List<String> lines) {
    this.path = path;
    this.lines = lines;
    collect();
    if (rows.isEmpty()) {
      throw new BadInputException(
          path + ": found no coordinates; expected a line of x and y for each point");
    }
    refuseDamagedEnd(rows.get(0).line - 2);
    refuseDamagedEnd(rows.get(rows.size() - 1).line);
    dropFrame();
  }

  Path path() {
    return path;
  }

  /** Returns one row or more, all of the same length. */
  List<Row> rows() {
    return rows;
  }

  /** Tells whether a line before the points, in lower case, has this form. */
  boolean hasHeading(Pattern form) {
    return lines.subList(0, rows.get(0).line - 1).stream()
        .anyMatch(line -> form.matcher(line.toLowerCase(Locale.ROOT)).matches());
  }

  /** Words may come before and after the points, but among them could hide a mistyped point. */
  private void collect() {
    int firstNote = -1;
    boolean otherCurve = false;
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index);
      List<String> words = words(line);
      double[] numbers = numbers(index);
      if (OTHER_CURVE_LABEL.matcher(line).matches()) {
        otherCurve = true;
      } else if (otherCurve) {
        otherCurve = !SURFACE_LABEL.matcher(line).matches();
      } else if (SPREADSHEET_ERROR.matcher(line).find()) {
        throw notAPoint(index);
      } else if (numbers.length >= 2) {
        if (firstNote >= 0) {
          throw notAPoint(firstNote);
        }
        rows.add(new Row(numbers, index + 1));
      } else if (!words.isEmpty() && !rows.isEmpty() && firstNote < 0 && !isCount(index)) {
        // A closing note may start with a date or a percentage.
        boolean note = PROSE.matcher(line).find() && words(lines.get(index - 1)).isEmpty();
        if (!note && STARTS_LIKE_NUMBER.matcher(words.get(0)).matches()) {
          throw notAPoint(index);
        }
        boolean label =
            SURFACE_LABEL.matcher(line).matches() || COLUMN_HEADING.matcher(line).matches();
        firstNote = label ? -1 : index;
      }
    }
  }

  /** Meshers' curve files put the number of its points before each curve. */
  private boolean isCount(int index) {
    double[] numbers = numbers(index);
    if (numbers.length != 1) {
      return false;
    }
    int following = 0;
    while (index + following + 1 < lines.size() && numbers(index + following + 1).length >= 2) {
      following++;
    }
    return following >= 2 && numbers[0] == following;
  }

  /** Drops the lines of numbers that some programs put before and after the points. */
  private void dropFrame() {
    int columns = rows.get(rows.size() / 2).numbers.length;
    double[] first = rows.get(0).numbers;
    // ISES and MSES files give the extent of their domain.
    boolean domain = columns == 2 && first.length >= 4;
    boolean counts =
        first.length < columns && Arrays.stream(first).allMatch(n -> n >= 1 && n == Math.rint(n));
    if (domain || counts) {
      rows.remove(0);
    }
    // In a file of groups and points, point 0 closes the curve.
    double[] last = rows.get(rows.size() - 1).numbers;
    if (columns == 5 && last.length == 2 && last[1] == 0) {
      rows.remove(rows.size() - 1);
    }
    for (Row row : rows) {
      if (row.numbers.length != columns) {
        throw CoordinateFile.refusal(
            path,
            row.line,
            ("expected " + (columns == 2 ? "x and y" : columns + " numbers, as on other lines"))
                + (", but found " + row.numbers.length + " numbers"));
      }
    }
  }

  /** A line that touches the points, and holds a number as long as theirs, is no title or note. */
  private void refuseDamagedEnd(int index) {
    List<String> words = index > 0 && index < lines.size() ? words(lines.get(index)) : List.of();
    if (words.size() <= 3
        && numbers(words).length < 2
        && words.stream().anyMatch(LONG_DECIMAL.asMatchPredicate())) {
      throw notAPoint(index);
    }
  }

  private BadInputException notAPoint(int index) {
    String text = lines.get(index).strip();
    String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
    return CoordinateFile.refusal(path, index + 1, "expected x and y, but found \"" + shown + "\"");
  }

  /** Drops the words that follow a point, as from a spreadsheet's column of remarks. */
  private static List<String> withoutRemark(List<String> words) {
    int count = 0;
    while (count < words.size() && !Character.isLetter(words.get(count).charAt(0))) {
      count++;
    }
    boolean remark =
        count >= 2
            && words.subList(count - 2, count).stream().allMatch(w -> w.matches("[01]|.*\\..*"));
    return remark ? words.subList(0, count) : words;
  }

  private static List<String> words(String line) {
    String text = COMMENT.matcher(line.toLowerCase(Locale.ROOT)).replaceFirst("");
    text = BLANKS.matcher(text).replaceAll(" ").strip().replace('\u2212', '-').replace('d', 'e');
    if (text.indexOf(',') >= 0 && DECIMAL_COMMAS.matcher(text).matches()) {
      text = text.replace(" , ", " ").replace(',', '.');
    }
    List<String> words = new ArrayList<>(List.of(SEPARATOR.split(text)));
    words.remove("");
    return words;
  }

  private double[] numbers(int index) {
    return numbers(withoutRemark(words(lines.get(index))));
  }

  /** Returns no numbers unless every word is one. */
  private static double[] numbers(List<String> words) {
    return words.stream().allMatch(NUMBER.asMatchPredicate())
        ? words.stream().mapToDouble(Double::parseDouble).toArray()
        : new double[0];
  }
}
