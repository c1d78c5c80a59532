package dev.burnish.linalg;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Blocks of size 4 to 6, a column to a vector of 8 floats (or two of 4). The lanes past a column's
 * end compute on the next column's numbers, and nothing reads their results.
 */
final class VectorBlockKernels extends BlockKernels {
  private static final int WIDTH = 8;
  private static final VectorSpecies<Float> LANES =
      FloatVector.SPECIES_PREFERRED.length() >= WIDTH
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_128;

  /** Java 17 and 21 box a vector to store it, unless a cast shows the JIT its class in time. */
  private static final Class<? extends FloatVector> EXACT =
      LANES.vectorType().asSubclass(FloatVector.class);

  private VectorBlockKernels(int n) {
    super(n, WIDTH);
  }

  static BlockKernels create(int n) {
    return new VectorBlockKernels(n);
  }

  @Override
  void sweep(BlockRows rows, int fromRow, int toRow, float[] work, int base, int out, int step) {
    int[] starts = rows.starts();
    for (int row = fromRow, shift = 0; row < toRow; row++, shift += step) {
      int from = base < 0 ? -WIDTH : (base + shift) * WIDTH;
      for (int lane = 0; lane < WIDTH; lane += LANES.length()) {
        row(
            rows,
            starts[row],
            starts[row + 1],
            lane,
            work,
            from + lane,
            (out + shift) * WIDTH + lane);
      }
    }
  }

  private void row(BlockRows rows, int first, int end, int lane, float[] work, int from, int to) {
    int[] columns = rows.columns();
    float[] a = rows.values();
    int step = rows.step();
    int pitch = rows.pitch();
    int size = n;
    FloatVector sum = from < 0 ? FloatVector.zero(LANES) : FloatVector.fromArray(LANES, work, from);
    for (int e = first; e < end; e++) {
      int at = e * step + lane;
      int x = columns[e] * WIDTH;
      // Two short chains for each block keep the recurrence along a line quick.
      FloatVector even = FloatVector.fromArray(LANES, a, at).mul(work[x]);
      FloatVector odd = FloatVector.fromArray(LANES, a, at + pitch).mul(work[x + 1]);
      even = FloatVector.fromArray(LANES, a, at + 2 * pitch).mul(work[x + 2]).add(even);
      odd = FloatVector.fromArray(LANES, a, at + 3 * pitch).mul(work[x + 3]).add(odd);
      if (size > 4) {
        even = FloatVector.fromArray(LANES, a, at + 4 * pitch).mul(work[x + 4]).add(even);
      }
      if (size > 5) {
        odd = FloatVector.fromArray(LANES, a, at + 5 * pitch).mul(work[x + 5]).add(odd);
      }
      // A call on the running sum would be boxed whenever the JIT has no profile of its type.
      sum = even.add(odd).neg().add(sum);
    }
    EXACT.cast(sum).intoArray(work, to);
  }

  @Override
  void copy(float[] source, int from, int fromPitch, float[] target, int to, int toPitch) {
    for (int column = 0; column < n; column++) {
      for (int lane = 0; lane < WIDTH; lane += LANES.length()) {
        EXACT
            .cast(FloatVector.fromArray(LANES, source, from + column * fromPitch + lane))
            .intoArray(target, to + column * toPitch + lane);
      }
    }
  }

  @Override
  void multiply(
      float[] a,
      int atA,
      float[] b,
      int atB,
      int pitchB,
      float[] c,
      int atC,
      int pitchC,
      boolean subtract) {
    int size = n;
    for (int lane = 0; lane < WIDTH; lane += LANES.length()) {
      int at = atA + lane;
      FloatVector a0 = FloatVector.fromArray(LANES, a, at);
      FloatVector a1 = FloatVector.fromArray(LANES, a, at + WIDTH);
      FloatVector a2 = FloatVector.fromArray(LANES, a, at + 2 * WIDTH);
      FloatVector a3 = FloatVector.fromArray(LANES, a, at + 3 * WIDTH);
      FloatVector a4 = FloatVector.fromArray(LANES, a, at + Math.min(4, size - 1) * WIDTH);
      FloatVector a5 = FloatVector.fromArray(LANES, a, at + (size - 1) * WIDTH);
      for (int column = 0; column < size; column++) {
        int x = atB + column * pitchB;
        FloatVector sum =
            a0.mul(b[x]).add(a1.mul(b[x + 1])).add(a2.mul(b[x + 2]).add(a3.mul(b[x + 3])));
        if (size > 4) {
          sum = a4.mul(b[x + 4]).add(sum);
        }
        if (size > 5) {
          sum = a5.mul(b[x + 5]).add(sum);
        }
        int to = atC + column * pitchC + lane;
        // Subtracting from -0 negates every number exactly, zeros included.
        FloatVector old =
            subtract ? FloatVector.fromArray(LANES, c, to) : FloatVector.broadcast(LANES, -0f);
        EXACT.cast(old).sub(sum).intoArray(c, to);
      }
    }
  }

  /** Straight code, in which a smaller block repeats its last entry, outruns so short a loop. */
  @Override
  void load(double[] vector, int from, int to, float[] work, int start) {
    int fifth = Math.min(4, n - 1);
    for (int v = from; v < to; v++) {
      int i = v * n;
      int at = (start + v) * WIDTH;
      work[at] = (float) vector[i];
      work[at + 1] = (float) vector[i + 1];
      work[at + 2] = (float) vector[i + 2];
      work[at + 3] = (float) vector[i + 3];
      work[at + 4] = (float) vector[i + fifth];
      work[at + 5] = (float) vector[i + n - 1];
    }
  }

  @Override
  void store(float[] work, int start, int from, int to, double[] vector) {
    int fifth = Math.min(4, n - 1);
    for (int v = from; v < to; v++) {
      int i = v * n;
      int at = (start + v) * WIDTH;
      vector[i] = work[at];
      vector[i + 1] = work[at + 1];
      vector[i + 2] = work[at + 2];
      vector[i + 3] = work[at + 3];
      vector[i + fifth] = work[at + fifth];
      vector[i + n - 1] = work[at + n - 1];
    }
  }

  /** Blocks of size 7 to 9: eight rows in the same way, and a ninth in plain code. */
  static final class Wide extends BlockKernels {
    private Wide(int n) {
      super(n, Math.max(n, WIDTH));
    }

    static BlockKernels create(int n) {
      return new Wide(n);
    }

    @Override
    void sweep(BlockRows rows, int fromRow, int toRow, float[] work, int base, int out, int step) {
      for (int row = fromRow, shift = 0; row < toRow; row++, shift += step) {
        int from = base < 0 ? -stride : (base + shift) * stride;
        int to = (out + shift) * stride;
        for (int lane = 0; lane < WIDTH; lane += LANES.length()) {
          row(rows, row, lane, work, from + lane, to + lane);
        }
        if (n > WIDTH) {
          float sum = base < 0 ? 0 : work[from + WIDTH];
          for (int e = rows.starts()[row]; e < rows.starts()[row + 1]; e++) {
            sum -=
                lastRow(
                    rows.values(), e * rows.step(), rows.pitch(), work, rows.columns()[e] * stride);
          }
          work[to + WIDTH] = sum;
        }
      }
    }

    private void row(BlockRows rows, int row, int lane, float[] work, int from, int to) {
      int[] columns = rows.columns();
      float[] a = rows.values();
      int pitch = rows.pitch();
      FloatVector sum =
          from < 0 ? FloatVector.zero(LANES) : FloatVector.fromArray(LANES, work, from);
      for (int e = rows.starts()[row], end = rows.starts()[row + 1]; e < end; e++) {
        int at = e * rows.step() + lane;
        int x = columns[e] * stride;
        FloatVector even = FloatVector.fromArray(LANES, a, at).mul(work[x]);
        FloatVector odd = FloatVector.fromArray(LANES, a, at + pitch).mul(work[x + 1]);
        even = FloatVector.fromArray(LANES, a, at + 2 * pitch).mul(work[x + 2]).add(even);
        odd = FloatVector.fromArray(LANES, a, at + 3 * pitch).mul(work[x + 3]).add(odd);
        even = FloatVector.fromArray(LANES, a, at + 4 * pitch).mul(work[x + 4]).add(even);
        odd = FloatVector.fromArray(LANES, a, at + 5 * pitch).mul(work[x + 5]).add(odd);
        even = FloatVector.fromArray(LANES, a, at + 6 * pitch).mul(work[x + 6]).add(even);
        if (n > 7) {
          odd = FloatVector.fromArray(LANES, a, at + 7 * pitch).mul(work[x + 7]).add(odd);
        }
        if (n > 8) {
          even = FloatVector.fromArray(LANES, a, at + 8 * pitch).mul(work[x + 8]).add(even);
        }
        sum = even.add(odd).neg().add(sum);
      }
      EXACT.cast(sum).intoArray(work, to);
    }

    @Override
    void multiply(
        float[] a,
        int atA,
        float[] b,
        int atB,
        int pitchB,
        float[] c,
        int atC,
        int pitchC,
        boolean subtract) {
      for (int lane = 0; lane < WIDTH; lane += LANES.length()) {
        int at = atA + lane;
        for (int column = 0; column < n; column++) {
          int x = atB + column * pitchB;
          FloatVector even = FloatVector.fromArray(LANES, a, at).mul(b[x]);
          FloatVector odd = FloatVector.fromArray(LANES, a, at + stride).mul(b[x + 1]);
          even = FloatVector.fromArray(LANES, a, at + 2 * stride).mul(b[x + 2]).add(even);
          odd = FloatVector.fromArray(LANES, a, at + 3 * stride).mul(b[x + 3]).add(odd);
          even = FloatVector.fromArray(LANES, a, at + 4 * stride).mul(b[x + 4]).add(even);
          odd = FloatVector.fromArray(LANES, a, at + 5 * stride).mul(b[x + 5]).add(odd);
          even = FloatVector.fromArray(LANES, a, at + 6 * stride).mul(b[x + 6]).add(even);
          if (n > 7) {
            odd = FloatVector.fromArray(LANES, a, at + 7 * stride).mul(b[x + 7]).add(odd);
          }
          if (n > 8) {
            even = FloatVector.fromArray(LANES, a, at + 8 * stride).mul(b[x + 8]).add(even);
          }
          int to = atC + column * pitchC + lane;
          FloatVector old =
              subtract ? FloatVector.fromArray(LANES, c, to) : FloatVector.broadcast(LANES, -0f);
          EXACT.cast(old).sub(even.add(odd)).intoArray(c, to);
        }
      }
      for (int column = 0; n > WIDTH && column < n; column++) {
        int to = atC + column * pitchC + WIDTH;
        c[to] = (subtract ? c[to] : -0f) - lastRow(a, atA, stride, b, atB + column * pitchB);
      }
    }

    @Override
    void copy(float[] source, int from, int fromPitch, float[] target, int to, int toPitch) {
      for (int column = 0; column < n; column++) {
        for (int lane = 0; lane < WIDTH; lane += LANES.length()) {
          EXACT
              .cast(FloatVector.fromArray(LANES, source, from + column * fromPitch + lane))
              .intoArray(target, to + column * toPitch + lane);
        }
        target[to + column * toPitch + n - 1] = source[from + column * fromPitch + n - 1];
      }
    }

    private float lastRow(float[] block, int at, int pitch, float[] vector, int x) {
      float sum = 0;
      for (int k = 0; k < n; k++) {
        sum += block[at + k * pitch + WIDTH] * vector[x + k];
      }
      return sum;
    }
  }
}
