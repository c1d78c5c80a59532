package dev.burnish.core.plugins;

import dev.burnish.spi.Factory;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.lang.module.ResolutionException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;

/** Loads one jar so that it sees its own libraries, the JDK and Burnish, and nothing else. */
final class Isolation {
  private Isolation() {}

  static List<Factory<?, ?>> factories(PluginJar jar, List<Path> libraries) {
    String culprit = "the plugin " + jar.path();
    try {
      Optional<ModuleLayer> layer = layer(jar, libraries);
      return layer.isPresent() ? provided(layer.get()) : constructed(jar, libraries);
    } catch (FindException e) {
      throw new PluginException(
          culprit, "cannot be loaded with the jars beside it: " + e.getMessage(), e);
    } catch (ReflectiveOperationException | MalformedURLException | RuntimeException | Error e) {
      throw PluginException.thrown(culprit, e);
    }
  }

  private static Optional<ModuleLayer> layer(PluginJar jar, List<Path> libraries) {
    ModuleLayer host = Factory.class.getModule().getLayer();
    String name = jar.module();
    if (host == null || name == null) {
      return Optional.empty();
    }
    List<Path> own = new ArrayList<>(List.of(jar.path()));
    libraries.stream().filter(library -> !isCopyOfHost(library, host)).forEach(own::add);
    try {
      Configuration modules =
          host.configuration()
              .resolve(ModuleFinder.of(own.toArray(Path[]::new)), ModuleFinder.of(), Set.of(name));
      return Optional.of(
          host.defineModulesWithOneLoader(modules, ClassLoader.getPlatformClassLoader()));
    } catch (ResolutionException | LayerInstantiationException clash) {
      // A library that is no module reads all of the host's, and may share a package with one.
      return Optional.empty();
    }
  }

  /** A second SPI would give the plugin interfaces that the host does not know. */
  private static boolean isCopyOfHost(Path library, ModuleLayer host) {
    String name = PluginJar.read(library).module();
    return name != null && name.startsWith(Host.BURNISH) && host.findModule(name).isPresent();
  }

  private static List<Factory<?, ?>> provided(ModuleLayer layer) {
    List<Factory<?, ?>> factories = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      ServiceLoader.load(layer, kind.service).stream()
          .filter(provider -> layer.equals(provider.type().getModule().getLayer()))
          .forEach(provider -> factories.add((Factory<?, ?>) provider.get()));
    }
    return factories;
  }

  private static List<Factory<?, ?>> constructed(PluginJar jar, List<Path> libraries)
      throws MalformedURLException, ReflectiveOperationException {
    List<URL> urls = new ArrayList<>(List.of(jar.path().toUri().toURL()));
    for (Path library : libraries) {
      urls.add(library.toUri().toURL());
    }
    // It stays open for as long as its classes are in use.
    ClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), new Host());
    List<Factory<?, ?>> factories = new ArrayList<>();
    for (String provider : jar.providers()) {
      factories.add(
          loader.loadClass(provider).asSubclass(Factory.class).getConstructor().newInstance());
    }
    return factories;
  }

  /** Shows the classes of the JDK and of Burnish, and hides the libraries that Burnish uses. */
  private static final class Host extends ClassLoader {
    static final String BURNISH = "dev.burnish.";

    Host() {
      super(null);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      Class<?> type = Class.forName(name, false, Factory.class.getClassLoader());
      String module = String.valueOf(type.getModule().getName());
      if (name.startsWith(BURNISH) || module.startsWith("java.") || module.startsWith("jdk.")) {
        return type;
      }
      throw new ClassNotFoundException(name);
    }
  }
}
