package dev.burnish.app.commands;

import dev.burnish.app.run.Processes;
import dev.burnish.app.terminal.Console;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that prints to a console and ends with a status. */
@SuppressWarnings("NullAway.Init")
public // Picocli sets the field.
abstract class Subcommand implements Callable<Integer> {
  /** The command that all others lie under. */
  public interface Root {
    Processes processes();
  }

  @Spec CommandSpec spec;

  abstract int run(Console console);

  @Override
  public final Integer call() {
    return run(new Console(spec.commandLine().getOut()));
  }

  final Processes processes() {
    return ((Root) spec.root().userObject()).processes();
  }
}
