package dev.burnish.app.run;

import dev.burnish.app.results.PolarPoint;
import dev.burnish.app.results.ResultFolder;
import dev.burnish.app.results.RunResult;
import dev.burnish.app.results.Summary;
import dev.burnish.app.terminal.Clock;
import dev.burnish.app.terminal.Console;
import dev.burnish.core.Stack;
import dev.burnish.flow.Accuracy;
import dev.burnish.flow.Checkpoint;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.FlowState;
import dev.burnish.spi.BadInputException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves the points of a polar in turn, each into a subfolder and from its converged neighbours.
 */
public final class Sweep {
  private final Runner runner;
  private final Stack stack;
  private final Path folder;
  private final Console console;
  private final boolean resumes;
  private final List<PolarPoint> converged = new ArrayList<>();
  private Optional<Barring> barring = Optional.empty();
  private @Nullable PolarPoint lastPoint;
  private @Nullable FlowSolver lastSolver;

  public Sweep(Runner runner, Stack stack, Path folder, Console console, boolean resumes) {
    this.runner = runner;
    this.stack = stack;
    this.folder = folder;
    this.console = console;
    this.resumes = resumes;
  }

  /** Gives each point error bars. All points share one mesh, so none is refined. */
  public void estimate(Accuracy accuracy) {
    barring = Optional.of(new Barring(accuracy, stack, runner, console));
    if (!accuracy.targets().isEmpty()) {
      console.labelled("note: ", "a polar has error bars, but refines no mesh; `burnish run` does");
    }
  }

  public RunResult solve(PolarPoint point, FlowCase flowCase) {
    Clock clock = Clock.startingNow();
    FlowSolver solver = solverFor(point, flowCase);
    ResultFolder subfolder = new ResultFolder(folder.resolve(point.name()));
    RunLog log = RunLog.brief(console, clock, flowCase);
    log.introduce(stack, runner.processor());
    Runner.Job job = new Runner.Job(flowCase, solver, subfolder, clock, log);
    Start start = resumes ? resumed(job, point) : null;
    if (start == null) {
      start = fromNeighbours(point, flowCase);
    }
    RunResult result = start.flows().isEmpty() ? run(job, start) : runOrRetry(job, start, point);
    if (result.succeeded()) {
      converged.add(point);
    }
    return result;
  }

  /** A fault that has nothing to do with the start comes again in the second try. */
  private RunResult runOrRetry(Runner.Job job, Start start, PolarPoint point) {
    String failure;
    try {
      RunResult result = run(job, start);
      if (result.succeeded() || runner.interrupted()) {
        return result;
      }
      failure = result.status();
    } catch (BadInputException e) {
      failure = e.getMessage();
    }
    String note = point.name() + " failed from another flow (" + failure + ")";
    console.labelled("note: ", note + "; trying the freestream");
    return run(job, Start.FREESTREAM.after(note));
  }

  private RunResult run(Runner.Job job, Start start) {
    Summary summary = new Summary(job.flowCase(), stack, runner.processor(), job.clock());
    return runner.run(
        job,
        start,
        summary,
        new Console(new PrintWriter(Writer.nullWriter())),
        (same, flow) -> barring.map(bars -> bars.after(job, flow)).orElse(Addition.NONE));
  }

  private FlowSolver solverFor(PolarPoint point, FlowCase flowCase) {
    FlowSolver solver =
        lastSolver != null
                && barring.isEmpty()
                && lastPoint != null
                && point.differsOnlyInAngle(lastPoint)
            ? lastSolver.atAlpha(flowCase.freestream().alpha())
            : null;
    // Only one discretisation need fit in memory.
    lastSolver = null;
    lastSolver = solver != null ? solver : new FlowSolver(flowCase, stack, runner.processor());
    lastPoint = point;
    return lastSolver;
  }

  /** A point that had converged takes no step, and only writes its results again. */
  private @Nullable Start resumed(Runner.Job job, PolarPoint point) {
    Path file = job.folder().checkpoint();
    if (!Files.exists(file)) {
      return null;
    }
    try {
      Checkpoint checkpoint = Checkpoint.read(file);
      if (!job.solver().differences(checkpoint).isEmpty()) {
        return null;
      }
      for (String note : job.solver().notesOn(checkpoint)) {
        console.labelled("note: ", point.name() + ": " + note);
      }
      return Start.resuming(checkpoint, job.solver(), runner.processor());
    } catch (BadInputException e) {
      job.log().warn(e.getMessage() + "; solving that point again");
      return null;
    }
  }

  private Start fromNeighbours(PolarPoint point, FlowCase flowCase) {
    List<FlowState> flows = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (PolarPoint neighbour : point.neighbours(converged)) {
      flows.add(Checkpoint.read(folder.resolve(neighbour.name()).resolve(Checkpoint.FILE)).flow());
      names.add(neighbour.name());
    }
    return flows.isEmpty()
        ? Start.named(flowCase)
        : new Start(null, flows, List.of("starting from " + String.join(", ", names)));
  }
}
