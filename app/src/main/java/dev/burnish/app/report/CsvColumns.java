package dev.burnish.app.report;

import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One of our tables of numbers, read back. The arrays that it returns are not to be changed. */
final class CsvColumns {
  private final List<String> names;
  private final double[][] columns;

  CsvColumns(Path file) {
    byte[] bytes = read(file);
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    int headerEnd = text.indexOf('\n');
    names = List.of(text.substring(0, headerEnd).split(",", -1));
    int rows = 0;
    for (int at = text.indexOf('\n', headerEnd + 1); at >= 0; at = text.indexOf('\n', at + 1)) {
      rows++;
    }
    columns = new double[names.size()][rows];
    CsvNumbers numbers = new CsvNumbers(bytes, headerEnd + 1);
    for (int row = 0; row < rows; row++) {
      for (double[] column : columns) {
        column[row] = numbers.next();
      }
    }
  }

  int rows() {
    return columns[0].length;
  }

  boolean has(String name) {
    return names.contains(name);
  }

  double[] column(String name) {
    return columns[names.indexOf(name)];
  }

  boolean varies(String name) {
    double[] column = has(name) ? column(name) : new double[0];
    for (double value : column) {
      if (value != column[0]) {
        return true;
      }
    }
    return false;
  }

  private static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot be read back for the report", e);
    }
  }
}
