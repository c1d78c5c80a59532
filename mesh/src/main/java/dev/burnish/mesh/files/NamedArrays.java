package dev.burnish.mesh.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/** Texts, numbers and arrays by name, in the format that docs/restarts.md lays down. */
public record NamedArrays(
    Map<String, String> texts,
    Map<String, Double> numbers,
    Map<String, double[]> reals,
    Map<String, int[]> integers) {
  private static final int FORMAT = 1;

  /** What is wrong with a file's content, in words that follow "damaged: ". */
  public static final class Damage extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Damage(String cause) {
      super(cause);
    }
  }

  public NamedArrays() {
    this(new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
  }

  /** Undoes {@link #toMessage}. */
  @SuppressWarnings("unchecked") // That method made the tables.
  public static NamedArrays fromMessage(Object message) {
    List<?> tables = (List<?>) message;
    return new NamedArrays(
        (Map<String, String>) tables.get(0),
        (Map<String, Double>) tables.get(1),
        (Map<String, double[]>) tables.get(2),
        (Map<String, int[]>) tables.get(3));
  }

  /** Returns the content in a form that ranks can send. */
  public Object toMessage() {
    return List.of(texts, numbers, reals, integers);
  }

  /** Returns whether a file begins with these ASCII characters. */
  public static boolean begins(Path file, String magic) {
    try (InputStream in = Files.newInputStream(file)) {
      return magic.equals(new String(in.readNBytes(magic.length()), StandardCharsets.US_ASCII));
    } catch (IOException e) {
      throw FileTrouble.reading(file, e);
    }
  }

  /** Reads a file that {@link #begins} with the magic, or throws its {@link Damage}. */
  public static NamedArrays read(Path file, String magic) {
    try (CheckedInputStream stream =
        new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      BinaryInput in = new BinaryInput(stream, Files.size(file));
      in.bytes(magic.length());
      int format = in.integer();
      if (format != FORMAT) {
        throw new Damage(
            "it has format " + format + ", not " + FORMAT + ", unless it is from a newer Burnish");
      }
      NamedArrays content =
          new NamedArrays(
              in.table(in::text),
              in.table(in::number),
              in.table(in::reals),
              in.table(in::integers));
      if ((int) stream.getChecksum().getValue() != in.integer() || stream.read() >= 0) {
        throw new Damage("its checksum does not match");
      }
      return content;
    } catch (EOFException e) {
      throw new Damage("it ends too early");
    } catch (IOException e) {
      throw FileTrouble.reading(file, e);
    }
  }

  /** Leaves either the old file or the whole new one, whenever the process ends. */
  public void write(Path file, String magic) throws IOException {
    WholeFile.replace(file, stream -> writeTo(new CheckedOutputStream(stream, new CRC32()), magic));
  }

  public double number(String name) {
    return required(numbers, name);
  }

  public double[] reals(String name) {
    return required(reals, name);
  }

  public int[] integers(String name) {
    return required(integers, name);
  }

  private static <V> V required(Map<String, V> table, String name) {
    V value = table.get(name);
    if (value == null) {
      throw new Damage("it lacks " + name);
    }
    return value;
  }

  private void writeTo(CheckedOutputStream stream, String magic) throws IOException {
    BinaryOutput out = new BinaryOutput(stream);
    out.text(magic);
    out.ints(FORMAT);
    for (Map<String, ?> table : List.of(texts, numbers, reals, integers)) {
      out.ints(table.size());
      for (Map.Entry<String, ?> entry : table.entrySet()) {
        writeValue(out, entry.getKey());
        writeValue(out, entry.getValue());
      }
    }
    out.ints((int) stream.getChecksum().getValue());
  }

  private static void writeValue(BinaryOutput out, Object value) throws IOException {
    if (value instanceof String text) {
      out.ints(text.getBytes(StandardCharsets.UTF_8).length);
      out.text(text);
    } else if (value instanceof double[] array) {
      out.ints(array.length);
      out.doubles(array);
    } else if (value instanceof int[] array) {
      out.ints(array.length);
      out.ints(array);
    } else {
      out.doubles((Double) value);
    }
  }
}
