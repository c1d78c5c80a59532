package dev.burnish.benchmarks.accuracy;

import dev.burnish.benchmarks.harness.Checkout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The Drag Prediction Workshop's airfoil: z + 1/z of the circle of radius 1.1 about -0.1. */
final class Joukowski {
  private static final int POINTS = 400;

  private Joukowski() {}

  /** Writes its coordinates, and returns their file. */
  static Path file() {
    StringBuilder text = new StringBuilder("Joukowski\n");
    for (int k = 0; k <= POINTS; k++) {
      double x = 1.1 * Math.cos(2 * Math.PI * k / POINTS) - 0.1;
      double y = 1.1 * Math.sin(2 * Math.PI * k / POINTS);
      double squared = x * x + y * y;
      text.append(String.format(Locale.ROOT, "%.12f %.12f\n", x + x / squared, y - y / squared));
    }
    try {
      return Files.writeString(
          Files.createDirectories(Checkout.OUTPUT).resolve("joukowski.dat"), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
