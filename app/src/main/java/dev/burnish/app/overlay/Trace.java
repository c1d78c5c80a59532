package dev.burnish.app.overlay;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Points to lay over a plot. Some or all may be NaN. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Trace(String name, double[] x, double[] y) {
  private static final int MOST_MARKS = 130;

  /** A curve round a section runs over its width twice, and an unordered one far more often. */
  private static final double MOST_CROSSINGS = 4;

  public boolean isEmpty() {
    for (int i = 0; i < x.length; i++) {
      if (Double.isFinite(x[i] + y[i])) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the points are too many to mark, and in an order that can be joined. */
  public boolean isCurve() {
    double[] known = Arrays.stream(x).filter(Double::isFinite).toArray();
    double walked = 0;
    for (int i = 1; i < known.length; i++) {
      walked += Math.abs(known[i] - known[i - 1]);
    }
    DoubleSummaryStatistics extent = Arrays.stream(known).summaryStatistics();
    return known.length > MOST_MARKS
        && walked <= MOST_CROSSINGS * (extent.getMax() - extent.getMin());
  }
}
