package dev.burnish.benchmarks.harness;

import dev.burnish.spi.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the benchmarks read and write. */
public final class Checkout {
  // Maven runs tests in this module's folder.
  public static final Path ROOT =
      Path.of(System.getProperty("burnish.checkout", "..")).toAbsolutePath().normalize();

  public static final Path BENCHMARKS = ROOT.resolve("benchmarks");
  public static final Path AIRFOIL_CASE = BENCHMARKS.resolve("airfoil.toml");
  public static final Path OUTPUT = BENCHMARKS.resolve("target");
  public static final Path SOLUTIONS = OUTPUT.resolve("solutions");
  public static final Path DOCS = ROOT.resolve("docs");
  static final Path SHARED = ROOT.resolveSibling("shared");

  private Checkout() {}

  /** Returns a file or folder of the meshes and reference data that lie beside the checkout. */
  public static Path shared(String name) {
    Path path = SHARED.resolve(name);
    if (!Files.exists(path)) {
      throw new BadInputException(
          path + " does not exist; docs/verification.md says which public data belong there");
    }
    return path;
  }

  public static Path sharedCase(String name) {
    return shared("cases/" + name + "/case.toml");
  }
}
