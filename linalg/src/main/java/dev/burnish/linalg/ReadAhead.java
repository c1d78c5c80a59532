package dev.burnish.linalg;

/**
 * Brings blocks into one thread's cache. Java cannot prefetch, but reads that do not depend on each
 * other wait for memory together, where those of a busy loop wait one by one.
 */
final class ReadAhead {
  private static final int FLOATS_A_LINE = 16;

  /** Keeps the JIT from dropping the reads. */
  @SuppressWarnings("UnusedVariable")
  private int seen;

  /** Reads the floats in {@code [from, to)}, one from each cache line. */
  void floats(float[] values, int from, int to) {
    int bits = 0;
    for (int at = from; at < to; at += FLOATS_A_LINE) {
      bits ^= Float.floatToRawIntBits(values[at]);
    }
    seen ^= bits;
  }

  /** Reads the rows in {@code [from, to)}, whose blocks of size n are kept in planes. */
  void planes(BlockRows rows, int n, int from, int to) {
    float[] values = rows.values();
    int pitch = rows.pitch();
    int end = rows.starts()[to] * n;
    int bits = 0;
    for (int at = rows.starts()[from] * n; at < end; at += FLOATS_A_LINE) {
      for (int plane = 0; plane < n; plane++) {
        bits ^= Float.floatToRawIntBits(values[at + plane * pitch]);
      }
    }
    seen ^= bits;
  }
}
