package dev.burnish.app;

import dev.burnish.core.Stack;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.TimeLevel;
import dev.burnish.rans.Coefficients;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Step;
import java.util.Objects;
import java.util.function.Supplier;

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
    RunLog log = new RunLog(console, clock, flowCase);
    log.introduce(stack, processor);
    Summary summary = new Summary(flowCase, stack, processor, clock);
    FlowSolver solver = new FlowSolver(flowCase, stack, processor);
    summary.lap("setup");
    FlowSolution solution;
    try (History history = folder.begin(clock, flowCase);
        TimeSeries series =
            flowCase.timing().map(t -> new TimeSeries(folder.path(), flowCase, t)).orElse(null)) {
      solution =
          solver.solve(
              new FlowSolver.Listener() {
                @Override
                public boolean onStep(Step step, double densityResidual, Coefficients forces) {
                  history.add(step, densityResidual, forces.total());
                  log.step(step, forces.total());
                  return !interrupted();
                }

                @Override
                public void onTimeStep(TimeLevel level, Supplier<FlowSolution> flow) {
                  summary.timeSteps(level.number());
                  Objects.requireNonNull(series).add(level, flow);
                }
              });
    }
    summary.lap("solve");
    folder.writeFlow(flowCase, solution);
    summary.lap("write");
    RunResult result = new RunResult(summary.of(solution), folder.history());
    HtmlReport.write(folder.path(), title, result, flowCase, solution);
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
