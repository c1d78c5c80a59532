package dev.burnish.flow.checkpoint;

import dev.burnish.mesh.files.WholeFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.CRC32;

/** Writes an {@link Archive} in the format that docs/restarts.md lays down. */
final class ArchiveWriter {
  static final String MAGIC = "BURNISH\032";
  static final int FORMAT = 1;
  static final int BUFFER_BYTES = 1 << 16;

  private final OutputStream stream;
  private final ByteBuffer buffer =
      ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private final CRC32 checksum = new CRC32();

  private ArchiveWriter(OutputStream stream) {
    this.stream = stream;
  }

  /** Leaves either the old file or the whole new one, whenever the process ends. */
  static void replace(Path file, Archive archive) throws IOException {
    WholeFile.replace(file, stream -> new ArchiveWriter(stream).write(archive));
  }

  private void write(Archive archive) throws IOException {
    buffer.put(MAGIC.getBytes(StandardCharsets.US_ASCII)).putInt(FORMAT);
    count(archive.texts.size());
    for (Map.Entry<String, String> entry : archive.texts.entrySet()) {
      text(entry.getKey());
      text(entry.getValue());
    }
    count(archive.numbers.size());
    for (Map.Entry<String, Double> entry : archive.numbers.entrySet()) {
      text(entry.getKey());
      room(Double.BYTES);
      buffer.putDouble(entry.getValue());
    }
    count(archive.reals.size());
    for (Map.Entry<String, double[]> entry : archive.reals.entrySet()) {
      text(entry.getKey());
      reals(entry.getValue());
    }
    count(archive.integers.size());
    for (Map.Entry<String, int[]> entry : archive.integers.entrySet()) {
      text(entry.getKey());
      count(entry.getValue().length);
      for (int value : entry.getValue()) {
        count(value);
      }
    }
    drain();
    count((int) checksum.getValue());
    drain();
  }

  private void count(int value) throws IOException {
    room(Integer.BYTES);
    buffer.putInt(value);
  }

  private void text(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    count(bytes.length);
    for (int at = 0; at < bytes.length; ) {
      int count = Math.min(bytes.length - at, room(1));
      buffer.put(bytes, at, count);
      at += count;
    }
  }

  private void reals(double[] values) throws IOException {
    count(values.length);
    for (int at = 0; at < values.length; ) {
      int count = Math.min(values.length - at, room(Double.BYTES));
      buffer.asDoubleBuffer().put(values, at, count);
      buffer.position(buffer.position() + count * Double.BYTES);
      at += count;
    }
  }

  /** Makes room for an item of some bytes, and returns how many of them fit. */
  private int room(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      drain();
    }
    return buffer.remaining() / bytes;
  }

  private void drain() throws IOException {
    checksum.update(buffer.array(), 0, buffer.position());
    stream.write(buffer.array(), 0, buffer.position());
    buffer.clear();
  }
}
