package dev.burnish.flow.su2;

import dev.burnish.flow.su2.options.Su2Option;
import dev.burnish.mesh.TextInput;
import dev.burnish.mesh.files.FileTrouble;
import dev.burnish.spi.BadInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What is needed of an SU2 restart, in this order: coordinates, conserved variables and any ν̃. */
final class Su2RestartFile {
  private static final int MAGIC = 535532;
  private static final int HEADER_BYTES = 20;
  private static final int NAME_BYTES = 33;
  private static final int MOST_FIELDS = 1000;
  private static final int MOST_TEXT_BYTES = Integer.MAX_VALUE - 16;
  private static final int SNIFFED_BYTES = 1024;
  private static final String POINT_ID = "pointid";
  private static final Pattern LETTER_OR_DIGIT = Pattern.compile("\\w");
  private static final Pattern QUOTES_AND_BLANKS = Pattern.compile("[\"\\h\\x1a&&[^\\t]]+");

  private final Path file;
  private final int dim;
  private final int points;
  private final int columns;
  private final double[] values;

  /** Where each column is in the file. */
  private final int[] places;

  private Su2RestartFile(Path file, int dim, int points, List<String> names) {
    this.file = file;
    this.dim = dim;
    this.points = points;
    List<String> wanted = new ArrayList<>(List.of("x", "y", "z").subList(0, dim));
    // Older versions number the variables, and do not name them.
    wanted.add("density|conservative1");
    for (int k = 0; k < dim; k++) {
      wanted.add("momentum%1$s|%1$smomentum|conservative%2$d".formatted(wanted.get(k), k + 2));
    }
    wanted.add("energy|conservative" + (dim + 2));
    if (wanted.stream().anyMatch(name -> find(name, names) < 0)
        || (dim == 2 && find("z", names) >= 0)) {
      throw new BadInputException(
          "%s: expected the coordinates, density, momentum and energy of a %dD compressible flow, but the columns are %s"
              .formatted(file, dim, Su2Option.shortened(String.join(", ", names))));
    }
    // Two numbered variables after the energy are another turbulence model's.
    wanted.add(
        find("conservative" + (dim + 4), names) < 0
            ? "nutilde|conservative" + (dim + 3)
            : "nutilde");
    places = wanted.stream().mapToInt(name -> find(name, names)).filter(at -> at >= 0).toArray();
    columns = places.length;
    values = new double[points * columns];
  }

  /** Returns the first column whose letters and digits match a pattern, or -1. */
  private static int find(String pattern, List<String> names) {
    return IntStream.range(0, names.size())
        .filter(at -> names.get(at).replaceAll("[^a-z0-9]", "").matches(pattern))
        .findFirst()
        .orElse(-1);
  }

  static boolean isOne(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    byte[] head = head(path);
    String text = new String(head, StandardCharsets.ISO_8859_1).replace("\0", "");
    return isBinary(head)
        || text.toLowerCase(Locale.ROOT).contains(POINT_ID)
        || path.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
  }

  /** Reads a restart that must have so many points. */
  static Su2RestartFile read(Path file, int dim, int points) {
    if (!isBinary(head(file))) {
      return readText(file, dim, points);
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      return readBinary(file, in, dim, points);
    } catch (IOException e) {
      throw FileTrouble.reading(file, e);
    }
  }

  double get(int point, int column) {
    return values[point * columns + column];
  }

  boolean hasTurbulence() {
    return columns > 2 * dim + 2;
  }

  private static Su2RestartFile readBinary(Path file, InputStream in, int dim, int points)
      throws IOException {
    ByteBuffer header = next(file, in, HEADER_BYTES);
    int fields = header.getInt(Integer.BYTES);
    if (fields < 1 || fields > MOST_FIELDS) {
      throw new BadInputException(
          file + ": the header is damaged; it counts " + fields + " fields");
    }
    requirePoints(file, header.getInt(2 * Integer.BYTES), points);
    List<String> names = new ArrayList<>();
    for (int field = 0; field < fields; field++) {
      String padded = new String(next(file, in, NAME_BYTES).array(), StandardCharsets.ISO_8859_1);
      names.add(padded.split("\0", -1)[0].replace("\"", "").toLowerCase(Locale.ROOT));
    }
    Su2RestartFile restart = new Su2RestartFile(file, dim, points, names);
    for (int point = 0; point < points; point++) {
      ByteBuffer row = next(file, in, fields * Double.BYTES);
      for (int column = 0; column < restart.columns; column++) {
        restart.values[point * restart.columns + column] =
            row.getDouble(restart.places[column] * Double.BYTES);
      }
    }
    if (!Arrays.stream(restart.values).allMatch(Double::isFinite)) {
      throw new BadInputException(file + ": it holds numbers that are not finite");
    }
    return restart;
  }

  private static Su2RestartFile readText(Path file, int dim, int points) {
    Iterator<String> lines = TextInput.read(file, MOST_TEXT_BYTES).lines().iterator();
    String header = "";
    int number = 0;
    while (find(POINT_ID, List.of(header.split("[,;\t]", -1))) < 0) {
      if (!lines.hasNext()) {
        throw new BadInputException(
            file + ": found no header with a PointID, as an SU2 restart has");
      }
      header = bare(lines.next()).strip().toLowerCase(Locale.ROOT);
      number++;
    }
    String separator = header.contains(";") ? ";" : header.contains(",") ? "," : "\t";
    List<String> names =
        List.of(header.replace("\t" + separator, separator).split(separator + "\t*", -1));
    Su2RestartFile restart = new Su2RestartFile(file, dim, points, names);
    int idPlace = find(POINT_ID, names);
    BitSet seen = new BitSet();
    while (lines.hasNext()) {
      String line = bare(lines.next());
      number++;
      // Older versions end with lines like "AOA= 2".
      if (LETTER_OR_DIGIT.matcher(line).find() && !line.contains("=")) {
        restart.readRow(line.split(separator, -1), idPlace, file + ":" + number, seen);
      }
    }
    requirePoints(file, seen.cardinality(), points);
    return restart;
  }

  /** Goes by the point's number, since a spreadsheet may have sorted the rows. */
  private void readRow(String[] cells, int idPlace, String place, BitSet seen) {
    int needed = 1 + Math.max(idPlace, Arrays.stream(places).max().orElseThrow());
    if (cells.length < needed) {
      throw new BadInputException(
          place + ": expected " + needed + " numbers or more, but found " + cells.length);
    }
    double id = number(cells[idPlace], place);
    int point = (int) id;
    if (point != id || point < 0 || seen.get(point)) {
      throw new BadInputException(
          place + ": " + cells[idPlace].strip() + " is not the number of a new point");
    }
    if (point >= points) {
      throw new BadInputException(
          "%s: the mesh has %d points, and no point %d; %s is of another mesh"
              .formatted(place, points, point, file));
    }
    seen.set(point);
    for (int column = 0; column < columns; column++) {
      values[point * columns + column] = number(cells[places[column]], place);
    }
  }

  private static double number(String cell, String place) {
    double value;
    try {
      value = Double.parseDouble(cell.replace(',', '.').replace('\u2212', '-'));
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          "%s: expected a finite number, but found \"%s\""
              .formatted(place, Su2Option.shortened(cell.strip())));
    }
    return value;
  }

  private static String bare(String line) {
    return QUOTES_AND_BLANKS.matcher(line).replaceAll("");
  }

  private static void requirePoints(Path file, int found, int points) {
    if (found != points) {
      throw new BadInputException(
          "%s: it has %d points, but the mesh has %d; it is cut short, or of another mesh"
              .formatted(file, found, points));
    }
  }

  private static ByteBuffer next(Path file, InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new BadInputException(file + ": the file is cut short");
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static boolean isBinary(byte[] head) {
    return head.length >= Integer.BYTES
        && ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getInt() == MAGIC;
  }

  private static byte[] head(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(SNIFFED_BYTES);
    } catch (IOException e) {
      throw FileTrouble.reading(file, e);
    }
  }
}
