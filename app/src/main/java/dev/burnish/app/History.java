package dev.burnish.app;

import dev.burnish.rans.Coefficients;
import dev.burnish.spi.Step;
import java.nio.file.Path;

/** {@code history.csv}: a row for the start and for each step, readable while the run goes on. */
final class History implements AutoCloseable {
  private static final int STEADY_TIME_STEP = 0;

  private final CsvFile csv;
  private final Clock clock;

  History(Path file, Clock clock) {
    this.clock = clock;
    csv =
        new CsvFile(
            file,
            "time_step,step,seconds,residual,residual_density,cfl,step_length,accepted,"
                + "krylov_vectors,cl,cd,cm");
  }

  void add(Step step, double densityResidual, Coefficients.Part forces) {
    csv.row(
        STEADY_TIME_STEP,
        step.number(),
        clock.seconds(),
        step.residual(),
        densityResidual,
        step.cfl(),
        step.stepLength(),
        step.accepted() ? 1 : 0,
        step.krylovVectors(),
        forces.lift(),
        forces.drag(),
        forces.pitch());
    csv.flush();
  }

  @Override
  public void close() {
    csv.close();
  }
}
