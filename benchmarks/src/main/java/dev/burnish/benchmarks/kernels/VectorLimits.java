package dev.burnish.benchmarks.kernels;

import dev.burnish.spi.Processor;
import java.util.Arrays;
import java.util.stream.Stream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Loops that do nothing but read memory, or nothing but arithmetic. */
final class VectorLimits {
  private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;
  private static final int STREAMS = 4;

  /** Short calls get the loops compiled whole; an interpreted vector is an object on the heap. */
  private static final int ROUNDS_A_CALL = 1024;

  private static final int CALLS = 2000;
  private static final int CHAINS = 12;

  private VectorLimits() {}

  static int bits() {
    return LANES.vectorBitSize();
  }

  /** Each thread sums an array of its own, from end to end or from four places at once. */
  static Workload reading(Processor processor, long bytes, boolean apart) {
    int threads = processor.threads();
    int lanes = LANES.length();
    int chunk = STREAMS * lanes * ROUNDS_A_CALL;
    int chunks = Math.toIntExact(Math.max(1, bytes / Double.BYTES / threads / chunk));
    double[][] arrays = new double[threads][chunks * chunk];
    Stream.of(arrays).forEach(array -> Arrays.fill(array, 1));
    double[][] sums = new double[threads][CHAINS * lanes];
    int gap = apart ? arrays[0].length / STREAMS : lanes;
    int stride = apart ? lanes : STREAMS * lanes;
    return new Workload(
        () ->
            processor.onEachThread(
                thread -> {
                  for (int c = 0; c < chunks; c++) {
                    read(arrays[thread], c * ROUNDS_A_CALL * stride, stride, gap, sums[thread]);
                  }
                }),
        (double) Double.BYTES * threads * arrays[0].length);
  }

  /** Six chains of products and six of sums, unfused as in the fluxes, and all in registers. */
  static Workload arithmetic(Processor processor) {
    double[][] values = new double[processor.threads()][(CHAINS + 2) * LANES.length() + 64];
    Stream.of(values).forEach(array -> Arrays.fill(array, 1));
    return new Workload(
        () ->
            processor.onEachThread(
                thread -> {
                  for (int call = 0; call < CALLS; call++) {
                    compute(values[thread]);
                  }
                }),
        (double) processor.threads() * CALLS * ROUNDS_A_CALL * CHAINS * LANES.length());
  }

  private static void read(double[] x, int from, int stride, int gap, double[] sums) {
    DoubleVector a = load(sums, 0);
    DoubleVector b = a;
    DoubleVector c = a;
    DoubleVector d = a;
    for (int round = 0; round < ROUNDS_A_CALL; round++) {
      int i = from + round * stride;
      a = a.add(DoubleVector.fromArray(LANES, x, i));
      b = b.add(DoubleVector.fromArray(LANES, x, i + gap));
      c = c.add(DoubleVector.fromArray(LANES, x, i + 2 * gap));
      d = d.add(DoubleVector.fromArray(LANES, x, i + 3 * gap));
    }
    a.add(b).add(c).add(d).intoArray(sums, LANES.length());
  }

  private static void compute(double[] values) {
    DoubleVector one = load(values, CHAINS);
    DoubleVector p0 = load(values, 0);
    DoubleVector p1 = load(values, 1);
    DoubleVector p2 = load(values, 2);
    DoubleVector p3 = load(values, 3);
    DoubleVector p4 = load(values, 4);
    DoubleVector p5 = load(values, 5);
    DoubleVector s0 = load(values, 6);
    DoubleVector s1 = load(values, 7);
    DoubleVector s2 = load(values, 8);
    DoubleVector s3 = load(values, 9);
    DoubleVector s4 = load(values, 10);
    DoubleVector s5 = load(values, 11);
    for (int round = 0; round < ROUNDS_A_CALL; round++) {
      p0 = p0.mul(one);
      p1 = p1.mul(one);
      p2 = p2.mul(one);
      p3 = p3.mul(one);
      p4 = p4.mul(one);
      p5 = p5.mul(one);
      s0 = s0.add(one);
      s1 = s1.add(one);
      s2 = s2.add(one);
      s3 = s3.add(one);
      s4 = s4.add(one);
      s5 = s5.add(one);
    }
    DoubleVector products = p0.add(p1).add(p2).add(p3).add(p4).add(p5);
    DoubleVector sums = s0.add(s1).add(s2).add(s3).add(s4).add(s5);
    products.add(sums).intoArray(values, (CHAINS + 1) * LANES.length());
  }

  private static DoubleVector load(double[] values, int vector) {
    return DoubleVector.fromArray(LANES, values, vector * LANES.length());
  }
}
