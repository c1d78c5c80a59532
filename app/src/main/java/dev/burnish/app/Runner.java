package dev.burnish.app;

import dev.burnish.core.Stack;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.spi.Processor;

/** Solves cases into folders, one after another, on one set of threads and until Ctrl-C. */
final class Runner implements AutoCloseable {
  private final String title;
  private final Console console;
  private final Processor processor;
  private final Interruption interruption;

  Runner(RunOptions options, Console console) {
    title = options.caseName();
    this.console = console;
    processor = options.startProcessor();
    interruption = new Interruption(console);
  }

  /** Writes every result file, whether or not the solve converges. */
  RunResult run(FlowCase flowCase, Stack stack, ResultFolder folder, Clock clock) {
    RunLog log = new RunLog(console, clock);
    log.introduce(flowCase, stack, processor);
    Summary summary = new Summary(flowCase, stack, processor, clock);
    FlowSolver solver = new FlowSolver(flowCase, stack, processor);
    summary.lap("setup");
    FlowSolution solution;
    try (History history = folder.begin(clock)) {
      solution =
          solver.solve(
              (step, densityResidual, coefficients) -> {
                history.add(step, densityResidual, coefficients.total());
                log.step(step, coefficients.total());
                return !interrupted();
              });
    }
    summary.lap("solve");
    folder.writeFlow(flowCase, solution);
    summary.lap("write");
    RunResult result = new RunResult(summary.of(solution), folder.history());
    HtmlReport.write(folder.path(), title, result);
    folder.writeSummary(result.summary());
    log.verdict(solution, folder.path());
    return result;
  }

  /** Once this is true, no further run should begin. */
  boolean interrupted() {
    return interruption.requested();
  }

  @Override
  public void close() {
    interruption.close();
    processor.close();
  }
}
