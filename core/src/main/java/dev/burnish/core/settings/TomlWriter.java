package dev.burnish.core.settings;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes settings as a TOML case, with a section for each table at the top. */
public final class TomlWriter {
  private static final int COMMENT_WIDTH = 98;

  private TomlWriter() {}

  public static String write(Table root, List<String> comments) {
    StringBuilder text = new StringBuilder();
    comments.forEach(comment -> text.append(comment(comment)));
    StringBuilder sections = new StringBuilder();
    for (Map.Entry<String, Setting> entry : root.entries().entrySet()) {
      if (entry.getValue().value() instanceof Table table) {
        sections.append("\n[").append(key(entry.getKey())).append("]\n");
        table
            .entries()
            .entrySet()
            .forEach(inner -> sections.append(assignment(inner)).append('\n'));
      } else {
        text.append(assignment(entry)).append('\n');
      }
    }
    return text.append(sections).toString();
  }

  private static String comment(String sentence) {
    StringBuilder text = new StringBuilder("#");
    int lineStart = 0;
    for (String word : sentence.split("[ \\p{Cntrl}]+", -1)) {
      if (text.length() - lineStart + word.length() > COMMENT_WIDTH && text.length() > 1) {
        lineStart = text.length();
        text.append("\n#  ");
      }
      text.append(' ').append(word);
    }
    return text.append('\n').toString();
  }

  private static String assignment(Map.Entry<String, Setting> entry) {
    return key(entry.getKey()) + " = " + value(entry.getValue());
  }

  public static String value(Setting setting) {
    if (setting.value() instanceof Table table) {
      return table.entries().entrySet().stream()
          .map(TomlWriter::assignment)
          .collect(Collectors.joining(", ", "{ ", " }"));
    }
    if (setting.value() instanceof List) {
      return setting.list().stream()
          .map(TomlWriter::value)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return setting.value() instanceof String text ? quoted(text) : setting.value().toString();
  }

  public static String key(String name) {
    return name.matches("[\\w-]+") ? name : quoted(name);
  }

  public static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        quoted.append("\\u%04x".formatted((int) c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
