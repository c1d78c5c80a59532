package dev.burnish.mesh.generate.profile;

import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.profile.CoordinateFile.Entry;
import dev.burnish.mesh.generate.profile.CoordinateRows.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Works out which of a coordinate file's columns hold the points. */
final class CoordinateColumns {
  private static final Pattern Y_FIRST = Pattern.compile("\\W*y(/c|\\W+\\w+[)\\]])?\\W+x\\b.*");
  private static final Pattern BOTH_SURFACES = Pattern.compile(".*(up|y_?u).*(low|y_?l).*");
  private static final Pattern NOT_SURFACES =
      Pattern.compile("\\W*(x|station)\\b.*(camber|thick|\\by_?[ct]\\b|cp).*");

  /** Upper surface, lower surface and base. */
  private static final int MOST_GROUPS = 3;

  private final CoordinateRows source;
  private final List<Row> rows;
  private final List<double[]> columns = new ArrayList<>();

  CoordinateColumns(CoordinateRows source) {
    this.source = source;
    rows = source.rows();
    for (int k = 0; k < rows.get(0).numbers().length; k++) {
      int column = k;
      columns.add(rows.stream().mapToDouble(row -> row.numbers()[column]).toArray());
    }
    // CAD programs write a section as x, y and z, one of which does not vary.
    drop(column -> Arrays.stream(column).allMatch(value -> value == column[0]));
    drop(column -> isWhole(column) && Arrays.stream(column).distinct().count() <= MOST_GROUPS);
    // Stations at each per cent of the chord look like the points' numbers.
    if (columns.size() != 3 || !source.hasHeading(BOTH_SURFACES)) {
      drop(CoordinateColumns::counts);
    }
  }

  CoordinateFile points() {
    if (columns.size() == 2) {
      int x = source.hasHeading(Y_FIRST) ? 1 : 0;
      return new CoordinateFile(source.path(), entries(x, 1 - x), List.of());
    }
    boolean table = !source.hasHeading(NOT_SURFACES) && isMonotone(0);
    if (table && columns.size() == 3) {
      return sideBySide(0, 2, "x, one surface's y and the other's y");
    }
    if (table && columns.size() == 4 && isMonotone(2)) {
      return sideBySide(2, 3, "one surface's x and y, then the other's");
    }
    throw CoordinateFile.refusal(
        source.path(),
        rows.get(0).line(),
        ("expected x and y, but found " + columns.size() + " columns that all vary;")
            + " keep only those of the surface's x and y");
  }

  /** Reports tabulate the two surfaces next to each other. */
  private CoordinateFile sideBySide(int secondX, int secondY, String meaning) {
    List<Entry> entries = new ArrayList<>(entries(0, 1));
    entries.addAll(entries(secondX, secondY));
    String note = "The columns of " + source.path().getFileName() + " were read as " + meaning;
    return new CoordinateFile(source.path(), entries, List.of(note + "."));
  }

  private List<Entry> entries(int x, int y) {
    return IntStream.range(0, rows.size())
        .mapToObj(
            k -> new Entry(new Point(columns.get(x)[k], columns.get(y)[k]), rows.get(k).line()))
        .toList();
  }

  private void drop(Predicate<double[]> spare) {
    for (int k = columns.size() - 1; k >= 0 && columns.size() > 2; k--) {
      if (spare.test(columns.get(k))) {
        columns.remove(k);
      }
    }
  }

  /** A thick, cambered nose reaches a little ahead of its first station. */
  private boolean isMonotone(int column) {
    double[] values = columns.get(column);
    double travel = 0;
    for (int k = 1; k < values.length; k++) {
      travel += Math.abs(values[k] - values[k - 1]);
    }
    return travel < 1.05 * Math.abs(values[values.length - 1] - values[0]);
  }

  /** The points' numbers may start again on the second surface, or skip deleted points. */
  private static boolean counts(double[] column) {
    long steps =
        IntStream.range(1, column.length)
            .filter(k -> Math.abs(column[k] - column[k - 1]) == 1)
            .count();
    return isWhole(column) && steps > column.length / 2;
  }

  private static boolean isWhole(double[] column) {
    return Arrays.stream(column).allMatch(value -> value == Math.rint(value));
  }
}
