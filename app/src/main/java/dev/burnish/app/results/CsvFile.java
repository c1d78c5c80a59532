package dev.burnish.app.results;

import dev.burnish.mesh.files.WholeFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;

/** A table of comma-separated values, written row by row. */
public final class CsvFile implements AutoCloseable {
  private final Path path;
  private final Writer writer;

  private CsvFile(Path path, Writer writer) {
    this.path = path;
    this.writer = writer;
  }

  /** Writes a table whole or not at all. */
  public static void replace(Path path, String header, Consumer<CsvFile> rows) {
    try {
      WholeFile.replace(
          path,
          stream -> {
            Writer writer =
                new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            writer.write(header + "\n");
            rows.accept(new CsvFile(path, writer));
            writer.flush();
          });
    } catch (IOException e) {
      throw ResultFolder.cannotWrite(path, e);
    }
  }

  /** Begins a table that can be read while it grows. */
  public static CsvFile growing(Path path, String header) {
    replace(path, header, noRows -> {});
    return appending(path);
  }

  /** Goes on below the rows that a file has. */
  static CsvFile appending(Path path) {
    try {
      return new CsvFile(path, Files.newBufferedWriter(path, StandardOpenOption.APPEND));
    } catch (IOException e) {
      throw ResultFolder.cannotWrite(path, e);
    }
  }

  /** Takes numbers, and strings that stay text whatever they hold. */
  public void row(Object... cells) {
    try {
      for (int i = 0; i < cells.length; i++) {
        writer.write(cells[i] instanceof String text ? quoted(text) : cells[i].toString());
        writer.write(i == cells.length - 1 ? '\n' : ',');
      }
    } catch (IOException e) {
      throw ResultFolder.cannotWrite(path, e);
    }
  }

  public void flush() {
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
