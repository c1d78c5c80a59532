package dev.burnish.app.results;

import dev.burnish.app.terminal.Clock;
import dev.burnish.flow.Checkpoint;
import dev.burnish.flow.FlowCase;
import dev.burnish.rans.Coefficients;
import dev.burnish.spi.Step;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code history.csv}: a row for the start and for each step, readable while the run goes on. */
public final class History implements AutoCloseable {
  private static final Set<Column> OF_ANY_SOLVE =
      EnumSet.of(
          Column.TIME_STEP,
          Column.STEP,
          Column.SECONDS,
          Column.RESIDUAL,
          Column.CFL,
          Column.STEP_LENGTH,
          Column.ACCEPTED,
          Column.KRYLOV_VECTORS);

  private final NumberFile file;
  private final Clock clock;
  private final double secondsBefore;

  /** Begins the file of a solve that is no flow's. */
  public History(Path path, Clock clock) {
    this(new NumberFile(path, OF_ANY_SOLVE, row -> false), clock);
  }

  /** Begins the file or, for a restart, takes it up after a step. */
  public History(Path path, Clock clock, FlowCase flowCase, Checkpoint.@Nullable Position after) {
    this(
        new NumberFile(path, columnsOf(flowCase), row -> after != null && !follows(row, after)),
        clock);
  }

  private History(NumberFile file, Clock clock) {
    this.file = file;
    this.clock = clock;
    double[] seconds = file.content.column(Column.SECONDS);
    secondsBefore = seconds.length == 0 ? 0 : seconds[seconds.length - 1];
  }

  /** Returns the seconds that the run had taken when it was checkpointed. */
  public double secondsBefore() {
    return secondsBefore;
  }

  public NumberRows rows() {
    return file.content;
  }

  public void add(Step step) {
    add(step, new EnumMap<>(Column.class));
  }

  public void add(Step step, double densityResidual, Coefficients.Part total, double alpha) {
    Map<Column, Number> row = Column.row(total);
    row.put(Column.RESIDUAL_DENSITY, densityResidual);
    row.put(Column.ALPHA, alpha);
    add(step, row);
  }

  private void add(Step step, Map<Column, Number> row) {
    row.put(Column.TIME_STEP, step.timeStep());
    row.put(Column.STEP, step.number());
    row.put(Column.SECONDS, Math.rint(1000 * (secondsBefore + clock.seconds())) / 1000);
    row.put(Column.RESIDUAL, step.residual());
    row.put(Column.CFL, step.cfl());
    row.put(Column.STEP_LENGTH, step.stepLength());
    row.put(Column.ACCEPTED, step.accepted() ? 1 : 0);
    row.put(Column.KRYLOV_VECTORS, step.krylovVectors());
    file.add(row);
  }

  @Override
  public void close() {
    file.close();
  }

  private static Set<Column> columnsOf(FlowCase flowCase) {
    Set<Column> columns = Column.forcesOf(flowCase);
    columns.addAll(OF_ANY_SOLVE);
    columns.add(Column.RESIDUAL_DENSITY);
    flowCase.targetLift().ifPresent(target -> columns.add(Column.ALPHA));
    return columns;
  }

  private static boolean follows(double[] row, Checkpoint.Position position) {
    return row[0] > position.timeStep()
        || (row[0] == position.timeStep() && row[1] > position.step());
  }
}
