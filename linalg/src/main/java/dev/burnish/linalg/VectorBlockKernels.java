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
    int size = n;
    FloatVector sum = from < 0 ? FloatVector.zero(LANES) : FloatVector.fromArray(LANES, work, from);
    for (int e = first; e < end; e++) {
      int at = e * size * size + lane;
      int x = columns[e] * WIDTH;
      // Two short chains for each block keep the recurrence along a line quick.
      FloatVector even = FloatVector.fromArray(LANES, a, at).mul(work[x]);
      FloatVector odd = FloatVector.fromArray(LANES, a, at + size).mul(work[x + 1]);
      even = FloatVector.fromArray(LANES, a, at + 2 * size).mul(work[x + 2]).add(even);
      odd = FloatVector.fromArray(LANES, a, at + 3 * size).mul(work[x + 3]).add(odd);
      if (size > 4) {
        even = FloatVector.fromArray(LANES, a, at + 4 * size).mul(work[x + 4]).add(even);
      }
      if (size > 5) {
        odd = FloatVector.fromArray(LANES, a, at + 5 * size).mul(work[x + 5]).add(odd);
      }
      // A call on the running sum would be boxed whenever the JIT has no profile of its type.
      sum = even.add(odd).neg().add(sum);
    }
    sum.intoArray(work, to);
  }

  @Override
  void spread(float[] packed, int from, float[] block, int to) {
    for (int column = 0; column < n; column++) {
      System.arraycopy(packed, from + column * n, block, to + column * WIDTH, WIDTH);
    }
  }

  @Override
  void multiply(
      float[] a,
      int atA,
      int pitchA,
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
      FloatVector a1 = FloatVector.fromArray(LANES, a, at + pitchA);
      FloatVector a2 = FloatVector.fromArray(LANES, a, at + 2 * pitchA);
      FloatVector a3 = FloatVector.fromArray(LANES, a, at + 3 * pitchA);
      FloatVector a4 = FloatVector.fromArray(LANES, a, at + Math.min(4, size - 1) * pitchA);
      FloatVector a5 = FloatVector.fromArray(LANES, a, at + (size - 1) * pitchA);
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
        if (subtract) {
          sum = FloatVector.fromArray(LANES, c, to).sub(sum);
        }
        sum.intoArray(c, to);
      }
    }
  }
}
