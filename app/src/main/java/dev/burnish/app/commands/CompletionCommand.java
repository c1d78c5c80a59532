package dev.burnish.app.commands;

import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.ExitStatus;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints a script that completes commands, flags and file names. */
@Command(
    name = "completion",
    description = "Print the completion script for Bash and Zsh.",
    footer = {"", "Example:", "  source <(burnish completion)"})
public final class CompletionCommand extends Subcommand {
  @Override
  int run(Console console) {
    console.line(AutoComplete.bash("burnish", spec.root().commandLine()));
    return ExitStatus.SUCCESS;
  }
}
