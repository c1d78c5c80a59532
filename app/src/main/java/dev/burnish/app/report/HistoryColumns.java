package dev.burnish.app.report;

import java.nio.file.Path;
import java.util.Arrays;

/** A {@code history.csv}, read back, with its work added up over all time steps. */
final class HistoryColumns {
  static final String STEPS_SO_FAR = "steps so far";
  static final String VECTORS_SO_FAR = "vectors so far";

  /** A choice of rows. A start, or a cycle of a smoother alone, is no Newton step. */
  enum Rows {
    ALL,
    /** All, or none if the run took no Newton step. */
    OF_A_NEWTON_RUN,
    NEWTON_STEPS,
    REJECTED_NEWTON_STEPS
  }

  private final CsvColumns table;
  private final double[] stepsSoFar;
  private final double[] vectorsSoFar;
  private final boolean[] newton;
  private final boolean anyNewton;

  HistoryColumns(Path file) {
    table = new CsvColumns(file);
    double[] step = table.column("step");
    double[] vectors = table.column("krylov_vectors");
    double[] cfl = table.column("cfl");
    stepsSoFar = new double[table.rows()];
    vectorsSoFar = new double[table.rows()];
    newton = new boolean[table.rows()];
    boolean any = false;
    for (int row = 1; row < table.rows(); row++) {
      stepsSoFar[row] = stepsSoFar[row - 1] + (step[row] > 0 ? 1 : 0);
      vectorsSoFar[row] = vectorsSoFar[row - 1] + vectors[row];
      newton[row] = step[row] > 0 && cfl[row] > 0;
      any |= newton[row];
    }
    anyNewton = any;
  }

  boolean has(String name) {
    return table.has(name);
  }

  boolean varies(String name) {
    return table.varies(name);
  }

  double[] column(String name, Rows rows) {
    double[] whole =
        switch (name) {
          case STEPS_SO_FAR -> stepsSoFar;
          case VECTORS_SO_FAR -> vectorsSoFar;
          default -> table.column(name);
        };
    if (rows == Rows.ALL || (rows == Rows.OF_A_NEWTON_RUN && anyNewton)) {
      return whole;
    }
    double[] accepted = table.column("accepted");
    double[] chosen = new double[whole.length];
    int count = 0;
    for (int row = 0; row < whole.length; row++) {
      if (newton[row] && (rows == Rows.NEWTON_STEPS || accepted[row] == 0)) {
        chosen[count++] = whole[row];
      }
    }
    return Arrays.copyOf(chosen, count);
  }
}
