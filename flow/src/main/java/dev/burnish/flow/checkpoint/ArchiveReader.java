package dev.burnish.flow.checkpoint;

import dev.burnish.spi.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * Reads what {@link ArchiveWriter} wrote. No count in the file is trusted beyond the file's size.
 */
final class ArchiveReader {
  private static final byte[] MAGIC = ArchiveWriter.MAGIC.getBytes(StandardCharsets.US_ASCII);

  private final Path file;
  private final CheckedInputStream input;
  private long unread;

  private ArchiveReader(Path file, InputStream input) throws IOException {
    this.file = file;
    this.input = new CheckedInputStream(input, new CRC32());
    this.unread = Files.size(file);
  }

  /** Returns whether a file begins as a checkpoint does. */
  static boolean recognises(Path file) {
    try (InputStream input = Files.newInputStream(file)) {
      return Arrays.equals(input.readNBytes(MAGIC.length), MAGIC);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  static Archive read(Path file) {
    if (!recognises(file)) {
      throw new BadInputException(
          file + ": this is no Burnish checkpoint, or its start is damaged");
    }
    try (InputStream input = Files.newInputStream(file)) {
      return new ArchiveReader(file, input).archive();
    } catch (EOFException e) {
      throw Archive.damaged(file, "it ends too early");
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private Archive archive() throws IOException {
    bytes(MAGIC.length);
    int format = bytes(Integer.BYTES).getInt();
    if (format != ArchiveWriter.FORMAT) {
      throw new BadInputException(
          file
              + ": the checkpoint has format "
              + format
              + ", and this release reads format 1: it is from a newer Burnish, or damaged");
    }
    Archive archive = new Archive();
    for (int left = count(1); left > 0; left--) {
      archive.texts.put(text(), text());
    }
    for (int left = count(1); left > 0; left--) {
      archive.numbers.put(text(), bytes(Double.BYTES).getDouble());
    }
    for (int left = count(1); left > 0; left--) {
      archive.reals.put(text(), reals());
    }
    for (int left = count(1); left > 0; left--) {
      archive.integers.put(text(), integers());
    }
    int checksum = (int) input.getChecksum().getValue();
    if (bytes(Integer.BYTES).getInt() != checksum || unread > 0) {
      throw Archive.damaged(file, "its checksum does not match");
    }
    return archive;
  }

  private String text() throws IOException {
    return StandardCharsets.UTF_8.decode(bytes(count(1))).toString();
  }

  private double[] reals() throws IOException {
    double[] values = new double[count(Double.BYTES)];
    for (int at = 0; at < values.length; ) {
      int count = Math.min(values.length - at, ArchiveWriter.BUFFER_BYTES / Double.BYTES);
      bytes(count * Double.BYTES).asDoubleBuffer().get(values, at, count);
      at += count;
    }
    return values;
  }

  private int[] integers() throws IOException {
    int[] values = new int[count(Integer.BYTES)];
    bytes(values.length * Integer.BYTES).asIntBuffer().get(values);
    return values;
  }

  private int count(int bytesEach) throws IOException {
    int count = bytes(Integer.BYTES).getInt();
    if (count < 0 || (long) count * bytesEach > unread) {
      throw new EOFException();
    }
    return count;
  }

  private ByteBuffer bytes(int count) throws IOException {
    byte[] bytes = new byte[count];
    if (input.readNBytes(bytes, 0, count) < count) {
      throw new EOFException();
    }
    unread -= count;
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static BadInputException unreadable(Path file, IOException e) {
    String cause =
        e instanceof NoSuchFileException
            ? "no such file"
            : e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
    return new BadInputException(file + ": cannot be read: " + cause, e);
  }
}
