package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.harness.Checkout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Makes Plot3D grids, with their maps of boundaries, from NASA's plane ones. */
final class NasaGrids {
  /** A range of indices in a map. That from 1 to 2 runs across the plane. */
  private static final Pattern RANGES =
      Pattern.compile("(?m)^('\\w+' +\\d+ +\\d+) +(\\d+) +(\\d+) +(\\d+) +(\\d+)");

  private NasaGrids() {}

  /** Returns a grid with twice the cells each way, from cubics in index space. */
  static Path refined(String name) {
    double[] numbers = numbers(name);
    int ni = (int) numbers[1];
    int nj = (int) numbers[2];
    DoubleStream.Builder fine = DoubleStream.builder();
    for (int axis = 0; axis < 2; axis++) {
      double[][] rows = new double[nj][];
      int start = 3 + axis * ni * nj;
      Arrays.setAll(
          rows, j -> halved(Arrays.copyOfRange(numbers, start + j * ni, start + (j + 1) * ni)));
      double[][] columns = new double[2 * ni - 1][];
      Arrays.setAll(columns, i -> halved(Arrays.stream(rows).mapToDouble(row -> row[i]).toArray()));
      for (int j = 0; j < 2 * nj - 1; j++) {
        for (double[] column : columns) {
          fine.add(column[j]);
        }
      }
    }
    String size = (2 * ni - 1) + " " + (2 * nj - 1);
    String map =
        RANGES
            .matcher(read(name + ".nmf").replaceFirst(" 2 +" + ni + " +" + nj, " 2 " + size))
            .replaceAll(
                m ->
                    m.group(1) + doubled(m.group(2), m.group(3)) + doubled(m.group(4), m.group(5)));
    return write(name, ".p2dfmt", size, fine.build(), map);
  }

  /** Returns a cross-section, repeated at even steps in x. */
  static Path extruded(String name, double firstX, double step, int planes) {
    double[] numbers = numbers(name);
    int points = (int) (numbers[1] * numbers[2]);
    DoubleStream x =
        IntStream.range(0, planes * points).mapToDouble(at -> firstX + at % planes * step);
    DoubleStream yz =
        IntStream.range(0, 2 * planes * points).mapToDouble(at -> numbers[3 + at / planes]);
    String size = planes + " " + (int) numbers[1] + " " + (int) numbers[2];
    return write(name, ".p3dfmt", size, DoubleStream.concat(x, yz), read(name + ".nmf"));
  }

  /** Puts a point between each two, on the cubic through the nearest four. */
  static double[] halved(double[] x) {
    int last = x.length - 1;
    double[] fine = new double[2 * last + 1];
    for (int i = 0; i <= last; i++) {
      fine[2 * i] = x[i];
    }
    for (int i = 1; i < last - 1; i++) {
      fine[2 * i + 1] = (9 * (x[i] + x[i + 1]) - x[i - 1] - x[i + 2]) / 16;
    }
    fine[1] = (5 * x[0] + 15 * x[1] - 5 * x[2] + x[3]) / 16;
    fine[2 * last - 1] = (5 * x[last] + 15 * x[last - 1] - 5 * x[last - 2] + x[last - 3]) / 16;
    return fine;
  }

  private static String doubled(String from, String to) {
    return to.equals("2")
        ? " 1 2"
        : " " + (2 * Integer.parseInt(from) - 1) + " " + (2 * Integer.parseInt(to) - 1);
  }

  private static double[] numbers(String name) {
    return Arrays.stream(read(name + ".p2dfmt").strip().split("\\s+"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static String read(String name) {
    try {
      return Files.readString(Checkout.shared(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path write(
      String name, String ending, String size, DoubleStream coordinates, String map) {
    try {
      Path stem =
          Files.createDirectories(Checkout.OUTPUT.resolve("grids"))
              .resolve(Path.of(name).getFileName());
      Files.writeString(Path.of(stem + ".nmf"), map);
      String text = coordinates.mapToObj(Double::toString).collect(Collectors.joining("\n"));
      return Files.writeString(Path.of(stem + ending), "1\n" + size + "\n" + text + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
