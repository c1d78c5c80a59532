package dev.burnish.benchmarks.harness;

import dev.burnish.benchmarks.report.Curve;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads published curves: columns of numbers, in Tecplot's zones or in none. */
public final class ReferenceData {
  private ReferenceData() {}

  /**
   * Reads two columns, counted from 0, of a file in {@code ../shared/reference}.
   *
   * @param zone a part of the zone's heading; empty for the whole file
   */
  public static Curve shared(String name, String zone, int xColumn, int yColumn) {
    return read(Checkout.shared("reference/" + name), zone, xColumn, yColumn);
  }

  public static Curve read(Path file, String zone, int xColumn, int yColumn) {
    List<String[]> rows = new ArrayList<>();
    boolean inZone = zone.isEmpty();
    for (String line : lines(file)) {
      if (line.toLowerCase(Locale.ROOT).startsWith("zone")) {
        inZone = line.contains(zone);
      } else if (inZone && line.matches("[-+.0-9].*")) {
        rows.add(line.split("\\s+", -1));
      }
    }
    if (rows.isEmpty()) {
      throw new BadInputException(file + " has no numbers in a zone named " + zone);
    }
    return new Curve(column(rows, xColumn), column(rows, yColumn));
  }

  private static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file).stream().map(String::strip).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double[] column(List<String[]> rows, int column) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row[column])).toArray();
  }
}
