package dev.burnish.benchmarks.harness;

import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A {@code history.csv}, by column. */
public final class RunHistory {
  private final Path file;
  private final List<String> names;
  private final List<double[]> rows;
  private final double reference;

  public RunHistory(Path file) throws IOException {
    this(file, 0);
  }

  /** Takes the residual that orders are counted from; 0 for that of the first row. */
  public RunHistory(Path file, double reference) throws IOException {
    this.file = file;
    this.reference = reference;
    List<String> lines = Files.isRegularFile(file) ? Files.readAllLines(file) : List.of();
    if (lines.size() < 2) {
      throw new BadInputException(file + " is missing, or has no rows");
    }
    // SU2 pads and quotes its names.
    names = List.of(lines.get(0).replaceAll("[\"\\s]", "").split(",", -1));
    rows = lines.stream().skip(1).map(this::parse).toList();
  }

  public double[] column(String name) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new BadInputException(file + " has no column " + name);
    }
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }

  /** Returns the logarithm of the residual over the reference. */
  public double[] logResidual() {
    double[] residual = column("residual");
    double unit = reference > 0 ? reference : residual[0];
    return Arrays.stream(residual).map(r -> Math.log10(r / unit)).toArray();
  }

  /** Returns the steps taken up to each row, over all time steps. */
  public double[] stepsSoFar() {
    return runningSum(Arrays.stream(column("step")).map(Math::signum).toArray());
  }

  public double[] vectorsSoFar() {
    return runningSum(column("krylov_vectors"));
  }

  /** Returns the rows in which a column has a value. */
  public int[] rowsWith(String name, double value) {
    double[] column = column(name);
    return IntStream.range(0, column.length).filter(row -> column[row] == value).toArray();
  }

  /** Returns the rows of Newton steps; a start, or a cycle of a smoother alone, has no CFL. */
  public int[] newtonSteps() {
    double[] step = column("step");
    double[] cfl = column("cfl");
    return IntStream.range(0, cfl.length).filter(row -> step[row] > 0 && cfl[row] > 0).toArray();
  }

  private double[] parse(String line) {
    String[] cells = line.split(",", -1);
    String problem = file + ": expected " + names.size() + " numbers, in: " + line;
    if (cells.length != names.size()) {
      throw new BadInputException(problem);
    }
    try {
      return Arrays.stream(cells).mapToDouble(RunHistory::number).toArray();
    } catch (NumberFormatException e) {
      throw new BadInputException(problem, e);
    }
  }

  /** Takes C's words too, which SU2 writes for a ratio of zero forces. */
  private static double number(String cell) {
    return Double.parseDouble(cell.replace("nan", "NaN").replace("inf", "Infinity"));
  }

  private static double[] runningSum(double[] terms) {
    for (int i = 1; i < terms.length; i++) {
      terms[i] += terms[i - 1];
    }
    return terms;
  }
}
