package dev.burnish.mesh.generate.profile;

import dev.burnish.mesh.TextInput;
import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;

/**
 * The points in an airfoil's coordinate file, in the file's order and unit.
 *
 * @param notes what the user should know of how the file was read
 */
public record CoordinateFile(Path path, List<Entry> entries, List<String> notes) {
  private static final int MOST_BYTES = 4 << 20;

  /** A point, and the line that gave it. */
  record Entry(Point point, int line) {}

  public static CoordinateFile read(Path path) {
    String text = Normalizer.normalize(TextInput.read(path, MOST_BYTES), Normalizer.Form.NFKC);
    return new CoordinateColumns(new CoordinateRows(path, text.lines().toList())).points();
  }

  BadInputException refusal(Entry entry, String cause) {
    return refusal(path, entry.line, cause);
  }

  static BadInputException refusal(Path path, int line, String cause) {
    return new BadInputException(path + ", line " + line + ": " + cause);
  }
}
