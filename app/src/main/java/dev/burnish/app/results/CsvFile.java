package dev.burnish.app.results;

import dev.burnish.mesh.files.FileTrouble;
import dev.burnish.mesh.files.WholeFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.StringJoiner;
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
    WholeFile.write(
        path,
        stream -> {
          Writer writer =
              new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
          writer.write(header + "\n");
          rows.accept(new CsvFile(path, writer));
          writer.flush();
        });
  }

  /** Goes on below the rows that a file has. */
  static CsvFile appending(Path path) {
    try {
      return new CsvFile(path, Files.newBufferedWriter(path, StandardOpenOption.APPEND));
    } catch (IOException e) {
      throw FileTrouble.writing(path, e);
    }
  }

  /** Takes numbers, and strings that stay text whatever they hold. */
  public void row(Object... cells) {
    StringJoiner row = new StringJoiner(",", "", "\n");
    for (Object cell : cells) {
      row.add(cell instanceof String text ? quoted(text) : cell.toString());
    }
    FileTrouble.whileWriting(path, () -> writer.write(row.toString()));
  }

  public void flush() {
    FileTrouble.whileWriting(path, writer::flush);
  }

  @Override
  public void close() {
    FileTrouble.whileWriting(path, writer::close);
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
