package dev.burnish.core.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * What a jar says of itself, read without running any of it.
 *
 * @param module its name, if it is a module whose descriptor lists all its factories
 * @param providers the classes of its factories; none for a library
 */
record PluginJar(Path path, @Nullable String module, Set<String> providers) {
  private static final String SPI_MODULE = "dev.burnish.spi";
  private static final String VERSION_ATTRIBUTE = "Burnish-SPI-Version";

  static PluginJar read(Path path) {
    try (JarFile jar = new JarFile(path.toFile(), true, ZipFile.OPEN_READ, Runtime.version())) {
      Optional<ModuleDescriptor> descriptor = descriptor(jar);
      Set<String> provided = new LinkedHashSet<>();
      Set<String> all = new LinkedHashSet<>();
      for (Kind kind : Kind.values()) {
        descriptor.stream()
            .flatMap(module -> module.provides().stream())
            .filter(provides -> provides.service().equals(kind.service.getName()))
            .forEach(provides -> provided.addAll(provides.providers()));
        addListed(jar, kind, all);
      }
      all.addAll(provided);
      if (!all.isEmpty()) {
        checkVersion(path, descriptor.flatMap(PluginJar::compiledAgainst).orElse(declared(jar)));
      }
      return new PluginJar(
          path,
          descriptor
              .filter(module -> provided.equals(all))
              .map(ModuleDescriptor::name)
              .orElse(null),
          all);
    } catch (IOException | InvalidModuleDescriptorException | SecurityException e) {
      throw new PluginException(
          "the plugin " + path, "is not a jar that can be read: " + e.getMessage(), e);
    }
  }

  private static Optional<ModuleDescriptor> descriptor(JarFile jar) throws IOException {
    JarEntry entry = jar.getJarEntry("module-info.class");
    if (entry == null) {
      return Optional.empty();
    }
    try (InputStream bytes = jar.getInputStream(entry)) {
      return Optional.of(ModuleDescriptor.read(bytes));
    }
  }

  private static void addListed(JarFile jar, Kind kind, Set<String> providers) throws IOException {
    JarEntry entry = jar.getJarEntry("META-INF/services/" + kind.service.getName());
    if (entry != null) {
      try (InputStream bytes = jar.getInputStream(entry)) {
        new String(bytes.readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .map(line -> line.replaceAll("#.*|\ufeff", "").strip())
            .filter(name -> !name.isEmpty())
            .forEach(providers::add);
      }
    }
  }

  /** The compiler records the version of each module that it compiled against. */
  private static Optional<String> compiledAgainst(ModuleDescriptor module) {
    return module.requires().stream()
        .filter(requires -> requires.name().equals(SPI_MODULE))
        .findFirst()
        .flatMap(ModuleDescriptor.Requires::rawCompiledVersion);
  }

  private static String declared(JarFile jar) throws IOException {
    Manifest manifest = jar.getManifest();
    String version =
        manifest == null ? null : manifest.getMainAttributes().getValue(VERSION_ATTRIBUTE);
    return version == null ? SpiVersion.CURRENT : version.strip();
  }

  private static void checkVersion(Path path, String version) {
    if (!SpiVersion.serves(version)) {
      throw new PluginException(
          "the plugin " + path,
          "was built for version %s of the SPI, and this Burnish has %s; build it against that"
              .formatted(version, SpiVersion.CURRENT));
    }
  }
}
