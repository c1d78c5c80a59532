package dev.burnish.benchmarks.accuracy;

import dev.burnish.benchmarks.harness.Benchmark;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.Quantity;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import picocli.CommandLine.Command;

/** Finds the grid limits that nobody has published, by Richardson's extrapolation. */
@Command(name = "limits", description = "Find the grid limits that `bars` holds error bars to.")
public final class LimitsCommand extends Benchmark {
  private static final double[] FINENESSES = {0.625, 1.25, 2.5};

  @Override
  protected void run() {
    for (Family family : chosen(Family.OWN, Family::name)) {
      List<Coefficients.Part> forces = new Uniform(family, solver().onOneThread()).on(FINENESSES);
      for (Quantity quantity : new TreeSet<>(family.limits().keySet())) {
        double[] values = forces.stream().mapToDouble(quantity::in).toArray();
        double last = values[2] - values[1];
        // Between the first order and the second, whatever three meshes seem to show.
        double ratio = Math.max(2, Math.min(4, (values[1] - values[0]) / last));
        print(
            String.format(
                Locale.ROOT,
                "%s: %s %.6f, %.6f, %.6f; limit %.6f",
                family.name(),
                quantity.key(),
                values[0],
                values[1],
                values[2],
                values[2] + last / (ratio - 1)));
      }
    }
  }
}
