package dev.burnish.flow.cases;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.mesh.TextInput;
import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a CSV file of named columns of numbers, as spreadsheets and people write it. */
final class ProfileFile {
  private static final int MOST_BYTES = 1 << 26;
  private static final CharMatcher PADDING = CharMatcher.whitespace().or(CharMatcher.anyOf("\"'#"));
  private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?");

  /** A spreadsheet's errors, such as #N/A and #DIV/0!, are cells. */
  private static final Pattern REMARK = Pattern.compile("\\s*#(?!n/a|[a-z/0]+[!?])");

  private record Line(String text, String origin) {}

  private ProfileFile() {}

  /** Returns a list for each column, whose entries know their lines. */
  static Table read(Path file) {
    List<Line> lines = new ArrayList<>();
    Optional<Line> remark = Optional.empty();
    int number = 0;
    for (String text : Splitter.on('\n').split(TextInput.read(file, MOST_BYTES))) {
      Line line = new Line(text.toLowerCase(Locale.ROOT), file + ":" + ++number);
      if (REMARK.matcher(line.text).lookingAt()) {
        remark = lines.isEmpty() ? Optional.of(line) : remark;
      } else if (!PADDING.or(CharMatcher.anyOf(",;")).matchesAllOf(text)
          && !text.startsWith("sep=")) {
        lines.add(line);
      }
    }
    // NumPy writes the headings as a remark.
    boolean headed =
        !lines.isEmpty() && !NUMBER.matcher(PADDING.trimFrom(lines.get(0).text)).lookingAt();
    Optional<Line> first = headed ? Optional.of(lines.remove(0)) : remark;
    if (first.isEmpty() || lines.isEmpty()) {
      throw new BadInputException(
          file
              + ": a profile needs a line of headings, such as y,total_pressure_ratio, and rows of numbers");
    }
    return columns(first.get(), lines);
  }

  private static Table columns(Line headings, List<Line> rows) {
    Splitter splitter = splitterFor(headings.text);
    List<String> names = cells(splitter, headings);
    Table table = new Table("", headings.origin);
    List<List<Setting>> columns = new ArrayList<>();
    for (String name : names) {
      if (name.isEmpty() || table.find(name).isPresent()) {
        throw new BadInputException(headings.origin + ": each column needs a heading of its own");
      }
      List<Setting> column = new ArrayList<>();
      columns.add(column);
      table.put(name, column, headings.origin);
    }
    for (Line row : rows) {
      List<String> cells = cells(splitter, row);
      if (cells.size() != names.size()) {
        throw new BadInputException(
            "%s: this row has %s values, but there are %s headings"
                .formatted(row.origin, cells.size(), names.size()));
      }
      for (int c = 0; c < cells.size(); c++) {
        // Where commas do not part the cells, they are decimal points.
        String digits = cells.get(c).replace(',', '.').replace('d', 'e');
        Object value =
            NUMBER.matcher(digits).matches() ? (Object) Double.valueOf(digits) : cells.get(c);
        columns.get(c).add(new Setting(names.get(c), value, row.origin));
      }
    }
    return table;
  }

  private static Splitter splitterFor(String headings) {
    Splitter splitter =
        headings.contains(";") || headings.contains(",")
            ? Splitter.on(headings.contains(";") ? ';' : ',')
            : Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();
    return splitter.trimResults(PADDING);
  }

  private static List<String> cells(Splitter splitter, Line line) {
    return splitter.splitToList(CharMatcher.anyOf(",; \t").trimTrailingFrom(line.text));
  }
}
