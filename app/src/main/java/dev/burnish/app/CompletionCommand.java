package dev.burnish.app;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints a script that completes commands, flags and file names. */
@Command(
    name = "completion",
    description = "Print the completion script for Bash and Zsh.",
    footer = {"", "Example:", "  source <(burnish completion)"})
final class CompletionCommand extends Subcommand {
  @Override
  int run(Console console) {
    console.line(AutoComplete.bash("burnish", spec.root().commandLine()));
    return ExitStatus.SUCCESS;
  }
}
