package dev.burnish.core.settings;

import dev.burnish.core.settings.Refusal.Fault;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Spelling;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One value of a case, with the place where the user gave it.
 *
 * @param key the dotted key
 * @param value a Long, finite Double, Boolean, String, {@link Table} or List of settings
 * @param origin a file and line, or a {@code --set} argument
 */
public record Setting(String key, Object value, String origin) {
  /** Undoes {@link #bare}. */
  static Setting of(String key, Object value) {
    if (value instanceof Map<?, ?> map) {
      Table table = new Table(key, "");
      map.forEach(
          (name, inner) ->
              table.entries().put(name.toString(), of(table.keyOf(name.toString()), inner)));
      return new Setting(key, table, "");
    }
    return new Setting(
        key,
        value instanceof List<?> items ? items.stream().map(item -> of(key, item)).toList() : value,
        "");
  }

  /** Returns a complaint; the problem continues a sentence that starts with the key. */
  public BadInputException refuse(String problem) {
    return new Refusal(this, problem, Fault.OTHER, List.of());
  }

  public double number() {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    throw mismatch("a number, written like 0.5 or 6.5e6", Fault.TYPE, "number");
  }

  public double between(double least, double most) {
    if (number() < least || number() > most) {
      throw mismatch("from " + plain(least) + " to " + plain(most), Fault.RANGE, least, most);
    }
    return number();
  }

  /** Returns a positive number whose products and ratios with its like stay finite. */
  public double positive() {
    if (number() <= 0) {
      throw mismatch("positive");
    }
    return between(1e-30, 1e30);
  }

  public int whole(int least, int most) {
    if (between(least, most) != Math.rint(number())) {
      throw mismatch("a whole number", Fault.FRACTION);
    }
    return (int) number();
  }

  public boolean flag() {
    if (value instanceof Boolean flag) {
      return flag;
    }
    throw mismatch("true or false", Fault.TYPE, "boolean");
  }

  public String text() {
    if (value instanceof String text) {
      return text;
    }
    throw mismatch("text in quotes", Fault.TYPE, "string");
  }

  /** Returns a path that is relative to the case file, and may be written as on Windows. */
  public Path pathBeside(Path caseFile) {
    if (text().isBlank()) {
      throw mismatch("the name of a file");
    }
    try {
      Path literal = caseFile.resolveSibling(text());
      return Files.exists(literal) ? literal : caseFile.resolveSibling(text().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw refuse("is not a valid path: " + e.getReason());
    }
  }

  /** Takes choices in lower case, and accepts them in any. */
  public String oneOf(Collection<String> choices) {
    String choice = text().strip().toLowerCase(Locale.ROOT);
    if (!choices.contains(choice)) {
      String problem = "cannot be \"" + text() + "\"; " + Spelling.suggest(text(), choices);
      throw new Refusal(this, problem, Fault.CHOICE, List.copyOf(choices));
    }
    return choice;
  }

  public Table table() {
    if (value instanceof Table table) {
      return table;
    }
    throw mismatch("a table", Fault.TYPE, "object");
  }

  public List<Setting> list() {
    if (value instanceof List<?> items) {
      return items.stream().map(Setting.class::cast).toList();
    }
    throw mismatch("a list in square brackets", Fault.TYPE, "array");
  }

  /** Returns the value as nested maps and lists, without origins. */
  Object bare() {
    if (value instanceof Table table) {
      return table.bare();
    }
    return value instanceof List ? list().stream().map(Setting::bare).toList() : value;
  }

  public BadInputException mismatch(String expected) {
    return mismatch(expected, Fault.FORM);
  }

  private Refusal mismatch(String expected, Fault fault, Object... wanted) {
    return new Refusal(
        this, "must be " + expected + ", but is " + describe(), fault, List.of(wanted));
  }

  private String describe() {
    if (value instanceof Table) {
      return "a table";
    }
    if (value instanceof List<?> items) {
      return "a list of " + items.size();
    }
    return value instanceof String ? "the text \"" + value + "\"" : value.toString();
  }

  private static String plain(double bound) {
    return bound == (int) bound ? Integer.toString((int) bound) : Double.toString(bound);
  }
}
