package dev.burnish.spi;

import java.util.Arrays;

/** The parts of one rank, and its halo. */
final class PartitionedLayout implements Layout {
  private final Processor processor;
  private final int blockSize;
  private final int[] partStarts;
  private final Halo halo;
  private double[][] partSums;

  PartitionedLayout(Processor processor, int blockSize, int[] partStarts, Halo halo) {
    if (blockSize < 1 || partStarts.length != processor.threads() + 1 || partStarts[0] != 0) {
      throw new IllegalArgumentException(
          "a layout needs a positive block size and one part for each thread, from vertex 0");
    }
    this.processor = processor;
    this.blockSize = blockSize;
    this.halo = halo;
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
  public int haloVertices() {
    return halo.ids.length;
  }

  @Override
  public Ranks ranks() {
    return halo.ranks;
  }

  @Override
  public long globalVertices() {
    return halo.rankStarts[halo.ranks.count()];
  }

  @Override
  public long globalId(int vertex) {
    return vertex < vertices() ? halo.first() + vertex : halo.ids[vertex - vertices()];
  }

  @Override
  public double[] newVector() {
    return new double[Math.multiplyExact(vertices() + haloVertices(), blockSize)];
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
    halo.ranks.sum(totals, count);
  }

  @Override
  public Extremum largest(double[] vector) {
    int at = 0;
    for (int i = 1; i < vertices() * blockSize; i++) {
      if (Double.compare(Math.abs(vector[i]), Math.abs(vector[at])) > 0) {
        at = i;
      }
    }
    double[] all =
        halo.ranks.fromEach(Math.abs(vector[at]), (double) (halo.first() * blockSize + at));
    int best = 0;
    for (int k = 2; k < all.length; k += 2) {
      best = Double.compare(all[k], all[best]) > 0 ? k : best;
    }
    long entry = (long) all[best + 1];
    return new Extremum(all[best], entry / blockSize, (int) (entry % blockSize));
  }

  @Override
  public void exchange(double[] values, int width, Runnable meanwhile) {
    halo.exchange(values, width, meanwhile);
  }

  @Override
  public void returnHalo(double[] values, int width) {
    halo.giveBack(values, width);
  }

  @Override
  public double[] gather(double[] values, int width) {
    Ranks ranks = halo.ranks;
    if (ranks.count() == 1) {
      return values;
    }
    if (!ranks.leads()) {
      ranks.send(0, Arrays.copyOf(values, vertices() * width));
      return new double[0];
    }
    double[] whole = new double[Math.toIntExact(globalVertices() * width)];
    System.arraycopy(values, 0, whole, 0, vertices() * width);
    for (int rank = 1; rank < ranks.count(); rank++) {
      double[] theirs = (double[]) ranks.receive(rank);
      System.arraycopy(theirs, 0, whole, (int) halo.rankStarts[rank] * width, theirs.length);
    }
    return whole;
  }

  @Override
  public double[] scatter(double[] whole) {
    Ranks ranks = halo.ranks;
    for (int rank = 1; ranks.leads() && rank < ranks.count(); rank++) {
      int from = (int) halo.rankStarts[rank] * blockSize;
      ranks.send(
          rank, Arrays.copyOfRange(whole, from, (int) halo.rankStarts[rank + 1] * blockSize));
    }
    double[] vector = newVector();
    double[] own = ranks.leads() ? whole : (double[]) ranks.receive(0);
    System.arraycopy(own, 0, vector, 0, vertices() * blockSize);
    exchange(vector, blockSize);
    return vector;
  }

  @Override
  public Layout coarsen(int[] coarseStarts, int[] parents) {
    Halo coarse = halo.coarsen(coarseStarts[coarseStarts.length - 1], parents);
    return new PartitionedLayout(processor, blockSize, coarseStarts, coarse);
  }
}
