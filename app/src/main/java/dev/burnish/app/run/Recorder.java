package dev.burnish.app.run;

import dev.burnish.app.results.History;
import dev.burnish.app.results.NumberRows;
import dev.burnish.app.results.Summary;
import dev.burnish.app.results.TimeSeries;
import dev.burnish.flow.Checkpoint;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.TimeLevel;
import dev.burnish.flow.estimates.Heap;
import dev.burnish.mesh.files.FileTrouble;
import dev.burnish.rans.Coefficients;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Step;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes what a run leaves as it goes: its history, its time series and its checkpoints. */
final class Recorder implements FlowSolver.Listener, AutoCloseable {
  private final Runner.Job job;
  private final Interruption interruption;
  private final History history;
  private final @Nullable TimeSeries series;
  private final FutureTask<Boolean> lastSave = new FutureTask<>(this::save, true);
  private double savedAt;

  private int timeSteps;
  private double reference;
  private @Nullable BadInputException unsaved;

  /** Takes the step after which the files go on, or null to begin them. */
  Recorder(Runner.Job job, Checkpoint.@Nullable Position after, Interruption interruption) {
    this.job = job;
    this.interruption = interruption;
    FlowCase flowCase = job.flowCase();
    timeSteps = after == null ? 0 : after.timeStepsEnded();
    history = new History(job.folder().history(), job.clock(), flowCase, after);
    series =
        flowCase.timing().isEmpty()
            ? null
            : new TimeSeries(job.folder().path(), flowCase, timeSteps);
    savedAt = job.clock().seconds();
  }

  @Override
  public boolean onStep(Step step, double densityResidual, Coefficients forces) {
    history.add(step, densityResidual, forces.total(), job.solver().freestream().alpha());
    job.log().step(step, forces.total(), job.solver().openings());
    if (job.clock().seconds() - savedAt >= job.flowCase().checkpointing().interval()) {
      Heap.clearIfLarge();
      save();
      Heap.clearIfLarge();
    }
    if (reference == 0) {
      Heap.clearIfLarge();
      reference = step.residual() * Math.pow(10, step.residualDrop());
    }
    return !interruption.requested();
  }

  @Override
  public void onTimeStep(TimeLevel level, Supplier<FlowSolution> flow) {
    timeSteps = level.number();
    Objects.requireNonNull(series).add(level, flow);
  }

  /** Saves on another thread, while the caller writes its results and leaves the solver alone. */
  void beginLastSave() {
    new Thread(lastSave, "checkpoint").start();
  }

  void awaitLastSave() {
    try {
      lastSave.get();
    } catch (ExecutionException e) {
      throw new IllegalStateException("the last checkpoint failed", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A failure stops nothing: by the next checkpoint there may be room again. */
  private void save() {
    try {
      job.solver().checkpoint().write(job.folder().checkpoint());
      unsaved = null;
    } catch (IOException e) {
      boolean told = unsaved != null;
      unsaved = FileTrouble.writing(job.folder().checkpoint(), e);
      if (!told) {
        job.log().warn(unsaved.getMessage() + ". Any earlier checkpoint is kept as it was.");
      }
    }
    savedAt = job.clock().seconds();
  }

  /** Throws the reason, if the last checkpoint could not be written. */
  void requireSaved() {
    if (unsaved != null) {
      throw unsaved;
    }
  }

  Summary.Recorded recorded() {
    return new Summary.Recorded(
        timeSteps,
        reference,
        history.secondsBefore(),
        history.rows(),
        series == null ? NumberRows.NONE : series.rows());
  }

  @Override
  public void close() {
    try (history) {
      if (series != null) {
        series.close();
      }
    }
  }
}
