package dev.burnish.mesh.tokens;

import dev.burnish.mesh.TextInput;
import dev.burnish.spi.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The small text file beside a mesh that names its boundaries, as rows of words. */
public final class Sidecar {
  /**
   * Text in quotes, the start of a comment, or what lies between blanks, commas and backslashes.
   */
  private static final Pattern WORD =
      Pattern.compile("(['\"])(.*?)(?:\\1|$)|[#!]|[^\\x00- ,\\\\\\xa0!]+");

  private Sidecar() {}

  /** The words of a line that has some, without quotes and comments. */
  public record Row(Path path, int line, List<String> words) {
    public int integer(int index, String what) {
      if (index >= words.size()) {
        throw error("the line ends where " + what + " should be");
      }
      try {
        return Integer.parseInt(words.get(index));
      } catch (NumberFormatException notInteger) {
        throw error("found '" + words.get(index) + "' where " + what + " should be");
      }
    }

    public BadInputException error(String cause) {
      return new BadInputException(path + ", line " + line + ": " + cause + ".");
    }
  }

  /** Finds {@code wing.mapbc} for {@code wing.lb8.ugrid.gz}, dropping one suffix at a time. */
  public static @Nullable Path find(Path mesh, String extension) {
    String name = String.valueOf(mesh.getFileName());
    for (int end = name.length(); end > 0; end = name.lastIndexOf('.', end - 1)) {
      for (String spelling : List.of(extension, extension.toUpperCase(Locale.ROOT))) {
        Path candidate = mesh.resolveSibling(name.substring(0, end).concat(spelling));
        if (Files.isRegularFile(candidate)) {
          return candidate;
        }
      }
    }
    return null;
  }

  public static List<Row> read(Path path) {
    List<Row> rows = new ArrayList<>();
    String[] lines = TextInput.read(path, Limits.MAX_BOUNDARY_FILE).split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      List<String> words = split(lines[i]);
      if (!words.isEmpty()) {
        rows.add(new Row(path, i + 1, words));
      }
    }
    if (rows.isEmpty()) {
      throw new BadInputException(path + ": the file is empty.");
    }
    return rows;
  }

  private static List<String> split(String line) {
    return WORD.matcher(line)
        .results()
        .takeWhile(word -> !word.group().matches("[#!].*"))
        .map(word -> word.group(1) == null ? word.group() : word.group(2).strip())
        .toList();
  }
}
