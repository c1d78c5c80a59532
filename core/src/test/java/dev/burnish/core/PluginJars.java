package dev.burnish.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.core.plugins.Kind;
import dev.burnish.core.plugins.PluginFolder;
import dev.burnish.core.plugins.SpiVersion;
import dev.burnish.spi.Factory;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds plugin jars, and an SPI that is a module however the tests are run. */
final class PluginJars {
  private static final String FACTORIES =
      """
      package plugin;
      import dev.burnish.spi.*;
      public abstract class Factories implements SmootherFactory {
        public String description() { return "A test."; }
        public String name() { return getClass().getSimpleName().toLowerCase(); }
        public Smoother create(Residual residual, Settings settings) { return w -> {}; }
        public static class Named extends Factories {
          public String name() { return library.Version.name(); }
        }
        public static class Prying extends Factories {
          public Prying() throws Exception { Class.forName("com.google.inject.Guice"); }
        }
        public static class Stillborn extends Factories {
          public Stillborn() { throw new IllegalStateException("no licence"); }
        }
        public static class Throwing extends Factories {
          public Smoother create(Residual residual, Settings settings) {
            return w -> { throw new IllegalStateException("out of ideas"); };
          }
        }
        public static class Nan extends Factories {
          public Smoother create(Residual residual, Settings settings) { return w -> w[0] /= 0; }
        }
        public static class NanOnce extends Factories {
          public String name() { return "nan-once"; }
          public Smoother create(Residual residual, Settings settings) {
            int[] calls = {0};
            return w -> w[0] += ++calls[0] == 2 ? Double.NaN : 0;
          }
        }
      }
      """;
  private static final String PLUGIN_MODULE =
      """
      module plugin {
        requires dev.burnish.spi;
        requires library;
        provides dev.burnish.spi.SmootherFactory with plugin.Factories.Named;
      }
      """;

  private final Path work;
  private final Path spiClasses;

  PluginJars(Path work) throws IOException {
    this.work = work;
    this.spiClasses = copy(Factory.class);
    compile(
        "spi",
        List.of("--patch-module", "dev.burnish.spi=" + spiClasses),
        "module-info",
        "module dev.burnish.spi { exports dev.burnish.spi; }");
    packSpi("spi.jar", SpiVersion.CURRENT);
    packSpi("future.jar", "0.99");
    for (String version : List.of("one", "two")) {
      compile(
          version,
          List.of(),
          "module-info",
          "module library { exports library; }",
          "Version",
          "package library; public class Version { public static String name() { return \"%s\"; } }"
              .formatted(version));
    }
    compilePlugin("plugin", spi());
  }

  Path spi() {
    return work.resolve("spi.jar");
  }

  void library(Path jar, String version) {
    run("jar", "-cf", jar, "-C", work.resolve(version), ".");
  }

  void module(Path jar) {
    run("jar", "-cf", jar, "-C", work.resolve("plugin"), ".");
  }

  void moduleOfTheFuture(Path jar) throws IOException {
    compilePlugin("future", work.resolve("future.jar"));
    run("jar", "-cf", jar, "-C", work.resolve("future"), ".");
  }

  void plain(Path jar, String factory, String manifest) throws IOException {
    Path services = Files.createDirectories(work.resolve("extra/META-INF/services"));
    Files.writeString(
        services.resolve(Kind.SMOOTHER.service.getName()), "# ours\r\nplugin.Factories$" + factory);
    Path attributes = Files.writeString(work.resolve("manifest"), manifest);
    run(
        "jar",
        "-cfm",
        jar,
        attributes,
        "-C",
        work.resolve("plugin"),
        "plugin",
        "-C",
        work.resolve("extra"),
        ".");
  }

  /** Returns the module of each smoother, when the SPI and the core are in a layer. */
  Map<String, String> smoothersOnTheModulePath(Path folder)
      throws IOException, ReflectiveOperationException {
    Path core = copy(PluginFolder.class);
    Configuration modules =
        ModuleLayer.boot()
            .configuration()
            .resolve(ModuleFinder.of(spi()), ModuleFinder.of(), Set.of("dev.burnish.spi"));
    ClassLoader spi =
        ModuleLayer.boot()
            .defineModulesWithOneLoader(modules, ClassLoader.getPlatformClassLoader())
            .findLoader("dev.burnish.spi");
    try (URLClassLoader loader = new URLClassLoader(new URL[] {core.toUri().toURL()}, spi)) {
      Method load =
          loader.loadClass(PluginFolder.class.getName()).getDeclaredMethod("load", Path.class);
      load.setAccessible(true);
      Map<String, String> found = new HashMap<>();
      for (Object plugin : (List<?>) load.invoke(null, folder)) {
        String module = part(plugin, "factory").getClass().getModule().getName();
        found.put(part(plugin, "name").toString(), Objects.requireNonNullElse(module, "unnamed"));
      }
      return found;
    }
  }

  private static Object part(Object plugin, String name) throws ReflectiveOperationException {
    Method accessor = plugin.getClass().getDeclaredMethod(name);
    accessor.setAccessible(true);
    return accessor.invoke(plugin);
  }

  private void packSpi(String name, String version) {
    run(
        "jar",
        "-c",
        "-f",
        work.resolve(name),
        "--module-version",
        version,
        "-C",
        work.resolve("spi"),
        "module-info.class",
        "-C",
        spiClasses,
        "dev/burnish/spi");
  }

  private void compilePlugin(String name, Path spi) throws IOException {
    compile(
        name,
        List.of("-p", spi + File.pathSeparator + work.resolve("one")),
        "module-info",
        PLUGIN_MODULE,
        "Factories",
        FACTORIES);
  }

  private void compile(String name, List<String> flags, String... namesAndTexts)
      throws IOException {
    Path sources = Files.createDirectories(work.resolve(name + "-sources"));
    List<Object> arguments = new ArrayList<>(List.of("-proc:none", "-d", work.resolve(name)));
    arguments.addAll(flags);
    for (int k = 0; k < namesAndTexts.length; k += 2) {
      arguments.add(
          Files.writeString(sources.resolve(namesAndTexts[k] + ".java"), namesAndTexts[k + 1]));
    }
    run("javac", arguments.toArray());
  }

  /** Copies the classes of a type's package, which may be in a jar, into a folder. */
  private Path copy(Class<?> type) throws IOException {
    Path home =
        Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
    String folder = type.getPackageName().replace('.', '/');
    Path root = work.resolve(type.getPackageName());
    Path target = Files.createDirectories(root.resolve(folder));
    try (FileSystem jar = Files.isDirectory(home) ? null : FileSystems.newFileSystem(home);
        Stream<Path> files = Files.list(jar == null ? home.resolve(folder) : jar.getPath(folder))) {
      for (Path file : files.toList()) {
        Files.copy(file, target.resolve(file.getFileName().toString()));
      }
    }
    return root;
  }

  private static void run(String tool, Object... arguments) {
    StringWriter messages = new StringWriter();
    PrintWriter log = new PrintWriter(messages);
    String[] words = List.of(arguments).stream().map(Object::toString).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(log, log, words))
        .as(messages.toString())
        .isZero();
  }
}
