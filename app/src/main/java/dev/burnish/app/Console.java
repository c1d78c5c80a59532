package dev.burnish.app;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints lines that read the same in every locale, and that no name in a file can disturb. */
final class Console {
  private final PrintWriter writer;

  Console(PrintWriter writer) {
    this.writer = writer;
  }

  void line(String text) {
    char[] shown = text.toCharArray();
    for (int i = 0; i < shown.length; i++) {
      if (Character.isISOControl(shown[i]) && shown[i] != '\n' && shown[i] != '\t') {
        shown[i] = '?';
      }
    }
    writer.println(shown);
    writer.flush();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a run-time dependency.
  void format(String format, Object... arguments) {
    line(String.format(Locale.ROOT, format, arguments));
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static String point(List<Double> coordinates) {
    return coordinates.stream()
        .map(x -> String.format(Locale.ROOT, "%.6g", x))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  static String bytes(long count) {
    return count < 1e9
        ? Math.round(count / 1e6) + " MB"
        : String.format(Locale.ROOT, "%.1f GB", count / 1e9);
  }
}
