package dev.burnish.app.commands;

import dev.burnish.app.options.RunOptions;
import dev.burnish.app.options.StartOptions;
import dev.burnish.app.results.ResultFolder;
import dev.burnish.app.run.AccuracyRun;
import dev.burnish.app.run.EquationsRun;
import dev.burnish.app.run.GradientsRun;
import dev.burnish.app.run.Processes;
import dev.burnish.app.run.Runner;
import dev.burnish.app.run.Start;
import dev.burnish.app.terminal.Clock;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.ExitStatus;
import dev.burnish.core.Stack;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.EquationsCase;
import dev.burnish.flow.FlowCase;
import dev.burnish.spi.BadInputException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Solves one case and writes its results. */
@Command(
    name = "run",
    description = "Solve a case, and write its results.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  burnish run examples/transonic-airfoil.toml",
      "  burnish run wing.cfg --out cruise --set flow.target_cl=0.5",
      "  burnish run wing.cfg --out cruise --set flow.target_cl=0.5 --restart",
      "  burnish run fine.toml --start coarse.out"
    })
public final class RunCommand extends Subcommand {
  @Mixin RunOptions options = new RunOptions();
  @Mixin StartOptions startOptions = new StartOptions();

  @Override
  int run(Console console) {
    CaseFile caseFile;
    try {
      caseFile = options.readCase(startOptions.overrides());
    } catch (BadInputException noFlow) {
      if (options.text != null) {
        throw noFlow;
      }
      // Asking only now spares a flow case a second reading.
      Stack own =
          EquationsCase.read(options.file, options.overridesAnd(List.of()), options.plugins.load())
              .orElseThrow(() -> noFlow);
      if (processes().ranks.count() > 1) {
        throw new BadInputException(
            options.file + ": only a flow can be spread over ranks; run this case without mpirun");
      }
      return new EquationsRun(own, console).run(options, startOptions);
    }
    return solve(caseFile, options, startOptions, console, processes());
  }

  static int solve(
      CaseFile given,
      RunOptions options,
      StartOptions startOptions,
      Console console,
      Processes processes) {
    Stack stack = given.stack(options.plugins.load());
    CaseFile caseFile =
        startOptions.restart ? Start.caseToRestart(given, List.of(options.folder())) : given;
    FlowCase flowCase = caseFile.toRefine().loadToSolve();
    ResultFolder folder = new ResultFolder(options.folder());
    try (Runner runner = new Runner(options, startOptions, folder, console, processes)) {
      Clock clock = Clock.ofProcess();
      Optional<AccuracyRun> barred =
          caseFile
              .accuracy()
              .map(
                  asked ->
                      new AccuracyRun(
                          asked, flowCase, stack, runner, folder, console, startOptions));
      boolean succeeded;
      if (caseFile.gradient().isPresent()) {
        succeeded =
            new GradientsRun(caseFile.gradient().get(), runner, console)
                .run(flowCase, stack, folder, clock, barred);
      } else if (barred.isPresent()) {
        succeeded = barred.get().run();
      } else {
        succeeded = runner.run(flowCase, stack, folder, clock).succeeded();
      }
      return succeeded ? ExitStatus.SUCCESS : ExitStatus.NOT_CONVERGED;
    }
  }
}
