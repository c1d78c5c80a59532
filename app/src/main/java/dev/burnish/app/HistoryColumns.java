package dev.burnish.app;

import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A {@code history.csv}, read back by column. */
final class HistoryColumns {
  private final List<String> names;
  private final String[][] rows;
  private final Map<String, double[]> parsed = new HashMap<>();

  HistoryColumns(Path file) {
    try {
      List<String> lines = Files.readAllLines(file);
      names = List.of(lines.get(0).split(",", -1));
      rows = lines.stream().skip(1).map(line -> line.split(",", -1)).toArray(String[][]::new);
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot be read back for the report", e);
    }
  }

  boolean has(String name) {
    return names.contains(name);
  }

  double[] column(String name) {
    return parsed.computeIfAbsent(name, this::parse);
  }

  /** Returns the steps taken up to each row, over all time steps. */
  double[] stepsSoFar() {
    return runningSum(Arrays.stream(column("step")).map(Math::signum).toArray());
  }

  double[] vectorsSoFar() {
    return runningSum(column("krylov_vectors"));
  }

  int[] allRows() {
    return rowsWhere(row -> true);
  }

  /** Returns the rows of Newton steps; a start, or a cycle of a smoother alone, has no CFL. */
  int[] newtonSteps() {
    double[] step = column("step");
    double[] cfl = column("cfl");
    return rowsWhere(row -> step[row] > 0 && cfl[row] > 0);
  }

  int[] rejectedNewtonSteps() {
    double[] accepted = column("accepted");
    return Arrays.stream(newtonSteps()).filter(row -> accepted[row] == 0).toArray();
  }

  /** Returns the last row of each time step; none for a steady run. */
  int[] endsOfTimeSteps() {
    double[] time = column("time_step");
    return rowsWhere(row -> time[row] > 0 && (row == rows.length - 1 || time[row + 1] > time[row]));
  }

  private int[] rowsWhere(IntPredicate test) {
    return IntStream.range(0, rows.length).filter(test).toArray();
  }

  private double[] parse(String name) {
    int index = names.indexOf(name);
    return Arrays.stream(rows).mapToDouble(row -> Double.parseDouble(row[index])).toArray();
  }

  private static double[] runningSum(double[] terms) {
    double[] sums = terms.clone();
    for (int i = 1; i < sums.length; i++) {
      sums[i] += sums[i - 1];
    }
    return sums;
  }
}
