package dev.burnish.benchmarks.su2;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a copy of an SU2 configuration with options changed. */
final class Su2Edits {
  private Su2Edits() {}

  /** Takes a change on each line; later ones win, and a bare name removes an option. */
  static Path write(Path config, String changes, Path copy) throws IOException {
    String text = Files.readString(config, StandardCharsets.ISO_8859_1);
    Map<String, String> options = new LinkedHashMap<>();
    for (String line : (text.replaceAll("%.*|\\\\\\h*\\R", "") + "\n" + changes).lines().toList()) {
      String[] parts = line.split("=", 2);
      if (parts.length == 2) {
        options.put(parts[0].strip(), parts[1].strip());
      } else {
        options.remove(line.strip());
      }
    }
    for (String file : List.of("MESH_FILENAME", "INLET_FILENAME")) {
      options.computeIfPresent(
          file, (name, given) -> "'" + config.toAbsolutePath().resolveSibling(given) + "'");
    }
    return Files.write(
        copy, options.entrySet().stream().map(o -> o.getKey() + "= " + o.getValue()).toList());
  }
}
