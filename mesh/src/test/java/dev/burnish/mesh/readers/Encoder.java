package dev.burnish.mesh.readers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Writes numbers as text, or as binary in one byte order. */
final class Encoder {
  enum Form {
    TEXT,
    BIG,
    LITTLE
  }

  private final Form form;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  Encoder(Form form) {
    this.form = form;
  }

  boolean binary() {
    return form != Form.TEXT;
  }

  Encoder text(String text) {
    bytes.writeBytes(text.getBytes(UTF_8));
    return this;
  }

  Encoder ints(int... values) {
    Arrays.stream(values).forEach(value -> put(value, buffer(4).putInt(value)));
    return this;
  }

  Encoder sizes(int... values) {
    Arrays.stream(values).forEach(value -> put(value, buffer(8).putLong(value)));
    return this;
  }

  Encoder reals(double... values) {
    Arrays.stream(values).forEach(value -> put(value, buffer(8).putDouble(value)));
    return this;
  }

  Encoder floats(double... values) {
    Arrays.stream(values).forEach(value -> put(value, buffer(4).putFloat((float) value)));
    return this;
  }

  Encoder endLine() {
    return binary() ? this : text("\n");
  }

  byte[] bytes() {
    return bytes.toByteArray();
  }

  private ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size)
        .order(form == Form.BIG ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  private void put(Object value, ByteBuffer binary) {
    bytes.writeBytes(binary() ? binary.array() : (value + " ").getBytes(UTF_8));
  }
}
