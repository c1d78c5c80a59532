package dev.burnish.benchmarks.speed;

import dev.burnish.benchmarks.harness.RunHistory;
import dev.burnish.benchmarks.harness.Usage;
import java.util.Arrays;

/**
 * One run of either program, up to where its density residual first lies 8 orders below its peak.
 *
 * @param seconds of the whole process, less the iterations after that; NaN if it never got there
 * @param iterations up to the crossing, or else all
 */
record Crossing(double seconds, int iterations, Usage usage) {
  static final int ORDERS = 8;

  static Crossing ofBurnish(RunHistory history, Usage usage) {
    double[] residual =
        Arrays.stream(history.column("residual_density")).map(Math::log10).toArray();
    return of(residual, history.column("seconds"), 0, usage);
  }

  /** SU2 writes the mean time of its iterations so far, and has no row for the start. */
  static Crossing ofSu2(RunHistory history, Usage usage) {
    double[] mean = history.column("Time(sec)");
    double[] seconds = new double[mean.length];
    Arrays.setAll(seconds, row -> mean[row] * (row + 1));
    return of(history.column("rms[Rho]"), seconds, 1, usage);
  }

  boolean fellShort() {
    return Double.isNaN(seconds);
  }

  /** A run that fell short would have needed more than all of its time. */
  double leastSeconds() {
    return fellShort() ? usage.seconds() : seconds;
  }

  private static Crossing of(double[] logResidual, double[] seconds, int firstNumber, Usage usage) {
    int last = logResidual.length - 1;
    double peak = Double.NEGATIVE_INFINITY;
    for (int row = 0; row <= last; row++) {
      peak = Math.max(peak, logResidual[row]);
      if (peak - logResidual[row] >= ORDERS) {
        return new Crossing(
            usage.seconds() - (seconds[last] - seconds[row]), firstNumber + row, usage);
      }
    }
    return new Crossing(Double.NaN, firstNumber + last, usage);
  }
}
