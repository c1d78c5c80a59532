package dev.burnish.app;

import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Solves one case and writes its results. */
@Command(name = "run", description = "Solve a case, and write its results.", sortOptions = false)
final class RunCommand extends Subcommand {
  @Mixin RunOptions options = new RunOptions();

  @Override
  int run(Console console) {
    CaseFile caseFile = options.readCase();
    Stack stack = caseFile.stack(Plugins.discover());
    FlowCase flowCase = caseFile.load();
    ResultFolder folder = new ResultFolder(options.folder());
    try (Runner runner = new Runner(options, console)) {
      RunResult result = runner.run(flowCase, stack, folder, Clock.ofProcess());
      return result.succeeded() ? Main.SUCCESS : Main.NOT_CONVERGED;
    }
  }
}
