package dev.burnish.app;

import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** A {@code history.csv}, read back by column. The arrays that it returns are not to be changed. */
final class HistoryColumns {
  private final List<String> names;
  private final int rows;
  private final double[][] columns;
  private final double[] stepsSoFar;
  private final double[] vectorsSoFar;
  private final int[] allRows;
  private final int[] newtonSteps;

  HistoryColumns(Path file) {
    byte[] bytes = read(file);
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    int headerEnd = text.indexOf('\n');
    names = List.of(text.substring(0, headerEnd).split(",", -1));
    rows = lineEnds(text) - 1;
    columns = new double[names.size()][rows];
    CsvNumbers numbers = new CsvNumbers(bytes, headerEnd + 1);
    for (int row = 0; row < rows; row++) {
      for (double[] column : columns) {
        column[row] = numbers.next();
      }
    }

    double[] step = column("step");
    double[] vectors = column("krylov_vectors");
    double[] cfl = column("cfl");
    stepsSoFar = new double[rows];
    vectorsSoFar = new double[rows];
    for (int row = 1; row < rows; row++) {
      stepsSoFar[row] = stepsSoFar[row - 1] + (step[row] > 0 ? 1 : 0);
      vectorsSoFar[row] = vectorsSoFar[row - 1] + vectors[row];
    }
    allRows = rowsWhere(row -> true);
    newtonSteps = rowsWhere(row -> step[row] > 0 && cfl[row] > 0);
  }

  boolean has(String name) {
    return names.contains(name);
  }

  double[] column(String name) {
    return columns[names.indexOf(name)];
  }

  /** Returns the steps taken up to each row, over all time steps. */
  double[] stepsSoFar() {
    return stepsSoFar;
  }

  double[] vectorsSoFar() {
    return vectorsSoFar;
  }

  int[] allRows() {
    return allRows;
  }

  /** Returns the rows of Newton steps; a start, or a cycle of a smoother alone, has no CFL. */
  int[] newtonSteps() {
    return newtonSteps;
  }

  int[] rejectedNewtonSteps() {
    double[] accepted = column("accepted");
    return Arrays.stream(newtonSteps).filter(row -> accepted[row] == 0).toArray();
  }

  /** Returns the last row of each time step; none for a steady run. */
  int[] endsOfTimeSteps() {
    double[] time = column("time_step");
    return rowsWhere(row -> time[row] > 0 && (row == rows - 1 || time[row + 1] > time[row]));
  }

  private int[] rowsWhere(IntPredicate test) {
    int[] found = new int[rows];
    int count = 0;
    for (int row = 0; row < rows; row++) {
      if (test.test(row)) {
        found[count++] = row;
      }
    }
    return Arrays.copyOf(found, count);
  }

  private static int lineEnds(String text) {
    int count = 0;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      count++;
    }
    return count;
  }

  private static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot be read back for the report", e);
    }
  }
}
