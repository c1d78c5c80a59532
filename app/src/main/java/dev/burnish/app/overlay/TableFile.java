package dev.burnish.app.overlay;

import com.google.common.base.CharMatcher;
import dev.burnish.mesh.TextInput;
import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads tables with a line of headings: CSV, columns between spaces, Tecplot's zones of points, and
 * XFOIL's polars and pressures. Lines of words are titles and remarks.
 */
final class TableFile {
  private static final int MOST_BYTES = 1 << 26;
  private static final CharMatcher REMARK = CharMatcher.anyOf("#%!");
  private static final CharMatcher BLANK =
      CharMatcher.whitespace().or(CharMatcher.anyOf(",;|\"-=:"));
  private static final Pattern NO_VALUE = Pattern.compile(Cells.SPREADSHEET_ERROR);
  private static final Pattern VARIABLES = Pattern.compile("(?i)variables\\s*=");
  private static final Pattern ZONE = Pattern.compile("(?i)zone\\b(?!\\s*[,;\\t]\\s*[^=]*$)");
  private static final Pattern TITLE = Pattern.compile("(?i)\\bt\\s*=\\s*(\"[^\"]*|[^\\s,]+)");
  private static final Pattern NO_POINTS =
      Pattern.compile("(?i)\\b(f|datapacking|zonetype)\\s*=\\s*(block|fe)");
  private static final Pattern TAG =
      Pattern.compile(
          "(?i)(?<![\\w/])(alpha|alfa|aoa|α|eta|η|2?y/b|r/R)\\s*[=:]\\s*([-+]?[\\d.]*\\d)(?![\\d.]*,? ?[\\d-])\\.?(\\s*%)?");

  private final Path file;
  private final List<Zone> zones = new ArrayList<>();

  /** The angle and station that titles have named, for tables that have no column for them. */
  private final Map<String, Object> tags = new HashMap<>();

  /** Names that come before their table, each on a line of its own. */
  private final List<String> listed = new ArrayList<>();

  private List<Heading> headings = List.of();
  private boolean headedByRemark;

  /** XFLR5 writes more columns than headings. */
  private boolean overflows;

  private List<Map<String, Object>> rows = new ArrayList<>();
  private String title = "";
  private int line;
  private int headingLine;

  private TableFile(Path file) {
    this.file = file;
  }

  static List<Zone> read(Path file) {
    TableFile reader = new TableFile(file);
    TextInput.read(file, MOST_BYTES).lines().forEach(reader::take);
    reader.endZone();
    if (reader.headings.isEmpty()) {
      throw new BadInputException(
          file
              + ": no line names columns that can be drawn. Put a line above the numbers, such as"
              + " alpha,cl,cd,cm or x/c,cp or eta,cl");
    }
    return reader.zones;
  }

  private void take(String whole) {
    line++;
    String text = CharMatcher.whitespace().trimFrom(whole);
    Matcher variables = VARIABLES.matcher(text);
    if (BLANK.matchesAllOf(text) || text.startsWith("sep=")) {
      return;
    }
    if (REMARK.matches(text.charAt(0)) && !NO_VALUE.matcher(text).lookingAt()) {
      takeRemark(REMARK.trimLeadingFrom(text).strip());
    } else if (variables.lookingAt()) {
      endZone();
      headings = List.of();
      listed.clear();
      list(Cells.COMMAS_AND_SPACES.of(text.substring(variables.end())));
    } else if (ZONE.matcher(text).lookingAt()) {
      Matcher named = TITLE.matcher(text);
      takeTitle(text);
      title = named.find() ? named.group(1).replace("\"", "") : "";
      listed.clear();
    } else if (!takeRow(whole) && !takeHeadings(whole, false)) {
      takeWords(text);
    }
  }

  /** NumPy and XFOIL write their headings as a remark. */
  private void takeRemark(String text) {
    boolean open = headings.isEmpty() || (headedByRemark && rows.isEmpty());
    if (!(open && takeHeadings(text, true)) && TAG.matcher(text).find()) {
      takeTitle(text);
    }
  }

  private void takeWords(String text) {
    List<String> words = Cells.COMMAS_AND_SPACES.of(text);
    long numbers = words.stream().filter(Cells::isNumber).count();
    numbers = Math.max(numbers, Cells.SEMICOLONS.of(text).stream().filter(Cells::isNumber).count());
    if (!headings.isEmpty() && !text.contains("=") && 2 * numbers >= words.size()) {
      throw fault(
          "this row does not fit the %s headings on line %s; each column needs a number or a blank"
              .formatted(headings.size(), headingLine));
    }
    boolean name = !Heading.of(words.get(0)).name().isEmpty() && words.size() == 1;
    if (rows.isEmpty() && (name || (!listed.isEmpty() && text.startsWith("\"")))) {
      list(words);
    } else if (!rows.isEmpty() || title.isEmpty() || !text.contains("=")) {
      takeTitle(text);
    } else {
      readTags(text);
    }
  }

  private void takeTitle(String text) {
    endZone();
    title = text;
    readTags(text);
  }

  private void readTags(String text) {
    if (NO_POINTS.matcher(text).find()) {
      throw fault(
          "only zones of points can be drawn; export it with DATAPACKING=POINT and no cells");
    }
    for (Matcher tag = TAG.matcher(text); tag.find(); ) {
      double value = Cells.number(tag.group(2)).orElse(Double.NaN);
      tags.put(Heading.of(tag.group(1)).name(), tag.group(3) == null ? value : value / 100);
    }
  }

  private void list(List<String> names) {
    listed.addAll(names);
    head(listed, false);
  }

  private boolean takeHeadings(String text, boolean remark) {
    // A unit, or the second word of XFLR5's "Top Xtr", is no column.
    String joined = text.replaceAll(" +(?=[(\\[]|Xtr\\b)", "");
    for (Cells cells : Cells.values()) {
      List<String> names = cells.of(joined);
      if (names.stream().noneMatch(Cells::isNumber) && head(names, remark)) {
        return true;
      }
    }
    return false;
  }

  private boolean head(List<String> names, boolean remark) {
    int count = names.size();
    while (count > 0 && names.get(count - 1).isEmpty()) {
      count--;
    }
    List<Heading> found = names.subList(0, count).stream().map(Heading::of).toList();
    if (Zone.Kind.of(found.stream().map(Heading::name).toList()).isEmpty()) {
      return false;
    }
    endZone();
    headings = found;
    headedByRemark = remark;
    headingLine = line;
    overflows = names.contains("XCp");
    return true;
  }

  private boolean takeRow(String text) {
    for (Cells cells : Cells.values()) {
      Optional<Map<String, Object>> row = row(cells.of(text));
      if (row.isPresent()) {
        rows.add(row.get());
        return true;
      }
    }
    return false;
  }

  private Optional<Map<String, Object>> row(List<String> cells) {
    int count = headings.size();
    if (count == 0
        || cells.size() < count
        || !(overflows || cells.stream().skip(count).allMatch(String::isEmpty))) {
      return Optional.empty();
    }
    Map<String, Object> row = new HashMap<>();
    for (int c = 0; c < count; c++) {
      Heading heading = headings.get(c);
      if (heading.holdsText()) {
        row.put(heading.name(), cells.get(c));
      } else if (!heading.name().isEmpty()) {
        OptionalDouble number = Cells.number(cells.get(c));
        if (number.isEmpty()) {
          return Optional.empty();
        }
        if (row.put(heading.name(), heading.factor() * number.getAsDouble()) != null) {
          line = headingLine;
          throw fault(
              "two columns hold " + heading.name() + "; rename one, or put it in its own table");
        }
      }
    }
    return Optional.of(row);
  }

  private void endZone() {
    if (rows.isEmpty()) {
      return;
    }
    Zone zone = new Zone(BLANK.trimFrom(title), rows);
    if (zone.is(Zone.Kind.WALL)) {
      rows.forEach(row -> tags.forEach(row::putIfAbsent));
    }
    zones.add(zone);
    rows = new ArrayList<>();
    title = "";
  }

  private BadInputException fault(String problem) {
    return new BadInputException(file + ":" + line + ": " + problem);
  }
}
