package dev.burnish.app;

import dev.burnish.core.Plugins;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flag of every command that needs to know the components. */
final class PluginOptions {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Also load the plugins in this folder. May be repeated.")
  List<Path> folders = new ArrayList<>();

  Plugins load() {
    Plugins plugins = Plugins.discover();
    for (Path folder : folders) {
      plugins = plugins.withFolder(folder);
    }
    return plugins;
  }
}
