package dev.burnish.app.results;

import dev.burnish.app.terminal.Clock;
import dev.burnish.flow.Checkpoint;
import dev.burnish.flow.FlowCase;
import dev.burnish.rans.Coefficients;
import dev.burnish.spi.Step;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code history.csv}: a row for the start and for each step, readable while the run goes on. */
public final class History implements AutoCloseable {
  private static final String LEADING =
      "time_step,step,seconds,residual,residual_density,cfl,step_length,accepted,krylov_vectors,";

  private final CsvFile csv;
  private final Clock clock;
  private final ForceColumns forces;
  private final boolean withAlpha;
  private final double secondsBefore;

  /** Begins the file or, for a restart, takes it up after a step. */
  public History(Path file, Clock clock, FlowCase flowCase, Checkpoint.@Nullable Position after) {
    this.clock = clock;
    forces = new ForceColumns(flowCase);
    withAlpha = flowCase.targetLift().isPresent();
    String header = LEADING.concat(forces.header()).concat(withAlpha ? ",alpha" : "");
    List<double[]> kept =
        after == null
            ? List.of()
            : CsvRows.keepWhile(
                file,
                header,
                row ->
                    row[0] < after.timeStep()
                        || (row[0] == after.timeStep() && row[1] <= after.step()));
    secondsBefore = kept.isEmpty() ? 0 : kept.get(kept.size() - 1)[2];
    csv = kept.isEmpty() ? CsvFile.growing(file, header) : CsvFile.appending(file);
  }

  /** Returns the seconds that the run had taken when it was checkpointed. */
  public double secondsBefore() {
    return secondsBefore;
  }

  public void add(Step step, double densityResidual, Coefficients.Part total, double alpha) {
    Object[] row =
        forces.row(
            total,
            step.timeStep(),
            step.number(),
            Math.rint(1000 * (secondsBefore + clock.seconds())) / 1000,
            step.residual(),
            densityResidual,
            step.cfl(),
            step.stepLength(),
            step.accepted() ? 1 : 0,
            step.krylovVectors());
    if (withAlpha) {
      row = Arrays.copyOf(row, row.length + 1);
      row[row.length - 1] = alpha;
    }
    csv.row(row);
    csv.flush();
  }

  @Override
  public void close() {
    csv.close();
  }
}
