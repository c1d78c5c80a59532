package dev.burnish.benchmarks.harness;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Results on disk, which are replaced only by whole ones. */
public final class Kept {
  private Kept() {}

  /** Returns where a file or folder is made, before it takes its place. */
  public static Path pending(Path path) {
    return path.resolveSibling(path.getFileName() + ".pending");
  }

  /** Returns the pending folder, empty. */
  public static Path begin(Path folder) throws IOException {
    delete(pending(folder));
    return Files.createDirectories(pending(folder));
  }

  /** Puts what is pending in its place. */
  public static void finish(Path path) throws IOException {
    delete(path);
    Files.move(pending(path), path);
  }

  public static void write(Path file, Object result) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    new ObjectMapper().writeValue(pending(file).toFile(), result);
    finish(file);
  }

  public static <T> Optional<T> read(Path file, Class<T> type) throws IOException {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try {
      return Optional.of(new ObjectMapper().readValue(file.toFile(), type));
    } catch (JsonProcessingException e) {
      throw new BadInputException(file + " is not JSON: " + e.getOriginalMessage(), e);
    }
  }

  public static void delete(Path path) throws IOException {
    if (Files.exists(path)) {
      try (Stream<Path> paths = Files.walk(path)) {
        for (Path inner : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(inner);
        }
      }
    }
  }
}
