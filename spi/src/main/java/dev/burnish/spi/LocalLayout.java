package dev.burnish.spi;

import java.util.Arrays;

/** A layout whose vertices all belong to this process, so that its halo is empty. */
final class LocalLayout implements Layout {
  private final Processor processor;
  private final int blockSize;
  private final int[] partStarts;
  private double[][] partSums;

  LocalLayout(Processor processor, int blockSize, int[] partStarts) {
    if (blockSize < 1 || partStarts.length != processor.threads() + 1 || partStarts[0] != 0) {
      throw new IllegalArgumentException(
          "a layout needs a positive block size and one part for each thread, from vertex 0");
    }
    this.processor = processor;
    this.blockSize = blockSize;
    this.partStarts = partStarts.clone();
    this.partSums = new double[processor.threads()][0];
  }

  @Override
  public int blockSize() {
    return blockSize;
  }

  @Override
  public int vertices() {
    return partStarts[parts()];
  }

  @Override
  public long globalVertices() {
    return vertices();
  }

  @Override
  public long globalId(int vertex) {
    return vertex;
  }

  @Override
  public double[] newVector() {
    return new double[Math.multiplyExact(vertices(), blockSize)];
  }

  @Override
  public Kernels kernels() {
    return processor.kernels();
  }

  @Override
  public int parts() {
    return partStarts.length - 1;
  }

  @Override
  public int partStart(int part) {
    return partStarts[part];
  }

  @Override
  public void forEachPart(Task task) {
    processor.onEachThread(part -> task.run(part, partStarts[part], partStarts[part + 1]));
  }

  @Override
  public void sum(Terms terms, double[] totals, int count) {
    // The spare entries keep two threads' sums out of one cache line.
    if (partSums[0].length < count + 16) {
      partSums = new double[parts()][2 * count + 16];
    }
    forEachPart(
        (part, from, to) -> {
          Arrays.fill(partSums[part], 0, count, 0);
          terms.add(from, to, partSums[part]);
        });
    Arrays.fill(totals, 0, count, 0);
    for (double[] sums : partSums) {
      for (int k = 0; k < count; k++) {
        totals[k] += sums[k];
      }
    }
  }

  @Override
  public Extremum largest(double[] vector) {
    int at = 0;
    for (int i = 1; i < vertices() * blockSize; i++) {
      if (Double.compare(Math.abs(vector[i]), Math.abs(vector[at])) > 0) {
        at = i;
      }
    }
    return new Extremum(Math.abs(vector[at]), at / blockSize, at % blockSize);
  }

  @Override
  public void exchange(double[] values, int width) {
    // The halo is empty.
  }

  @Override
  public Layout coarsen(int[] coarseStarts) {
    return new LocalLayout(processor, blockSize, coarseStarts);
  }
}
