package dev.burnish.app;

import dev.burnish.app.commands.CheckCommand;
import dev.burnish.app.commands.CompareCommand;
import dev.burnish.app.commands.CompletionCommand;
import dev.burnish.app.commands.ConvertCaseCommand;
import dev.burnish.app.commands.GradientCommand;
import dev.burnish.app.commands.LinesCommand;
import dev.burnish.app.commands.MeshCommand;
import dev.burnish.app.commands.OptimizeCommand;
import dev.burnish.app.commands.PartitionCommand;
import dev.burnish.app.commands.PluginsCommand;
import dev.burnish.app.commands.PolarCommand;
import dev.burnish.app.commands.RunCommand;
import dev.burnish.app.commands.SchemaCommand;
import dev.burnish.app.commands.Subcommand;
import dev.burnish.app.run.Interruption;
import dev.burnish.app.run.Processes;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.ExitStatus;
import dev.burnish.spi.Ranks;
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
public final class Main implements Subcommand.Root {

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

  private final Processes processes;

  private Main(Processes processes) {
    this.processes = processes;
  }

  @Override
  public Processes processes() {
    return processes;
  }

  /** Runs a command, and exits with its status. */
  public static void main(String[] arguments) {
    // Guice calls each provider once, so generating bytecode for the calls only costs time.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");

    // Python may be a rank of an MPI job, which its Java must not join.
    if (arguments.length == 1 && arguments[0].equals(Session.COMMAND)) {
      new Session(words -> commandLine(new Processes(Ranks.alone()), words)).serve();
    }
    Processes processes = Processes.join();
    int status =
        processes.ranks.leads()
            ? execute(commandLine(processes, arguments), arguments)
            : processes.follow();
    processes.leave(status);
    Interruption.exit(status);
  }

  static CommandLine commandLine() {
    return commandLine(new Processes(Ranks.alone()));
  }

  /** Each command takes milliseconds to describe, so a run is spared the others. */
  private static CommandLine commandLine(Processes processes, String... arguments) {
    CommandLine root = new CommandLine(new Main(processes)).addSubcommand(RunCommand.class);
    if (arguments.length == 0 || !arguments[0].equals("run")) {
      root.addSubcommand(PolarCommand.class)
          .addSubcommand(GradientCommand.class)
          .addSubcommand(OptimizeCommand.class)
          .addSubcommand(CompareCommand.class)
          .addSubcommand(CheckCommand.class)
          .addSubcommand(ConvertCaseCommand.class)
          .addSubcommand(PartitionCommand.class)
          .addSubcommand(LinesCommand.class)
          .addSubcommand(MeshCommand.class)
          .addSubcommand(PluginsCommand.class)
          .addSubcommand(SchemaCommand.class)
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
        return status == ExitStatus.SUCCESS ? ExitStatus.BAD_INPUT : status;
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
    return ExitStatus.BAD_INPUT;
  }

  private static int explain(Throwable failure, CommandLine command) {
    return ExitStatus.explain(failure, command.getErr(), "");
  }
}
