package dev.burnish.app.results;

import java.util.Arrays;
import java.util.List;

/** The rows of a table of numbers, each with a value for every column. */
public record NumberRows(List<Column> columns, List<double[]> rows) {
  public static final NumberRows NONE = new NumberRows(List.of(), List.of());

  public boolean has(Column column) {
    return columns.contains(column);
  }

  public double[] column(Column column) {
    int at = columns.indexOf(column);
    return rows.stream().mapToDouble(row -> row[at]).toArray();
  }

  public boolean varies(Column column) {
    double[] values = has(column) ? column(column) : new double[0];
    return Arrays.stream(values).anyMatch(value -> value != values[0]);
  }
}
