package dev.burnish.benchmarks;

import dev.burnish.spi.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code benchmarks/run} command. */
@Command(
    name = "benchmarks/run",
    description = "Measures Burnish against its targets.",
    subcommands = {
      SweepCommand.class,
      SystemsCommand.class,
      CasesCommand.class,
      VerifyCommand.class,
      PaperCommand.class,
      Su2CasesCommand.class,
      PolarsCommand.class,
      PeerCommand.class,
      KernelsCommand.class,
      SizeCommand.class,
      RanksCommand.class,
      TrafficCommand.class
    },
    subcommandsRepeatable = true,
    footer = {"", "Exit status: 0 every target met, 2 bad input, 3 a target missed, 1 a bug."})
public final class Main {
  static final int MET = 0;
  static final int BAD_INPUT = 2;
  static final int MISSED = 3;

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
