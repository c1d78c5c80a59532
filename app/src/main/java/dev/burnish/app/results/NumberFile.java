package dev.burnish.app.results;

import com.google.common.primitives.Doubles;
import dev.burnish.mesh.files.FileTrouble;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table of numbers that can be read while it grows. It keeps its rows for the report. */
final class NumberFile implements AutoCloseable {
  final NumberRows content;
  private final CsvFile csv;

  /** Goes on after the whole rows before the first unwanted one, if the file has these columns. */
  NumberFile(Path file, Set<Column> columns, Predicate<double[]> wanted) {
    content = new NumberRows(List.copyOf(EnumSet.copyOf(columns)), new ArrayList<>());
    String header =
        content.columns().stream().map(Column::heading).collect(Collectors.joining(","));
    FileTrouble.whileWriting(file, () -> takeUp(file, header, wanted));
    if (content.rows().isEmpty()) {
      CsvFile.replace(file, header, noRows -> {});
    }
    csv = CsvFile.appending(file);
  }

  void add(Map<Column, Number> row) {
    List<Number> cells = content.columns().stream().map(row::get).toList();
    content.rows().add(Doubles.toArray(cells));
    csv.row(cells.toArray());
    csv.flush();
  }

  @Override
  public void close() {
    csv.close();
  }

  private void takeUp(Path file, String header, Predicate<double[]> wanted) throws IOException {
    String text = Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
    if (!text.startsWith(header + "\n")) {
      return;
    }
    int start = header.length() + 1;
    for (int end = text.indexOf('\n', start); end >= 0; end = text.indexOf('\n', start)) {
      double[] row = numbers(text.substring(start, end));
      if (row.length != content.columns().size() || !wanted.test(row)) {
        break;
      }
      content.rows().add(row);
      start = end + 1;
    }
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.truncate(start);
    }
  }

  private static double[] numbers(String line) {
    try {
      return Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    } catch (NumberFormatException cutShort) {
      return new double[0];
    }
  }
}
