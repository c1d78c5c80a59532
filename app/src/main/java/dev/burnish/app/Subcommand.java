package dev.burnish.app;

import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that prints to a console and ends with a status. */
@SuppressWarnings("NullAway.Init") // Picocli sets the field.
abstract class Subcommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  abstract int run(Console console);

  @Override
  public final Integer call() {
    return run(new Console(spec.commandLine().getOut()));
  }

  final Team team() {
    return ((Main) spec.root().userObject()).team;
  }
}
