package dev.burnish.app.commands;

import dev.burnish.app.options.PluginOptions;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.ExitStatus;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists what a {@code [solver]} table can name. */
@Command(
    name = "plugins",
    description = "List every component, with its options and defaults.",
    footer = {"", "Example:", "  burnish plugins --plugins my-plugins"})
public final class PluginsCommand extends Subcommand {
  @Mixin PluginOptions plugins = new PluginOptions();

  @Option(names = "--markdown", description = "Write a page of Markdown, with the presets too.")
  boolean markdown;

  @Override
  int run(Console console) {
    Catalogue catalogue = new Catalogue(plugins.load());
    if (markdown) {
      ReferencePage.of(catalogue).forEach(console::line);
      return ExitStatus.SUCCESS;
    }
    console.line("solver");
    list(catalogue.solverKeys(), console);
    for (var kind : catalogue.components().entrySet()) {
      for (Catalogue.Component component : kind.getValue()) {
        console.format("\n%s \"%s\": %s", kind.getKey(), component.name(), component.description());
        list(component.keys(), console);
      }
    }
    return ExitStatus.SUCCESS;
  }

  private static void list(List<Catalogue.Key> keys, Console console) {
    for (Catalogue.Key key : keys) {
      console.format(
          "    %s = %s\n        %s Must be %s.",
          key.name(), key.fallback(), key.help(), key.expected());
    }
  }
}
