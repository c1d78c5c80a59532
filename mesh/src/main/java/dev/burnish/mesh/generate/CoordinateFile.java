package dev.burnish.mesh.generate;

import dev.burnish.mesh.TextInput;
import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The pairs of numbers in an airfoil's coordinate file, in the file's order and unit. */
record CoordinateFile(Path path, List<Entry> entries) {
  private static final int MOST_BYTES = 4 << 20;

  /** Windows programs write exponents with three digits; one that could overflow is no number. */
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:e(?:-\\d{1,3}|\\+?0?\\d{1,2}))?");

  private static final Pattern STARTS_LIKE_NUMBER = Pattern.compile("[-+]?\\.?\\d.*");
  private static final Pattern LONG_DECIMAL = Pattern.compile("[-+]?\\d*+\\.\\d{4,}+(?:e.*)?");
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(?:DIV/0!|N/A|NAME\\?|NUM!|REF!|VALUE!)");
  private static final Pattern COMMENT = Pattern.compile("[#!].*");
  private static final Pattern BLANKS = Pattern.compile("[\\s\\h;|\"'\\x1a]+");
  private static final Pattern DECIMAL_COMMAS =
      Pattern.compile("[-+\\de]+(?:,\\d[-+\\de]*)?(?:(?: | , )[-+\\de]+(?:,\\d[-+\\de]*)?){1,4}");
  private static final Pattern SEPARATOR = Pattern.compile("[ ,]+|(?<=\\d)(?=-\\d*\\.)");
  private static final Pattern SURFACE_LABEL =
      Pattern.compile("(?i).*(upper|lower|top|bottom|suction|pressure).*|\\W*x\\b.*\\b[yz]\\b.*");

  /** A point, and the line that gave it. */
  record Entry(Point point, int line) {}

  private record Row(double[] numbers, int line) {}

  static CoordinateFile read(Path path) {
    String text = Normalizer.normalize(TextInput.read(path, MOST_BYTES), Normalizer.Form.NFKC);
    List<String> lines = text.lines().toList();
    List<Row> rows = rows(path, lines);
    // ISES and MSES files give the extent of their domain before the points.
    if (rows.size() > 1 && rows.get(0).numbers.length >= 4 && rows.get(1).numbers.length == 2) {
      rows.remove(0);
    }
    if (rows.isEmpty()) {
      throw new BadInputException(
          path + ": found no coordinates; expected a line of x and y for each point");
    }
    int columns = rows.get(rows.size() / 2).numbers.length;
    for (Row row : rows) {
      if (row.numbers.length != columns || columns > 3) {
        throw refusal(
            path, row.line, "expected x and y, but found " + row.numbers.length + " numbers");
      }
    }
    int spare = columns == 2 ? 2 : constantColumn(path, rows);
    refuseDamagedEnd(path, lines, rows.get(0).line - 2);
    refuseDamagedEnd(path, lines, rows.get(rows.size() - 1).line);
    boolean swapped =
        lines.subList(0, rows.get(0).line).stream()
            .anyMatch(line -> words(line).equals(List.of("y", "x")));
    List<Entry> entries = new ArrayList<>();
    for (Row row : rows) {
      double first = row.numbers[spare == 0 ? 1 : 0];
      double second = row.numbers[spare == 2 ? 1 : 2];
      entries.add(
          new Entry(swapped ? new Point(second, first) : new Point(first, second), row.line));
    }
    return new CoordinateFile(path, entries);
  }

  BadInputException refusal(Entry entry, String cause) {
    return refusal(path, entry.line, cause);
  }

  private static BadInputException refusal(Path path, int line, String cause) {
    return new BadInputException(path + ", line " + line + ": " + cause);
  }

  /** Words may come before and after the points, but among them could hide a mistyped point. */
  private static List<Row> rows(Path path, List<String> lines) {
    List<Row> rows = new ArrayList<>();
    int firstNote = -1;
    for (int index = 0; index < lines.size(); index++) {
      List<String> words = words(lines.get(index));
      double[] numbers = numbers(withoutLabel(words));
      if (SPREADSHEET_ERROR.matcher(lines.get(index)).find()) {
        throw notAPoint(path, lines, index);
      }
      if (numbers.length >= 2) {
        if (firstNote >= 0) {
          throw notAPoint(path, lines, firstNote);
        }
        rows.add(new Row(numbers, index + 1));
      } else if (!words.isEmpty() && !rows.isEmpty() && firstNote < 0) {
        if (STARTS_LIKE_NUMBER.matcher(words.get(0)).matches()) {
          throw notAPoint(path, lines, index);
        }
        firstNote = SURFACE_LABEL.matcher(lines.get(index)).matches() ? -1 : index;
      }
    }
    return rows;
  }

  /** A line that touches the points, and holds a number as long as theirs, is no title or note. */
  private static void refuseDamagedEnd(Path path, List<String> lines, int index) {
    List<String> words = index > 0 && index < lines.size() ? words(lines.get(index)) : List.of();
    if (words.size() <= 3
        && numbers(words).length < 2
        && words.stream().anyMatch(LONG_DECIMAL.asMatchPredicate())) {
      throw notAPoint(path, lines, index);
    }
  }

  /** Drops the words that follow a point, as from a spreadsheet's column of remarks. */
  private static List<String> withoutLabel(List<String> words) {
    boolean labelled =
        words.size() > 2
            && words.subList(0, 2).stream().allMatch(word -> word.matches("[01]|.*\\..*"))
            && Character.isLetter(words.get(2).charAt(0));
    return labelled ? words.subList(0, 2) : words;
  }

  private static BadInputException notAPoint(Path path, List<String> lines, int index) {
    String text = lines.get(index).strip();
    String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
    return refusal(path, index + 1, "expected x and y, but found \"" + shown + "\"");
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

  /** Returns no numbers unless every word is one. */
  private static double[] numbers(List<String> words) {
    double[] numbers = new double[words.size()];
    for (int k = 0; k < numbers.length; k++) {
      if (!NUMBER.matcher(words.get(k)).matches()) {
        return new double[0];
      }
      numbers[k] = Double.parseDouble(words.get(k));
    }
    return numbers;
  }

  /** CAD programs write a section as x, y and z, one of which does not vary. */
  private static int constantColumn(Path path, List<Row> rows) {
    for (int column = 2; column >= 0; column--) {
      boolean constant = true;
      for (Row row : rows) {
        constant &= row.numbers[column] == rows.get(0).numbers[column];
      }
      if (constant) {
        return column;
      }
    }
    throw refusal(
        path, rows.get(0).line, "expected x and y, but found three columns that all vary");
  }
}
