package dev.burnish.app;

import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.spi.Factory;
import dev.burnish.spi.Option;
import dev.burnish.spi.Slot;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;

/** Lists what a {@code [solver]} table can name. */
@Command(name = "plugins", description = "List every component, with its options and defaults.")
final class PluginsCommand extends Subcommand {
  @Override
  int run(Console console) {
    console.line("solver");
    console.line("    preset = \"default\"");
    console.line("        One of " + String.join(", ", Stack.presets()) + ".");
    Stack.options().forEach(option -> describe(option, console));
    for (Map.Entry<String, List<Factory<?, ?>>> kind : Plugins.discover().catalogue().entrySet()) {
      for (Factory<?, ?> factory : kind.getValue()) {
        console.format("\n%s \"%s\": %s", kind.getKey(), factory.name(), factory.description());
        factory.options().forEach(option -> describe(option, console));
        for (Slot<?, ?> slot : factory.slots()) {
          console.format(
              "    %s.type = \"%s\"\n        %s", slot.key(), slot.fallback(), slot.help());
        }
      }
    }
    return Main.SUCCESS;
  }

  private static void describe(Option<?> option, Console console) {
    Object fallback =
        option.fallback() instanceof String word ? '"' + word + '"' : option.fallback();
    console.format(
        "    %s = %s\n        %s Must be %s.",
        option.key(), fallback, option.help(), option.expected());
  }
}
