package dev.burnish.mesh.files;

import com.google.common.io.ByteStreams;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;

/** Reads little-endian values that begin with their counts. None is trusted beyond the size. */
record BinaryInput(InputStream stream, long size) {
  private static final int CHUNK = 1 << 13;

  /** Reads one value. */
  interface Value<V> {
    V read() throws IOException;
  }

  <V> Map<String, V> table(Value<V> value) throws IOException {
    Map<String, V> table = new TreeMap<>();
    for (int left = count(1); left > 0; left--) {
      table.put(text(), value.read());
    }
    return table;
  }

  int integer() throws IOException {
    return bytes(Integer.BYTES).getInt();
  }

  double number() throws IOException {
    return bytes(Double.BYTES).getDouble();
  }

  String text() throws IOException {
    return StandardCharsets.UTF_8.decode(bytes(count(1))).toString();
  }

  double[] reals() throws IOException {
    double[] values = new double[count(Double.BYTES)];
    for (int at = 0; at < values.length; at += CHUNK) {
      int count = Math.min(CHUNK, values.length - at);
      bytes(count * Double.BYTES).asDoubleBuffer().get(values, at, count);
    }
    return values;
  }

  int[] integers() throws IOException {
    int[] values = new int[count(Integer.BYTES)];
    bytes(values.length * Integer.BYTES).asIntBuffer().get(values);
    return values;
  }

  ByteBuffer bytes(int count) throws IOException {
    byte[] bytes = new byte[count];
    ByteStreams.readFully(stream, bytes);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private int count(int bytesEach) throws IOException {
    int count = integer();
    if (count < 0 || (long) count * bytesEach > size) {
      throw new EOFException();
    }
    return count;
  }
}
