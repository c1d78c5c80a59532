package dev.burnish.app.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Cuts a table of numbers back to where a restart takes it up. */
final class CsvRows {
  private CsvRows() {}

  /**
   * Keeps the whole rows before the first unwanted one, and returns them. A file that is missing,
   * or has another header, keeps none, and is left as it is.
   */
  static List<double[]> keepWhile(Path file, String header, Predicate<double[]> wanted) {
    List<double[]> rows = new ArrayList<>();
    try {
      String text = Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
      if (!text.startsWith(header + "\n")) {
        return rows;
      }
      int columns = header.split(",", -1).length;
      int start = header.length() + 1;
      for (int end = text.indexOf('\n', start); end >= 0; end = text.indexOf('\n', start)) {
        double[] row = numbers(text.substring(start, end).split(",", -1));
        if (row.length != columns || !wanted.test(row)) {
          break;
        }
        rows.add(row);
        start = end + 1;
      }
      try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
        channel.truncate(start);
      }
    } catch (IOException e) {
      throw ResultFolder.cannotWrite(file, e);
    }
    return rows;
  }

  private static double[] numbers(String[] cells) {
    double[] row = new double[cells.length];
    try {
      for (int i = 0; i < row.length; i++) {
        row[i] = Double.parseDouble(cells[i]);
      }
      return row;
    } catch (NumberFormatException cutShort) {
      return new double[0];
    }
  }
}
