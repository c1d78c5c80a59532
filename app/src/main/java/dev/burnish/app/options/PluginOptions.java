package dev.burnish.app.options;

import dev.burnish.core.Plugins;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flag of every command that needs to know the components. */
public final class PluginOptions {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Also load the plugins in this folder. May be repeated.")
  public List<Path> folders = new ArrayList<>();

  public Plugins load() {
    Plugins plugins = Plugins.discover();
    for (Path folder : folders) {
      plugins = plugins.withFolder(folder);
    }
    return plugins;
  }
}
