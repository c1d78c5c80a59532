package dev.burnish.core.settings;

import dev.burnish.spi.BadInputException;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Turns TOML into settings that remember where they were given. */
public final class TomlText {
  public static final int DEEPEST_NESTING = 16;

  private TomlText() {}

  /** Reads a whole text, given its origin and that of each line. */
  public static Table parse(String text, String origin, IntFunction<String> at) {
    TomlParseResult toml = parse(text);
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      int line = error.position().line();
      String cause = String.valueOf(error.getMessage());
      throw new BadInputException(at.apply(line) + ": " + cause + advice(text, line, cause));
    }
    return table(toml, "", origin, at);
  }

  /** Reads the value of an override, in which a bare word is a string. */
  public static Object parseValue(String text, String key, String origin) {
    TomlParseResult toml = parse("value = " + text);
    Object value = toml.get("value");
    if (!toml.hasErrors() && toml.size() == 1 && value != null) {
      return convert(value, key, origin, line -> origin);
    }
    if (text.isEmpty() || "\"'[{".indexOf(text.charAt(0)) >= 0) {
      String cause = toml.hasErrors() ? toml.errors().get(0).getMessage() : "more follows it";
      throw new BadInputException(origin + ": the value is not TOML: " + cause);
    }
    return text;
  }

  private static TomlParseResult parse(String text) {
    return Toml.parse(text, TomlParseOptions.sourceless().withMaxNestingDepth(DEEPEST_NESTING));
  }

  /** Explains the slips of the hand, and of word processors, that the parser only points at. */
  private static String advice(String text, int number, String complaint) {
    String line = text.lines().skip(number - 1L).findFirst().orElse("").strip();
    if (line.isEmpty()) {
      return "";
    }
    String shown = "\n  " + (line.length() > 100 ? line.substring(0, 100) + "..." : line);
    if (line.startsWith("```")) {
      return shown + "\nRemove the Markdown fences round the case.";
    }
    if (complaint.contains("previously defined")) {
      return shown + "\nGive each table once, and each key once in it.";
    }
    if (line.matches(".*[\u2018\u2019\u201c\u201d].*")) {
      return shown + "\nUse straight quotes.";
    }
    if (line.contains("\u00a0")) {
      return shown + "\nReplace the no-break space with a plain one.";
    }
    if (line.contains("\\")) {
      return shown + "\nWrite a path with forward slashes, or in single quotes.";
    }
    if (line.matches("[^=]*=\\s*[-+.\\d\u2212].*")) {
      return shown + "\nWrite numbers like 0.5, -2 or 6.5e6, with no unit.";
    }
    return line.matches("[^=]*=\\s*\\p{L}.*") ? shown + "\nPut text in quotes." : shown;
  }

  private static Table table(TomlTable toml, String key, String origin, IntFunction<String> at) {
    Table table = new Table(key, origin);
    for (Map.Entry<String, Object> entry : toml.entrySet()) {
      String name = entry.getKey();
      TomlPosition position = toml.inputPositionOf(List.of(name));
      String from = position == null ? origin : at.apply(position.line());
      table.put(name, convert(entry.getValue(), table.keyOf(name), from, at), from);
    }
    return table;
  }

  private static Object convert(Object value, String key, String origin, IntFunction<String> at) {
    if (value instanceof TomlTable table) {
      return table(table, key, origin, at);
    }
    if (value instanceof TomlArray array) {
      List<Setting> items = new ArrayList<>();
      for (int i = 0; i < array.size(); i++) {
        String itemKey = key + "[" + i + "]";
        items.add(new Setting(itemKey, convert(array.get(i), itemKey, origin, at), origin));
      }
      return items;
    }
    if (value instanceof Double number && !Double.isFinite(number)) {
      throw new Setting(key, value, origin).mismatch("a finite number");
    }
    if (value instanceof Temporal) {
      throw new Setting(key, value, origin).refuse("cannot be a date or a time");
    }
    return value;
  }
}
