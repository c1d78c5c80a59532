package dev.burnish.benchmarks;

import dev.burnish.spi.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the benchmarks read and write. */
final class Checkout {
  // Maven runs tests in this module's folder.
  static final Path ROOT =
      Path.of(System.getProperty("burnish.checkout", "..")).toAbsolutePath().normalize();

  static final Path BENCHMARKS = ROOT.resolve("benchmarks");
  static final Path AIRFOIL_CASE = BENCHMARKS.resolve("airfoil.toml");
  static final Path OUTPUT = BENCHMARKS.resolve("target");
  static final Path DOCS = ROOT.resolve("docs");
  static final Path SHARED = ROOT.resolveSibling("shared");

  private Checkout() {}

  /** Returns a file or folder of the meshes and reference data that lie beside the checkout. */
  static Path shared(String name) {
    Path path = SHARED.resolve(name);
    if (!Files.exists(path)) {
      throw new BadInputException(
          path + " does not exist; choose benchmarks that need no shared data with --only");
    }
    return path;
  }

  static Path sharedCase(String name) {
    return shared("cases/" + name + "/case.toml");
  }
}
