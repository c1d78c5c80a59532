package dev.burnish.mesh.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Writes arrays in little-endian order, in bulk, through one buffer. */
public final class BinaryOutput {
  private static final int CHUNK = 1 << 13;

  private final OutputStream stream;
  private final ByteBuffer buffer =
      ByteBuffer.allocate(Double.BYTES * CHUNK).order(ByteOrder.LITTLE_ENDIAN);

  public BinaryOutput(OutputStream stream) {
    this.stream = stream;
  }

  public void text(String text) throws IOException {
    bytes(text.getBytes(StandardCharsets.UTF_8));
  }

  public void bytes(byte[] values) throws IOException {
    stream.write(values);
  }

  public void ints(int... values) throws IOException {
    for (int start = 0; start < values.length; start += CHUNK) {
      int count = Math.min(CHUNK, values.length - start);
      buffer.asIntBuffer().put(values, start, count);
      stream.write(buffer.array(), 0, Integer.BYTES * count);
    }
  }

  public void longs(long... values) throws IOException {
    for (int start = 0; start < values.length; start += CHUNK) {
      int count = Math.min(CHUNK, values.length - start);
      buffer.asLongBuffer().put(values, start, count);
      stream.write(buffer.array(), 0, Long.BYTES * count);
    }
  }

  public void doubles(double... values) throws IOException {
    for (int start = 0; start < values.length; start += CHUNK) {
      int count = Math.min(CHUNK, values.length - start);
      buffer.asDoubleBuffer().put(values, start, count);
      stream.write(buffer.array(), 0, Double.BYTES * count);
    }
  }
}
