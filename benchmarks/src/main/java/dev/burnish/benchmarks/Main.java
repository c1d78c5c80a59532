package dev.burnish.benchmarks;

import dev.burnish.benchmarks.accuracy.BarsCommand;
import dev.burnish.benchmarks.accuracy.LimitsCommand;
import dev.burnish.benchmarks.accuracy.RefineCommand;
import dev.burnish.benchmarks.design.OptimizeCommand;
import dev.burnish.benchmarks.geometry.OneraM6Command;
import dev.burnish.benchmarks.geometry.ShapesCommand;
import dev.burnish.benchmarks.ranks.RanksCommand;
import dev.burnish.benchmarks.robustness.SweepCommand;
import dev.burnish.benchmarks.robustness.SystemsCommand;
import dev.burnish.benchmarks.smoothing.HardCommand;
import dev.burnish.benchmarks.smoothing.PaperCommand;
import dev.burnish.benchmarks.speed.AdjointCommand;
import dev.burnish.benchmarks.speed.PeerCommand;
import dev.burnish.benchmarks.speed.PolarsCommand;
import dev.burnish.benchmarks.speed.SizeCommand;
import dev.burnish.benchmarks.su2.Su2CasesCommand;
import dev.burnish.benchmarks.su2.Su2CountCommand;
import dev.burnish.benchmarks.transition.TransitionCommand;
import dev.burnish.benchmarks.verification.CasesCommand;
import dev.burnish.benchmarks.verification.VerifyCommand;
import dev.burnish.spi.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code benchmarks/run} command. */
@Command(
    name = "benchmarks/run",
    description = "Measures Burnish's accuracy, robustness and speed.",
    subcommands = {
      SweepCommand.class,
      SystemsCommand.class,
      ShapesCommand.class,
      OneraM6Command.class,
      CasesCommand.class,
      VerifyCommand.class,
      PaperCommand.class,
      Su2CasesCommand.class,
      Su2CountCommand.class,
      PolarsCommand.class,
      TransitionCommand.class,
      PeerCommand.class,
      AdjointCommand.class,
      OptimizeCommand.class,
      BarsCommand.class,
      LimitsCommand.class,
      RefineCommand.class,
      HardCommand.class,
      SizeCommand.class,
      RanksCommand.class
    },
    subcommandsRepeatable = true,
    footer = {"", "Exit status: 2 bad input; 3 a check failed; 1 a bug, or a failure in hard."})
public final class Main {

  static final int BAD_INPUT = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Main() {}

  /** Runs a command, and exits with its status. */
  public static void main(String[] arguments) {
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler((failure, command, unused) -> explain(failure, command));
  }

  private static int explain(Exception failure, CommandLine command) throws Exception {
    if (!(failure instanceof BadInputException)) {
      throw failure;
    }
    command.getErr().println("error: " + failure.getMessage());
    return BAD_INPUT;
  }
}
