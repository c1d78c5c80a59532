package dev.burnish.flow.design.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;
import org.ojalgo.structure.Access1D;

/**
 * The step that is best for a quadratic objective under linear constraints.
 *
 * @param multipliers of the constraints, numbered as a sample's values are
 * @param unmet the share of the violations that no step within the bounds removes
 */
record Direction(double[] step, double[] multipliers, double unmet) {
  /** What it costs to leave all violations as they are, in units of the objective. */
  private static final double PRICE = 1e4;

  private static final int MOST_ITERATIONS = 10_000;

  static {
    // Else ojAlgo prints a plea for hardware profiles.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  /**
   * Minimises gᵀd + ½ dᵀHd + price (ζ + ½ ζ²), where c + Ad + ζ violation(c) ≥ 0. With d = 0 and ζ
   * = 1 that always has a solution (Powell, 1978). The unknowns are scaled to a unit diagonal.
   */
  static Optional<Direction> from(Sample at, double[][] hessian, Space space, List<Cut> cuts) {
    double[] lower = space.lower();
    double[] upper = space.upper();
    int n = lower.length;
    double[] unit = new double[n + 1];
    Arrays.setAll(unit, j -> 1 / Math.sqrt(j < n ? hessian[j][j] : PRICE));
    double[][] quadratic = new double[n + 1][n + 1];
    double[] descent = new double[n + 1];
    for (int j = 0; j < n; j++) {
      for (int k = 0; k < n; k++) {
        quadratic[j][k] = hessian[j][k] * (unit[j] * unit[k]);
      }
      descent[j] = -at.slopes()[0][j] * unit[j];
    }
    quadratic[n][n] = 1;
    descent[n] = -PRICE * unit[n];

    Limits limits = new Limits(unit);
    int values = at.values().length;
    for (int i = 1; i < values; i++) {
      double[] row = Arrays.copyOf(at.slopes()[i], n + 1);
      row[n] = at.violation(i);
      limits.add(row, at.values()[i]);
    }
    for (Cut cut : cuts) {
      limits.add(Arrays.copyOf(cut.slope(), n + 1), Math.max(0, cut.roomAt(at.x())));
    }
    for (int j = 0; j < n; j++) {
      limits.addBound(j, 1, at.x()[j] - lower[j]);
      limits.addBound(j, -1, upper[j] - at.x()[j]);
    }
    limits.addBound(n, 1, 0);

    Optimisation.Options options = new Optimisation.Options();
    options.iterations_abort = MOST_ITERATIONS;
    options.sparse = false;
    double[] standstill = new double[n + 1];
    standstill[n] = 1 / unit[n];
    Optimisation.Result result =
        ConvexSolver.newBuilder(RawStore.wrap(quadratic))
            .linear(descent)
            .inequalities(limits.matrix(), limits.room())
            .build(options)
            .solve(Optimisation.Result.of(Optimisation.State.FEASIBLE, standstill));
    if (!result.getState().isFeasible() || result.getDualSolution().isEmpty()) {
      return Optional.empty();
    }
    double[] step = new double[n];
    Arrays.setAll(step, j -> result.doubleValue(j) * unit[j]);
    Access1D<?> duals = result.getDualSolution().get().get();
    double[] multipliers = new double[values];
    for (int i = 1; i < values; i++) {
      multipliers[i] = duals.doubleValue(i - 1) / limits.norms.get(i - 1);
    }
    return Optional.of(new Direction(step, multipliers, result.doubleValue(n) * unit[n]));
  }

  /** Inequalities as the solver takes them: rows of unit length, with row · x ≤ room. */
  private static final class Limits {
    private final double[] unit;
    private final List<double[]> rows = new ArrayList<>();
    private final List<Double> rooms = new ArrayList<>();
    private final List<Double> norms = new ArrayList<>();

    Limits(double[] unit) {
      this.unit = unit;
    }

    /** Asks that value + slope · x ≥ 0. */
    void add(double[] slope, double value) {
      double[] row = new double[unit.length];
      Arrays.setAll(row, j -> slope[j] * unit[j]);
      // A constraint that no variable moves has a row of round-off, which must stay small.
      double norm = Math.max(Math.sqrt(Sums.dot(row, row)), 1e-6);
      rows.add(Sums.times(-1 / norm, row));
      rooms.add(value / norm);
      norms.add(norm);
    }

    void addBound(int variable, int side, double room) {
      double[] slope = new double[unit.length];
      slope[variable] = side;
      add(slope, Math.max(0, room));
    }

    RawStore matrix() {
      return RawStore.wrap(rows.toArray(double[][]::new));
    }

    Access1D<Double> room() {
      return Access1D.wrap(rooms);
    }
  }
}
