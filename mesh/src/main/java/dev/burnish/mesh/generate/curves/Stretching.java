package dev.burnish.mesh.generate.curves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Places points along a line so that their spacing follows a sampled law. */
public final class Stretching {
  private static final int SAMPLES = 1500;

  private final double[] places;
  private final double[] cellsBefore;

  /** Takes increasing places, and at each the cells wanted per unit of place. */
  public Stretching(double[] places, double[] density) {
    this.places = places;
    cellsBefore = new double[places.length];
    for (int k = 1; k < places.length; k++) {
      double mean = (density[k - 1] + density[k]) / 2;
      cellsBefore[k] = cellsBefore[k - 1] + mean * (places[k] - places[k - 1]);
    }
  }

  /** Returns a law for distances from a wall, given the spacing at each, which is least at zero. */
  static Stretching outward(DoubleUnaryOperator spacing, double length) {
    double[] places = new double[SAMPLES + 1];
    double[] density = new double[SAMPLES + 1];
    double first = spacing.applyAsDouble(0);
    double range = StrictMath.log1p(length / first);
    for (int k = 0; k <= SAMPLES; k++) {
      places[k] = k == SAMPLES ? length : first * StrictMath.expm1(range * k / SAMPLES);
      density[k] = 1 / spacing.applyAsDouble(places[k]);
    }
    return new Stretching(places, density);
  }

  /** Returns places from one end to the other, given the spacing at each for fineness 1. */
  public static List<Double> points(
      double from, double to, DoubleUnaryOperator spacing, double fineness) {
    double[] places = new double[SAMPLES + 1];
    Arrays.setAll(places, k -> from + (to - from) * k / SAMPLES);
    Stretching law =
        new Stretching(
            places, Arrays.stream(places).map(x -> 1 / spacing.applyAsDouble(x)).toArray());
    int cells = law.cells(fineness);
    List<Double> points = new ArrayList<>();
    for (int k = 0; k <= cells; k++) {
      points.add(law.at(k / (double) cells));
    }
    return points;
  }

  /** Returns the number of cells, so that whole multiples of a fineness give nested points. */
  public int cells(double fineness) {
    long unitCells = Math.max(1, Math.round(cellsBefore[places.length - 1]));
    return (int) Math.max(1, Math.round(fineness * unitCells));
  }

  /** Returns the place that has this fraction of the cells before it. */
  public double at(double fraction) {
    double cells = fraction * cellsBefore[places.length - 1];
    int found = Arrays.binarySearch(cellsBefore, cells);
    if (found >= 0) {
      return places[found];
    }
    int k = Math.min(places.length - 2, -found - 2);
    double part = (cells - cellsBefore[k]) / (cellsBefore[k + 1] - cellsBefore[k]);
    return places[k] + part * (places[k + 1] - places[k]);
  }
}
