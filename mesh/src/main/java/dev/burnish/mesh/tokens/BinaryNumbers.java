package dev.burnish.mesh.tokens;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The numbers of a binary mesh, in either byte order. */
public final class BinaryNumbers implements Numbers {
  private final ByteSource source;
  private final ByteBuffer view;
  private final int realBytes;
  private final int sizeBytes;

  public BinaryNumbers(ByteSource source, ByteOrder order, int realBytes, int sizeBytes) {
    this.source = source;
    this.view = ByteBuffer.wrap(source.buffer).order(order);
    this.realBytes = realBytes;
    this.sizeBytes = sizeBytes;
  }

  /** Returns a coming four-byte integer without reading it, or -1 if the file ends before it. */
  public static int peek(ByteSource source, ByteOrder order, int index) {
    return source.has(Integer.BYTES * (index + 1))
        ? ByteBuffer.wrap(source.buffer).order(order).getInt(source.position + 4 * index)
        : -1;
  }

  @Override
  public int integer(String what) {
    return view.getInt(take(Integer.BYTES, what));
  }

  @Override
  public long size(String what) {
    return sizeBytes == Integer.BYTES ? integer(what) : view.getLong(take(Long.BYTES, what));
  }

  @Override
  public double real(String what) {
    int at = take(realBytes, what);
    double value = realBytes == Float.BYTES ? view.getFloat(at) : view.getDouble(at);
    if (!Double.isFinite(value)) {
      source.position = at;
      throw error("found '" + value + "' where " + what + " should be");
    }
    return value;
  }

  @Override
  public long mark() {
    return source.offset();
  }

  @Override
  public String unit() {
    return "byte";
  }

  @Override
  public ByteSource source() {
    return source;
  }

  @Override
  public int claim(long count, int integersEach, int realsEach, String what) {
    return source.claim(count, Integer.BYTES * integersEach + realBytes * realsEach, what, place());
  }

  private int take(int bytes, String what) {
    if (!source.has(bytes)) {
      throw error("the file ends where " + what + " should be; it is truncated");
    }
    source.position += bytes;
    return source.position - bytes;
  }
}
