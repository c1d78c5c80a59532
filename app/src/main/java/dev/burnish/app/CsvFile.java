package dev.burnish.app;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A table of comma-separated values, written row by row. */
final class CsvFile implements AutoCloseable {
  private final Path path;
  private final Writer writer;

  CsvFile(Path path, String header) {
    this(path, header + "\n", StandardOpenOption.TRUNCATE_EXISTING);
  }

  private CsvFile(Path path, String start, OpenOption mode) {
    this.path = path;
    try {
      writer = Files.newBufferedWriter(path, StandardOpenOption.CREATE, mode);
      writer.write(start);
    } catch (IOException e) {
      throw ResultFolder.cannotWrite(path, e);
    }
  }

  /** Goes on below the rows that a file has. */
  static CsvFile appending(Path path) {
    return new CsvFile(path, "", StandardOpenOption.APPEND);
  }

  /** Takes numbers, and strings that stay text whatever they hold. */
  void row(Object... cells) {
    try {
      for (int i = 0; i < cells.length; i++) {
        writer.write(cells[i] instanceof String text ? quoted(text) : cells[i].toString());
        writer.write(i == cells.length - 1 ? '\n' : ',');
      }
    } catch (IOException e) {
      throw ResultFolder.cannotWrite(path, e);
    }
  }

  void flush() {
    try {
      writer.flush();
    } catch (IOException e) {
      throw ResultFolder.cannotWrite(path, e);
    }
  }

  @Override
  public void close() {
    try {
      writer.close();
    } catch (IOException e) {
      throw ResultFolder.cannotWrite(path, e);
    }
  }

  private static String quoted(String text) {
    // A spreadsheet runs a cell that starts like a formula, quoted or not.
    String start = text.stripLeading();
    boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
    boolean plain = !formula;
    for (int i = 0; i < text.length(); i++) {
      plain &= Character.isLetterOrDigit(text.charAt(i)) || "_-.".indexOf(text.charAt(i)) >= 0;
    }
    return plain ? text : (formula ? "\"'" : "\"") + text.replace("\"", "\"\"") + '"';
  }
}
