package dev.burnish.app.run;

import dev.burnish.app.design.DesignResult;
import dev.burnish.app.design.DesignTable;
import dev.burnish.app.design.OptimizedShape;
import dev.burnish.app.options.StartOptions;
import dev.burnish.app.report.DesignSection;
import dev.burnish.app.results.EarlierResults;
import dev.burnish.app.results.ResultFile;
import dev.burnish.app.results.ResultFolder;
import dev.burnish.app.results.RunResult;
import dev.burnish.app.results.Summary;
import dev.burnish.app.terminal.Clock;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.Digits;
import dev.burnish.app.terminal.Remarks;
import dev.burnish.core.Stack;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.design.DesignFile;
import dev.burnish.flow.design.Optimization;
import dev.burnish.flow.design.Optimization.End;
import dev.burnish.flow.design.Optimization.Memory;
import dev.burnish.flow.design.Problem;
import dev.burnish.flow.design.SolvedFlows;
import dev.burnish.flow.design.Trial;
import dev.burnish.mesh.Mesh;
import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tries designs until the search ends, and then solves the best as a run of its own. */
public final class DesignRun {
  private static final Set<ResultFile> OWN =
      EnumSet.range(ResultFile.DESIGN_STATE, ResultFile.OPTIMIZED_MESH);
  private static final String ADVICE = "Leave out --restart to begin anew";

  private final Problem problem;
  private final Stack stack;
  private final Runner runner;
  private final ResultFolder folder;
  private final Console console;
  private final Clock clock = Clock.ofProcess();
  private final Path stateFile;
  private final String fingerprint;
  private final SolvedFlows flows;
  private int current;

  public DesignRun(
      Problem problem, Stack stack, Runner runner, ResultFolder folder, Console console) {
    this.problem = problem;
    this.stack = stack;
    this.runner = runner;
    this.folder = folder;
    this.console = console;
    stateFile = ResultFile.DESIGN_STATE.in(folder.path());
    fingerprint = DesignFile.fingerprint(problem, stack);
    flows = new SolvedFlows(problem, stack, runner.processor(), this::onProgress);
  }

  /** Returns whether it ended by itself, with a converged design that meets the constraints. */
  public boolean run(StartOptions options) {
    FlowCase first = problem.cases().get(0);
    runner.overlays().requireFit(first);
    folder.requireRoom(first.mesh());
    EarlierResults.refuseStrangers(folder.path(), ResultFile.of(first));
    EarlierResults.refuseStrangers(folder.path(), OWN);
    Optimization search = new Optimization(problem, recall(options));
    new RunLog(console, clock, first).introduce(stack, runner.processor());
    makeWay(search.trials().size());

    DesignTable table = new DesignTable(search);
    table.printHeading(console);
    for (current = 0; current < search.trials().size(); current++) {
      table.printRow(console, current);
    }
    for (; search.end().isEmpty(); current++) {
      search.advance(flows);
      if (current < search.trials().size()) {
        // A first design that failed is worth nothing to a later try.
        if (search.base().isPresent()) {
          new DesignFile(fingerprint, false, search.memory()).write(stateFile);
        }
        table.write(folder.path());
        table.printRow(console, current);
      }
    }
    if (search.trials().isEmpty()) {
      console.verdict(false, "Interrupted before the first design was solved.");
      return false;
    }
    return finish(search, table);
  }

  /** An optimisation that was cut short goes on unasked, as hours of work may be in it. */
  private Memory recall(StartOptions options) {
    boolean wanted = options.restart || !options.overwrite;
    if (!wanted || !ResultFile.DESIGN_STATE.isOursIn(folder.path())) {
      return Memory.NONE;
    }
    try {
      DesignFile stored = DesignFile.read(stateFile);
      boolean same = stored.problem().equals(fingerprint);
      if (options.restart && !same) {
        throw new BadInputException(stateFile + " is of another mesh, flow or [design] table");
      }
      return same && (options.restart || !stored.finished()) ? stored.memory() : Memory.NONE;
    } catch (BadInputException e) {
      if (options.restart) {
        throw new BadInputException(e.getMessage() + ". " + ADVICE, e);
      }
      console.labelled("note: ", e.getMessage() + "; beginning anew");
      return Memory.NONE;
    }
  }

  private void makeWay(int designsKept) {
    Set<ResultFile> outdated = ResultFile.ofAnyRun();
    outdated.addAll(OWN);
    if (designsKept > 0) {
      outdated.removeAll(Set.of(ResultFile.DESIGN_STATE, ResultFile.DESIGNS));
      console.labelled("note: ", "going on after " + Digits.counted(designsKept, "design"));
    }
    runner.makeWay(folder, outdated, false).forEach(note -> console.labelled("note: ", note));
  }

  private boolean onProgress(int condition, String solve, double orders) {
    String which = problem.cases().size() > 1 ? ", condition " + (condition + 1) : "";
    console.progress(
        "design " + current + which + ": " + solve + ", " + Digits.fixed(orders, 1) + " orders");
    return !runner.interrupted();
  }

  private boolean finish(Optimization search, DesignTable table) {
    DesignResult result = new DesignResult(search);
    Trial best = result.best();
    Mesh mesh = problem.shapes().meshOf(best.x());
    table.writeWithBest(folder.path());
    List<String> written = OptimizedShape.write(folder.path(), mesh, problem.shapes().walls());

    // Where the first shape failed at a flight condition, that one's run shows why.
    int condition = best.isSolved() ? 0 : best.points().size();
    FlowCase last = problem.cases().get(condition).withMesh(mesh);
    Clock own = Clock.startingNow();
    Summary summary = new Summary(last, stack, runner.processor(), own);
    RunLog log = RunLog.brief(console, own, last);
    log.introduce(stack, runner.processor());
    result.fault().ifPresent(log::warn);
    RunResult run =
        runner.run(
            new Runner.Job(last, new FlowSolver(last, stack, runner.processor()), folder, own, log),
            new Start(null, flows.startOf(last, condition, best.x(), search.base()), List.of()),
            summary,
            console,
            (job, solution) ->
                new Addition(
                    page -> DesignSection.add(page, result, mesh),
                    Map.of("design", result.json(clock.seconds()))));
    boolean ended = result.end() != End.INTERRUPTED && !runner.interrupted();
    if (ended && search.base().isPresent()) {
      new DesignFile(fingerprint, true, search.memory()).write(stateFile);
    }
    boolean good = ended && run.succeeded() && result.fault().isEmpty();
    console.line("");
    console.verdict(good, result.headline());
    if (ended && !run.succeeded()) {
      Remarks.diagnose(run.outcome(), run.worst()).forEach(console::line);
    }
    run.warnings().forEach(console::warning);
    if (search.wasHeldByMesh()) {
      console.line("The mesh limited some steps. A new mesh of this shape may let it change more.");
    }
    result.advice().ifPresent(console::line);
    console.line("Design " + search.best() + " is in " + String.join(" and ", written) + ".");
    console.line(
        "Results are in " + folder.path() + "; open " + ResultFile.REPORT.fileName + " there.");
    return good;
  }
}
