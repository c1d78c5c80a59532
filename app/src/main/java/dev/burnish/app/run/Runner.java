package dev.burnish.app.run;

import dev.burnish.app.options.RunOptions;
import dev.burnish.app.options.StartOptions;
import dev.burnish.app.overlay.Overlays;
import dev.burnish.app.report.HtmlReport;
import dev.burnish.app.results.EarlierResults;
import dev.burnish.app.results.FolderLock;
import dev.burnish.app.results.ResultFile;
import dev.burnish.app.results.ResultFolder;
import dev.burnish.app.results.RunResult;
import dev.burnish.app.results.Summary;
import dev.burnish.app.sections.SectionFiles;
import dev.burnish.app.sections.Sections;
import dev.burnish.app.terminal.Clock;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.Remarks;
import dev.burnish.core.Outcome;
import dev.burnish.core.Stack;
import dev.burnish.flow.Checkpoint;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.estimates.Heap;
import dev.burnish.spi.Processor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Solves cases into a folder or its subfolders, one after another, on one set of threads and until
 * Ctrl-C.
 */
public final class Runner implements AutoCloseable {
  private final String title;
  private final Overlays overlays;
  private final StartOptions options;
  private final Console console;
  private final FolderLock lock;
  private final Processor processor;
  private final Interruption interruption;

  /** A signal may have reached another rank alone. */
  private boolean stopped;

  /** One solve, and where it is shown and written. */
  record Job(FlowCase flowCase, FlowSolver solver, ResultFolder folder, Clock clock, RunLog log) {}

  public Runner(
      RunOptions run,
      StartOptions options,
      ResultFolder folder,
      Console console,
      Processes processes) {
    title = run.title();
    overlays = Overlays.read(run.report.overlays, run.report.stations);
    this.options = options;
    this.console = console;
    lock = new FolderLock(folder.path());
    processor = processes.enlist(run);
    interruption = new Interruption(console);
  }

  /** Solves a case from the start that it and the flags name. */
  public RunResult run(FlowCase flowCase, Stack stack, ResultFolder folder, Clock clock) {
    return run(flowCase, stack, folder, clock, (job, solution) -> Addition.NONE);
  }

  RunResult run(
      FlowCase flowCase, Stack stack, ResultFolder folder, Clock clock, Addition.Maker more) {
    Summary summary = new Summary(flowCase, stack, processor, clock);
    RunLog log = new RunLog(console, clock, flowCase);
    log.introduce(stack, processor);
    FlowSolver solver = new FlowSolver(flowCase, stack, processor);
    Start start =
        options.restart
            ? Start.restarting(flowCase, solver, folder, processor)
            : Start.named(flowCase);
    return run(new Job(flowCase, solver, folder, clock, log), start, summary, console, more);
  }

  /**
   * Writes every result file, whether or not the solve converges.
   *
   * @param notesTo where the start's notes are shown, besides the summary
   */
  RunResult run(Job job, Start start, Summary summary, Console notesTo) {
    return run(job, start, summary, notesTo, (unused, solution) -> Addition.NONE);
  }

  RunResult run(Job job, Start start, Summary summary, Console notesTo, Addition.Maker more) {
    ResultFolder folder = job.folder();
    Checkpoint resumed = start.checkpoint();
    overlays.requireFit(job.flowCase());
    folder.requireRoom(job.flowCase().mesh());
    List<String> notes = new ArrayList<>(start.notes());
    EarlierResults.refuseStrangers(folder.path(), ResultFile.of(job.flowCase()));
    notes.addAll(makeWay(folder, ResultFile.ofAnyRun(), resumed != null));
    if (resumed != null) {
      folder.reopen();
    }
    for (String note : notes) {
      notesTo.labelled("note: ", note);
    }
    Heap.clearIfLarge();
    summary.lap("setup");
    Recorder recorder =
        new Recorder(job, resumed == null ? null : resumed.position(), interruption);
    FlowSolution solution;
    try (recorder) {
      solution = start.solve(job.solver(), recorder);
    }
    stopped |= solution.outcome().reason() == Outcome.Reason.INTERRUPTED;
    summary.lap("solve");
    Heap.clearIfLarge();
    recorder.beginLastSave();
    try {
      folder.writeFlow(job.flowCase(), solution);
    } finally {
      recorder.awaitLastSave();
    }
    summary.lap("write");
    Addition addition = more.after(job, solution);
    Remarks remarks = Remarks.of(job.flowCase(), solution);
    List<String> warnings = job.log().warningsWith(remarks);
    RunResult result =
        addition.into(summary.result(solution, recorder.recorded(), notes, warnings));
    if (addition.interim()) {
      return result;
    }
    Sections sections = new Sections(job.flowCase(), solution, overlays.stations());
    SectionFiles.write(folder.path(), sections);
    HtmlReport.write(
        folder.path(),
        title,
        result,
        job.flowCase(),
        solution,
        sections,
        overlays,
        addition.section());
    Map<String, Object> json = summary.json(result, solution, recorder.recorded());
    json.putAll(addition.summary());
    folder.writeSummary(json);
    job.log().verdict(solution, remarks, folder.path());
    recorder.requireSaved();
    return result;
  }

  /**
   * Moves a command's earlier results aside, unless they are to be replaced or gone on with, and
   * returns notes that say so.
   */
  public List<String> makeWay(ResultFolder folder, Set<ResultFile> files, boolean goesOn) {
    return goesOn
        ? EarlierResults.goOn(folder.path(), files, options.overwrite)
        : EarlierResults.clear(folder.path(), files, options.overwrite);
  }

  public Overlays overlays() {
    return overlays;
  }

  Processor processor() {
    return processor;
  }

  /** Once this is true, no further run should begin. */
  public boolean interrupted() {
    return stopped || interruption.requested();
  }

  @Override
  public void close() {
    try (lock) {
      interruption.close();
      processor.close();
    }
  }
}
