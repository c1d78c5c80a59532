package dev.burnish.app;

import dev.burnish.rans.Coefficients;
import dev.burnish.spi.Step;
import java.nio.file.Path;

/** {@code history.csv}: a row for the start and for each step, readable while the run goes on. */
final class History implements AutoCloseable {
  private final CsvFile csv;
  private final Clock clock;
  private final ForceColumns forces;

  History(Path file, Clock clock, ForceColumns forces) {
    this.forces = forces;
    this.clock = clock;
    csv =
        new CsvFile(
            file,
            "time_step,step,seconds,residual,residual_density,cfl,step_length,accepted,"
                + "krylov_vectors,"
                + forces.header());
  }

  void add(Step step, double densityResidual, Coefficients.Part total) {
    csv.row(
        forces.row(
            total,
            step.timeStep(),
            step.number(),
            clock.seconds(),
            step.residual(),
            densityResidual,
            step.cfl(),
            step.stepLength(),
            step.accepted() ? 1 : 0,
            step.krylovVectors()));
    csv.flush();
  }

  @Override
  public void close() {
    csv.close();
  }
}
