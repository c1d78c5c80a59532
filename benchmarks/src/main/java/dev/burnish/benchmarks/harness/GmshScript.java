package dev.burnish.benchmarks.harness;

import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs Gmsh on a script of the checkout. */
public final class GmshScript {
  private GmshScript() {}

  /** Takes the dimension to mesh; with 0, an STL file gets the CAD kernel's own facets. */
  public static void run(Path script, int dimension, Path output) throws IOException {
    Files.deleteIfExists(output);
    String gmsh = System.getenv().getOrDefault("BURNISH_GMSH", "gmsh");
    try {
      Usage.of(
          new ProcessBuilder(
              gmsh, "-" + dimension, "-nt", "1", script.toString(), "-o", output.toString()),
          output.resolveSibling("gmsh.log"));
    } catch (IOException e) {
      throw new BadInputException(script + " needs Gmsh: " + e.getMessage(), e);
    }
  }
}
