package dev.burnish.architecture;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A compiled module.
 *
 * @param name the name of its folder, as in the dependency table
 * @param classes the folder that holds its classes and resources
 */
record BuiltModule(String name, Path classes) {
  /** Returns what its {@code module-info} declares. */
  ModuleDescriptor descriptor() {
    return ModuleDescriptor.read(ByteBuffer.wrap(moduleInfo()));
  }

  /** A descriptor drops annotations, so look for the annotation's name in the class file. */
  boolean isNullMarked() {
    return new String(moduleInfo(), StandardCharsets.ISO_8859_1)
        .contains("Lorg/jspecify/annotations/NullMarked;");
  }

  /** Returns the providers of each service as the module path sees them. */
  Map<String, List<String>> provided() {
    Map<String, List<String>> services = new TreeMap<>();
    for (ModuleDescriptor.Provides provides : descriptor().provides()) {
      services.put(provides.service(), provides.providers().stream().sorted().toList());
    }
    return services;
  }

  /** Returns the providers of each service as the class path sees them. */
  Map<String, List<String>> listedInMetaInf() {
    Map<String, List<String>> services = new TreeMap<>();
    Path folder = classes.resolve("META-INF/services");
    if (!Files.isDirectory(folder)) {
      return services;
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        services.put(
            file.getFileName().toString(),
            Files.readAllLines(file).stream()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .sorted()
                .toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return services;
  }

  private byte[] moduleInfo() {
    try {
      return Files.readAllBytes(classes.resolve("module-info.class"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
