package dev.burnish.flow.settings;

import com.google.common.base.Ascii;
import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.core.settings.TomlText;
import dev.burnish.spi.BadInputException;
import java.util.List;
import org.tomlj.Toml;

/** Applies {@code KEY=VALUE} assignments on top of a case file. */
public final class Overrides {
  private static final String ORIGIN = "--set ";
  private static final String TYPE = "type";

  /** A value may be a long list, which would bury the message that quotes it. */
  private static final int LONGEST_QUOTE = 300;

  private Overrides() {}

  /** Returns a copy of the case with each assignment applied in turn. */
  public static Table applied(List<String> assignments, Table root) {
    Table changed = root.copy();
    assignments.forEach(assignment -> apply(assignment, changed));
    return changed;
  }

  private static void apply(String assignment, Table root) {
    String origin = ORIGIN + Ascii.truncate(assignment, LONGEST_QUOTE, "...");
    int equals = separator(assignment);
    if (equals < 0) {
      throw new BadInputException(origin + ": write KEY=VALUE, as in flow.alpha=2.5");
    }
    List<String> path = path(assignment.substring(0, equals), origin);
    Table table = root;
    for (String name : path.subList(0, path.size() - 1)) {
      table = enter(table, name, origin);
    }
    String name = path.get(path.size() - 1);
    Object value =
        TomlText.parseValue(assignment.substring(equals + 1).strip(), table.keyOf(name), origin);
    if (name.equals(TYPE)
        && !table.key().equals("boundaries")
        && !table.get(TYPE, value).value().equals(value)) {
      // The file's options were written for the type that is being replaced.
      table.entries().values().removeIf(setting -> !setting.origin().startsWith(ORIGIN));
    }
    table.put(name, value, origin);
  }

  /** Finds the first equals sign outside quotes, since a boundary's name may hold one. */
  private static int separator(String assignment) {
    char quote = 0;
    for (int i = 0; i < assignment.length(); i++) {
      char c = assignment.charAt(i);
      if (quote == 0 && c == '=') {
        return i;
      }
      if (c == quote) {
        quote = 0;
      } else if (quote == 0 && (c == '"' || c == '\'')) {
        quote = c;
      }
    }
    return -1;
  }

  private static List<String> path(String key, String origin) {
    List<String> path;
    try {
      path = Toml.parseDottedKey(key);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          origin + ": write a dotted key, as in flow.alpha or boundaries.\"left wing\"", e);
    }
    if (path.size() > TomlText.DEEPEST_NESTING) {
      throw new BadInputException(
          origin + ": keys nest at most " + TomlText.DEEPEST_NESTING + " deep");
    }
    return path;
  }

  private static Table enter(Table outer, String name, String origin) {
    Setting present = outer.entries().get(name);
    if (present != null && present.value() instanceof Table table) {
      return table;
    }
    Table inner = new Table(outer.keyOf(name), origin);
    if (present != null) {
      if (!outer.key().equals("boundaries")) {
        throw new BadInputException(
            origin + ": " + present.key() + " is not a table (" + present.origin() + ")");
      }
      // A boundary's bare word is short for a table with that type.
      inner.put(TYPE, present.value(), present.origin());
    }
    outer.put(name, inner, origin);
    return inner;
  }
}
