package dev.burnish.app.run;

import com.google.common.collect.ImmutableMap;
import dev.burnish.app.options.StartOptions;
import dev.burnish.app.results.EarlierResults;
import dev.burnish.app.results.Figure;
import dev.burnish.app.results.ResultFile;
import dev.burnish.app.results.ResultFolder;
import dev.burnish.app.results.Summary;
import dev.burnish.app.terminal.Clock;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.Digits;
import dev.burnish.core.Stack;
import dev.burnish.flow.Accuracy;
import dev.burnish.flow.Checkpoint;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.MeshError;
import dev.burnish.flow.accuracy.RefinementFile;
import dev.burnish.flow.accuracy.Round;
import dev.burnish.flow.estimates.Room;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.spi.BadInputException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Solves a case with error bars, and on ever better meshes until those meet its targets. */
public final class AccuracyRun {
  private static final Set<ResultFile> OWN =
      EnumSet.of(ResultFile.REFINEMENT_STATE, ResultFile.REFINED_MESH);

  private final Accuracy accuracy;
  private final FlowCase first;
  private final Stack stack;
  private final Runner runner;
  private final ResultFolder folder;
  private final Console console;
  private final StartOptions options;
  private final Barring barring;
  private final Clock clock = Clock.ofProcess();
  private final Rounds rounds = new Rounds();
  private Addition.Maker before = (job, flow) -> Addition.NONE;
  private boolean barred;
  private boolean met;

  /** The mesh that follows the one under way, once that has its bars. */
  private MeshError.@Nullable Next next;

  /** The last mesh that has bars, to go back to. */
  private @Nullable Solved last;

  /** Why no mesh follows, though the targets are not met. */
  private String limit = "";

  private record Solved(FlowCase flowCase, Checkpoint checkpoint, MeshError error) {}

  public AccuracyRun(
      Accuracy accuracy,
      FlowCase first,
      Stack stack,
      Runner runner,
      ResultFolder folder,
      Console console,
      StartOptions options) {
    this.accuracy = accuracy;
    this.first = first;
    this.stack = stack;
    this.runner = runner;
    this.folder = folder;
    this.console = console;
    this.options = options;
    barring = new Barring(accuracy, stack, runner, console);
  }

  /** Returns whether the flow has converged, with bars that meet any targets. */
  public boolean run() {
    return run(before);
  }

  /** Does the same, with other work on each flow before its bars. */
  boolean run(Addition.Maker work) {
    before = work;
    if (accuracy.targets().isEmpty()) {
      return Figure.DRAG_ERROR.isIn(
          runner.run(
              first,
              stack,
              folder,
              clock,
              (job, flow) -> work.after(job, flow).and(barring.after(job, flow))));
    }
    EarlierResults.refuseStrangers(folder.path(), OWN);
    begin();
    while (next != null) {
      solveNext(next);
    }
    if (barred) {
      console.line("");
      console.verdict(
          met, met ? "The accuracy is met" + onMesh() : "The accuracy is not met" + onMesh());
      console.line("That mesh is in " + ResultFile.REFINED_MESH.in(folder.path()) + ".");
    }
    return met;
  }

  private String onMesh() {
    return ", on mesh %d of %s vertices."
        .formatted(
            rounds.all.size(), Digits.grouped(rounds.all.get(rounds.all.size() - 1).vertices()));
  }

  private void begin() {
    Optional<RefinementFile> kept = recall();
    if (kept.isEmpty()) {
      runner.run(first, stack, folder, clock, this::afterFirst);
      return;
    }
    rounds.all.addAll(kept.get().rounds());
    FlowCase flowCase = kept.get().next().flowCase();
    console.labelled(
        "note: ", "going on with mesh " + (rounds.all.size() + 1) + " of the refinement");
    Runner.Job job = job(flowCase, true);
    Start start =
        Start.ownCheckpoint(job.solver(), folder, runner.processor())
            .orElse(new Start(null, List.of(kept.get().next().start()), List.of()));
    solve(job, start, this::after);
  }

  /** A refinement that was killed goes on unasked, as hours of work may be in it. */
  private Optional<RefinementFile> recall() {
    boolean killed = !options.overwrite && !ResultFile.SUMMARY.isOursIn(folder.path());
    if (!(options.restart || killed) || !ResultFile.REFINEMENT_STATE.isOursIn(folder.path())) {
      return Optional.empty();
    }
    try {
      return RefinementFile.read(ResultFile.REFINEMENT_STATE.in(folder.path()), first, stack);
    } catch (BadInputException e) {
      if (options.restart) {
        throw new BadInputException(e.getMessage() + ". Leave out --restart to begin anew", e);
      }
      console.labelled("note: ", e.getMessage() + "; beginning anew");
      return Optional.empty();
    }
  }

  private void solveNext(MeshError.Next mesh) {
    next = null;
    barred = false;
    // They are of the last round, and all that a restart needs of it is in the refinement's file.
    EarlierResults.clear(folder.path(), ResultFile.ofAnyRun(), true);
    try {
      solve(
          job(mesh.flowCase(), false),
          new Start(null, List.of(mesh.start()), List.of()),
          this::after);
    } catch (RuntimeException | OutOfMemoryError failure) {
      Barring.requireLackOfMemory(failure);
      limit = "memory ran out on the next mesh. " + Barring.moreMemory();
    }
    if (!barred && !limit.isEmpty() && last != null) {
      Solved best = last;
      next = null;
      EarlierResults.clear(folder.path(), ResultFile.ofAnyRun(), true);
      solve(
          job(best.flowCase, false),
          new Start(null, List.of(best.checkpoint.flow()), List.of()),
          (job, flow) -> before.after(job, flow).and(ending(job, flow, best.error)));
    }
  }

  private Runner.Job job(FlowCase flowCase, boolean introduced) {
    RunLog log = new RunLog(console, clock, flowCase);
    if (introduced) {
      log.introduce(stack, runner.processor());
    } else {
      log.aimAsIn(stack);
    }
    return new Runner.Job(
        flowCase, new FlowSolver(flowCase, stack, runner.processor()), folder, clock, log);
  }

  private void solve(Runner.Job job, Start start, Addition.Maker more) {
    runner.run(
        job, start, new Summary(job.flowCase(), stack, runner.processor(), clock), console, more);
  }

  private Addition afterFirst(Runner.Job job, FlowSolution flow) {
    runner.makeWay(folder, OWN, false).forEach(note -> console.labelled("note: ", note));
    return after(job, flow);
  }

  private Addition after(Runner.Job job, FlowSolution flow) {
    Addition other = before.after(job, flow);
    Checkpoint checkpoint = job.solver().checkpoint();
    Optional<MeshError> found = barring.find(job, flow);
    if (found.isEmpty()) {
      if (last == null || runner.interrupted()) {
        return other;
      }
      limit =
          flow.outcome().converged()
              ? "memory ran out on the next mesh. " + Barring.moreMemory()
              : "the flow did not converge on the next mesh, of "
                  + Digits.grouped(flow.mesh().vertices())
                  + " vertices";
      return Addition.INTERIM;
    }
    MeshError error = found.get();
    last = new Solved(job.flowCase(), checkpoint, error);
    rounds.all.add(Round.of(job.flowCase().mesh(), error));
    console.line(rounds.lastLine());
    met = error.excess() <= 1;
    return !met && refines(job.flowCase(), error)
        ? Addition.INTERIM
        : other.and(ending(job, flow, error));
  }

  /** Makes and saves the next mesh, or says why there is none. */
  private boolean refines(FlowCase flowCase, MeshError error) {
    long room = new Room(flowCase, stack, runner.processor().ranks().count()).largestMesh();
    console.progress("refining the mesh");
    try {
      next =
          error
              .refined(rounds.all.size() - 1, Math.min(room, accuracy.mostVertices()))
              .orElse(null);
    } catch (OutOfMemoryError e) {
      room = 0;
    }
    if (next == null) {
      limit =
          room < accuracy.mostVertices()
              ? "a finer mesh would not fit in memory. " + Barring.moreMemory()
              : "accuracy.max_vertices allows no more than "
                  + Digits.grouped(accuracy.mostVertices())
                  + " vertices";
      return false;
    }
    new RefinementFile(rounds.all, next)
        .write(ResultFile.REFINEMENT_STATE.in(folder.path()), first, stack);
    return true;
  }

  private Addition ending(Runner.Job job, FlowSolution flow, MeshError error) {
    barred = true;
    Su2Writer.write(
        ResultFile.REFINED_MESH.in(folder.path()), job.flowCase().mesh(), "Refined by Burnish");
    if (!met) {
      job.log()
          .warn(
              "the error bar is %s times its target, and %s"
                  .formatted(Digits.general(error.excess(), 3), limit));
    }
    Map<String, Object> summary = ImmutableMap.of("accuracy_met", met, "meshes", rounds.json());
    return Barring.shown(job, flow, error, rounds.table()).and(new Addition(page -> {}, summary));
  }
}
