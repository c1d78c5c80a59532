package dev.burnish.core.plugins;

import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Factory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the plugins in a folder, and the libraries beside them. */
public final class PluginFolder {
  private PluginFolder() {}

  public static List<Plugin> load(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          folder
              + (Files.exists(folder)
                  ? " is a file; name the folder that holds the plugin's jar"
                  : ": there is no such plugin folder"));
    }
    List<Plugin> plugins = loadJarsOf(folder);
    for (Path entry : list(folder)) {
      if (Files.isDirectory(entry)) {
        plugins.addAll(loadJarsOf(entry));
      }
    }
    if (plugins.isEmpty()) {
      throw new BadInputException(
          folder
              + " holds no plugin: no jar there provides a factory of dev.burnish.spi, in its"
              + " module-info or in META-INF/services");
    }
    return plugins;
  }

  private static List<Plugin> loadJarsOf(Path folder) {
    List<PluginJar> jars =
        list(folder).stream().filter(PluginFolder::isCode).map(PluginJar::read).toList();
    List<Path> libraries =
        jars.stream().filter(jar -> jar.providers().isEmpty()).map(PluginJar::path).toList();
    List<Plugin> plugins = new ArrayList<>();
    for (PluginJar jar : jars) {
      if (!jar.providers().isEmpty()) {
        for (Factory<?, ?> factory : Isolation.factories(jar, libraries)) {
          plugins.add(Plugin.foreign(factory, jar.path().toString()));
        }
      }
    }
    return plugins;
  }

  /** Passes over what a Maven build, or a copy from macOS, leaves beside a jar. */
  private static boolean isCode(Path file) {
    String name = file.getFileName().toString();
    return name.matches("(?i)[^.].*\\.jar")
        && !name.matches("original-.*|.*-(sources|javadoc|tests)\\.jar")
        && !Files.isDirectory(file);
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException e) {
      throw new BadInputException("the plugin folder " + folder + " cannot be read: " + e, e);
    }
  }
}
