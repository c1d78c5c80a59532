package dev.burnish.app.commands;

import dev.burnish.app.options.RunOptions;
import dev.burnish.app.options.StartOptions;
import dev.burnish.app.results.ResultFolder;
import dev.burnish.app.run.DesignRun;
import dev.burnish.app.run.Runner;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.ExitStatus;
import dev.burnish.core.Stack;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.design.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Changes the shape of a case's walls to lower their drag. */
@Command(
    name = "optimize",
    description = "Shape an airfoil or a wing for least drag, as the case's [design] table asks.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  burnish optimize examples/optimize-airfoil.toml",
      "  burnish optimize wing.toml --set flow.target_cl=0.5 --set design.variables=twist",
      "  burnish optimize wing.toml --set design.max_designs=60 --restart"
    })
public final class OptimizeCommand extends Subcommand {
  @Mixin RunOptions options = new RunOptions();
  @Mixin StartOptions startOptions = new StartOptions();

  @Override
  int run(Console console) {
    CaseFile caseFile = options.readCase(startOptions.overrides());
    Stack stack = caseFile.stack(options.plugins.load());
    Problem problem = Problem.of(caseFile, options.file.toString());
    if (caseFile.accuracy().isPresent()) {
      console.labelled(
          "note: ", "optimize gives no error bars; run the shape that it finds for those");
    }
    ResultFolder folder = new ResultFolder(options.folder());
    try (Runner runner = new Runner(options, startOptions, folder, console, processes())) {
      boolean met = new DesignRun(problem, stack, runner, folder, console).run(startOptions);
      return met ? ExitStatus.SUCCESS : ExitStatus.NOT_CONVERGED;
    }
  }
}
