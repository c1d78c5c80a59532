package dev.burnish.app.run;

import dev.burnish.app.options.RunOptions;
import dev.burnish.app.options.StartOptions;
import dev.burnish.app.results.CsvFile;
import dev.burnish.app.results.EarlierResults;
import dev.burnish.app.results.FolderLock;
import dev.burnish.app.results.History;
import dev.burnish.app.results.ResultFile;
import dev.burnish.app.results.ResultFolder;
import dev.burnish.app.results.SmootherAccount;
import dev.burnish.app.results.Summary;
import dev.burnish.app.terminal.Clock;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.Digits;
import dev.burnish.app.terminal.ExitStatus;
import dev.burnish.core.Outcome;
import dev.burnish.core.Stack;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Ranks;
import dev.burnish.spi.Residual;
import java.util.EnumSet;
import java.util.List;

/** Solves a residual plugin that is no flow, and writes its summary, its history and its state. */
public final class EquationsRun {

  private final Stack stack;
  private final Console console;
  private final Clock clock = Clock.ofProcess();

  public EquationsRun(Stack stack, Console console) {
    this.stack = stack;
    this.console = console;
  }

  /** Returns the exit status. */
  @SuppressWarnings("try")
  public // The lock is only held.
  int run(RunOptions options, StartOptions start) {
    if (start.restart || start.start != null) {
      throw new BadInputException(
          "--restart and --start need a flow, and this case names another residual");
    }
    ResultFolder folder = new ResultFolder(options.folder());
    try (FolderLock lock = new FolderLock(folder.path());
        Processor processor = options.startProcessor(Ranks.alone());
        Interruption interruption = new Interruption(console)) {
      Residual residual = stack.createResidual(processor);
      EarlierResults.refuseStrangers(
          folder.path(), EnumSet.of(ResultFile.SUMMARY, ResultFile.HISTORY, ResultFile.STATE));
      List<String> notes =
          EarlierResults.clear(folder.path(), ResultFile.ofAnyRun(), start.overwrite);
      notes.forEach(note -> console.labelled("note: ", note));
      double[] state = residual.initialState();
      Outcome outcome = solve(residual, state, folder, interruption);
      writeState(residual.layout(), state, folder);
      folder.writeSummary(
          Summary.ofEquations(
              outcome, residual.layout().globalVertices(), notes, stack, processor, clock));
      conclude(outcome, folder);
      return outcome.succeeded() ? ExitStatus.SUCCESS : ExitStatus.NOT_CONVERGED;
    }
  }

  private Outcome solve(
      Residual residual, double[] state, ResultFolder folder, Interruption interruption) {
    console.line(" step  seconds  orders       cfl  length  vectors");
    try (History history = new History(folder.history(), clock)) {
      return stack.solve(
          residual,
          state,
          (step, w) -> {
            console.line(
                Progress.row(step, clock.seconds()) + (step.accepted() ? "" : "  rejected"));
            history.add(step);
            return !interruption.requested();
          });
    }
  }

  private static void writeState(Layout layout, double[] state, ResultFolder folder) {
    int n = layout.blockSize();
    StringBuilder header = new StringBuilder("vertex");
    for (int k = 0; k < n; k++) {
      header.append(",w").append(k);
    }
    CsvFile.replace(
        ResultFile.STATE.in(folder.path()),
        header.toString(),
        csv -> {
          Object[] row = new Object[n + 1];
          for (int v = 0; v < layout.vertices(); v++) {
            row[0] = layout.globalId(v);
            for (int k = 0; k < n; k++) {
              row[k + 1] = state[v * n + k];
            }
            csv.row(row);
          }
        });
  }

  private void conclude(Outcome outcome, ResultFolder folder) {
    outcome.warnings().forEach(console::warning);
    console.verdict(
        outcome.succeeded(),
        "%s: %s orders in %d steps. The results are in %s"
            .formatted(
                Summary.status(outcome.reason()),
                Digits.fixed(outcome.residualDrop(), 1),
                outcome.steps(),
                folder.path()));
    SmootherAccount.sentence(outcome).ifPresent(console::line);
    if (!outcome.succeeded()) {
      console.format(
          "The largest residual is in equation %d of vertex %d. The steps were held back by %s.",
          outcome.worst().equation(), outcome.worst().vertex(), outcome.limiter());
    }
  }
}
