package dev.burnish.app;

import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves one case and writes its results. */
@Command(name = "run", description = "Solve a case, and write its results.", sortOptions = false)
final class RunCommand extends Subcommand {
  private static final int MOST_THREADS = 1024;

  @Parameters(paramLabel = "CASE", description = "A TOML case file.")
  Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where results go. Default: the case's name with .out, in this directory.")
  @Nullable Path out;

  @Mixin CaseOptions caseOptions = new CaseOptions();

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--kernels",
      paramLabel = "vector|scalar",
      description = "Compute with the Vector API, the default, or with plain loops.")
  Kernels kernels = Kernels.best();

  @Override
  int run(Console console) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new BadInputException(
          "--threads must be from 1 to " + MOST_THREADS + ", but is " + threads);
    }
    CaseFile caseFile = caseOptions.read(file);
    Stack stack = caseFile.stack(Plugins.discover());
    FlowCase flowCase = caseFile.load();
    ResultFolder folder = new ResultFolder(out == null ? defaultFolder(file) : out);
    RunLog log = new RunLog(console);
    try (Processor processor = Processor.start(threads, kernels);
        Interruption interruption = new Interruption(console)) {
      log.introduce(flowCase, stack, processor);
      Summary summary = new Summary(flowCase, stack, processor);
      FlowSolver solver = new FlowSolver(flowCase, stack, processor);
      summary.lap("setup");
      FlowSolution solution;
      try (History history = folder.begin()) {
        solution =
            solver.solve(
                (step, densityResidual, coefficients) -> {
                  history.add(step, densityResidual, coefficients.total());
                  log.step(step, coefficients.total());
                  return !interruption.requested();
                });
      }
      summary.lap("solve");
      folder.writeFlow(flowCase, solution);
      summary.lap("write");
      folder.writeSummary(summary.of(solution));
      log.verdict(solution, folder.path());
      return solution.outcome().converged() ? Main.SUCCESS : Main.NOT_CONVERGED;
    }
  }

  /** A file that is just called {@code case} is known by its folder. */
  static Path defaultFolder(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    String name = whole.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
    int depth = whole.getNameCount();
    return Path.of((name.equals("case") && depth > 1 ? whole.getName(depth - 2) : name) + ".out");
  }
}
