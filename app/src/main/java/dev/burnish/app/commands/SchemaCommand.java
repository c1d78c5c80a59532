package dev.burnish.app.commands;

import dev.burnish.app.options.PluginOptions;
import dev.burnish.app.results.Json;
import dev.burnish.app.schema.CaseSchema;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints what editors need to complete and check a case. */
@Command(
    name = "schema",
    description = "Print the JSON Schema of a case, for editors.",
    footer = {"", "Example:", "  burnish schema --plugins my-plugins > case.schema.json"})
public final class SchemaCommand extends Subcommand {
  @Mixin PluginOptions plugins = new PluginOptions();

  @Override
  int run(Console console) {
    Json.of(CaseSchema.of(plugins.load())).lines().forEach(console::line);
    return ExitStatus.SUCCESS;
  }
}
