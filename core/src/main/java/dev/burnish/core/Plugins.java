package dev.burnish.core;

import dev.burnish.core.plugins.Kind;
import dev.burnish.core.plugins.Plugin;
import dev.burnish.core.plugins.PluginFolder;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Factory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apiguardian.api.API;

/**
 * The components that a {@link Stack} can name. Immutable, so any thread may use it. Whatever would
 * give two of one kind the same name throws a {@link BadInputException} that names both.
 *
 * <p>If a plugin that is not one of Burnish's own throws, here or in a solve, the caller gets a
 * {@link BadInputException} that names it, with what it threw as the cause.
 */
@API(status = API.Status.STABLE)
public final class Plugins {
  private final List<Plugin> plugins;

  private Plugins(List<Plugin> plugins) {
    this.plugins = List.copyOf(plugins);
    for (Kind kind : Kind.values()) {
      byName(kind);
    }
  }

  /** Finds the factories on the program's module path or class path. It looks in no folder. */
  public static Plugins discover() {
    List<Factory<?, ?>> found = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      for (Object factory : ServiceLoader.load(kind.service)) {
        found.add((Factory<?, ?>) factory);
      }
    }
    return of(found);
  }

  /** Takes exactly these factories. */
  static Plugins of(List<Factory<?, ?>> factories) {
    List<Plugin> all = new ArrayList<>();
    for (Factory<?, ?> factory : factories) {
      all.add(Plugin.linked(factory));
    }
    all.add(Plugin.linked(new NoSmoother()));
    return new Plugins(all);
  }

  /** Returns these and one more, which implements one of the SPI's factory interfaces. */
  public Plugins with(Factory<?, ?> factory) {
    return plus(List.of(Plugin.linked(factory)));
  }

  /**
   * Returns these and the plugins in a folder and its direct subfolders. Their code runs with all
   * the rights of this program.
   *
   * <p>A plugin is a jar that provides a factory. Other jars in its own folder are its libraries.
   * It gets its own copy of those, so plugins and Burnish may use different versions of one
   * library: in a module layer if it and Burnish are both modules, or else in a class loader.
   *
   * @throws BadInputException if the folder cannot be read or holds no plugin, or if a jar is
   *     broken or was built for another version of the SPI
   */
  public Plugins withFolder(Path folder) {
    return plus(PluginFolder.load(folder));
  }

  /** Returns the factories, sorted by name, under the name of their kind. */
  public Map<String, List<Factory<?, ?>>> catalogue() {
    Map<String, List<Factory<?, ?>>> catalogue = new LinkedHashMap<>();
    for (Kind kind : Kind.values()) {
      catalogue.put(
          kind.words, byName(kind).values().stream().<Factory<?, ?>>map(Plugin::factory).toList());
    }
    return Collections.unmodifiableMap(catalogue);
  }

  SortedMap<String, Plugin> byName(Kind kind) {
    SortedMap<String, Plugin> named = new TreeMap<>();
    for (Plugin plugin : plugins) {
      Plugin twin = plugin.kind() == kind ? named.put(plugin.name(), plugin) : null;
      if (twin != null) {
        throw new BadInputException(
            "two plugins offer a %s named \"%s\": %s and %s"
                .formatted(kind.words, plugin.name(), twin.origin(), plugin.origin()));
      }
    }
    return named;
  }

  private Plugins plus(List<Plugin> more) {
    List<Plugin> all = new ArrayList<>(plugins);
    all.addAll(more);
    return new Plugins(all);
  }
}
