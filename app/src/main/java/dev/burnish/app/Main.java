package dev.burnish.app;

import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Ranks;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code burnish} command. */
@Command(
    name = "burnish",
    versionProvider = Version.class,
    description = "Solves compressible flow by residual-smoothed Newton continuation.",
    footer = {
      "",
      "Examples:",
      "  burnish run examples/transonic-airfoil.toml",
      "  burnish polar naca2412 --mach 0.2 --reynolds 6e6 --alpha=-4:14:2",
      "  burnish run --help",
      "",
      "Exit status: 0 converged, 2 bad input, 3 not converged, 1 a bug in Burnish."
    })
public final class Main {
  static final int SUCCESS = 0;
  static final int OUR_BUG = 1;
  static final int BAD_INPUT = 2;
  static final int NOT_CONVERGED = 3;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  final Team team;

  private Main(Team team) {
    this.team = team;
  }

  /** Runs a command, and exits with its status. */
  public static void main(String[] arguments) throws InterruptedException {
    // Guice calls each provider once, so generating bytecode for the calls only costs time.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    Thread rehearsal = new Thread(new Rehearsal(arguments));
    rehearsal.start();
    Team team = Team.join();
    CommandLine command = team.ranks.leads() ? commandLine(team, arguments) : null;
    // Two threads that initialise the same classes at once can deadlock.
    rehearsal.join();
    int status = command == null ? team.follow() : execute(command, arguments);
    team.leave(status);
    Interruption.exit(status);
  }

  static CommandLine commandLine() {
    return commandLine(new Team(Ranks.alone()));
  }

  /** Each command takes milliseconds to describe, so a run is spared the others. */
  private static CommandLine commandLine(Team team, String... arguments) {
    CommandLine root = new CommandLine(new Main(team)).addSubcommand(RunCommand.class);
    if (arguments.length == 0 || !arguments[0].equals("run")) {
      root.addSubcommand(PolarCommand.class)
          .addSubcommand(CompareCommand.class)
          .addSubcommand(CheckCommand.class)
          .addSubcommand(ConvertCaseCommand.class)
          .addSubcommand(PartitionCommand.class)
          .addSubcommand(LinesCommand.class)
          .addSubcommand(MeshCommand.class)
          .addSubcommand(PluginsCommand.class)
          .addSubcommand(CompletionCommand.class);
    }
    return root.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((mistake, unused) -> explain(mistake))
        .setExecutionExceptionHandler((failure, command, unused) -> explain(failure, command));
  }

  static int execute(CommandLine command, String... arguments) {
    try {
      int status = command.execute(arguments);
      if (hasLostOutput(command)) {
        new Console(command.getErr()).line("error: standard output cannot be written");
        return status == SUCCESS ? BAD_INPUT : status;
      }
      return status;
    } catch (Error failure) {
      return explain(failure, command);
    }
  }

  /** Printers only remember that they failed, and picocli's does not hear it from the system's. */
  private static boolean hasLostOutput(CommandLine command) {
    return command.getOut().checkError() || System.out.checkError();
  }

  private static int explain(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    Console errors = new Console(command.getErr());
    errors.line("error: " + mistake.getMessage());
    if (!command.getSubcommands().isEmpty()) {
      command.usage(command.getErr());
    } else {
      UnmatchedArgumentException.printSuggestions(mistake, command.getErr());
      errors.line("See: " + command.getCommandSpec().qualifiedName() + " --help");
    }
    return BAD_INPUT;
  }

  private static int explain(Throwable failure, CommandLine command) {
    return explain(failure, command.getErr(), "");
  }

  /** Takes words that say where it happened, and returns the exit status. */
  static int explain(Throwable failure, PrintWriter writer, String place) {
    Console errors = new Console(writer);
    // Guice and futures wrap what a component throws.
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException) {
        errors.line("error: " + place + cause.getMessage());
        return BAD_INPUT;
      }
      if (cause instanceof OutOfMemoryError) {
        errors.format(
            "error: %sout of memory; Java may use %s here. `burnish check` tells what a case needs,"
                + " and BURNISH_JAVA_OPTS=-Xmx16g, for one, sets the limit.",
            place, Console.bytes(Runtime.getRuntime().maxMemory()));
        return BAD_INPUT;
      }
    }
    errors.line(
        place + "This is a bug in Burnish. Please report it, with the case and these lines:");
    failure.printStackTrace(writer);
    writer.flush();
    return OUR_BUG;
  }
}
