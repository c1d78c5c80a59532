package dev.burnish.spi;

import java.util.Arrays;

/**
 * Which vertices each rank owns, and how this rank's copies of the others' are kept up to date.
 * Ranks own consecutive runs of global ids, so a halo in the order of its ids is grouped by owner.
 */
final class Halo {
  final Ranks ranks;

  /** The first global id of each rank, then the number of vertices. */
  final long[] rankStarts;

  final long[] ids;
  private final int owned;
  private final Ranks.Peers peers;

  /** The owned vertices that the peers copy, peer by peer. */
  private final int[] wanted;

  private double[] out = new double[0];
  private double[] in = new double[0];

  /** Collective. */
  Halo(Ranks ranks, long[] rankStarts, long[] ids) {
    this.ranks = ranks;
    this.rankStarts = rankStarts;
    this.ids = ids;
    owned = (int) (rankStarts[ranks.rank() + 1] - first());
    int[] owners = new int[ranks.count()];
    int[] inStarts = new int[ranks.count() + 1];
    int count = 0;
    for (int rank = 0, at = 0; rank < ranks.count(); rank++) {
      while (at < ids.length && ids[at] < rankStarts[rank + 1]) {
        at++;
      }
      if (at > inStarts[count]) {
        owners[count++] = rank;
        inStarts[count] = at;
      }
    }
    owners = Arrays.copyOf(owners, count);
    inStarts = Arrays.copyOf(inStarts, count + 1);
    peers = new Ranks.Peers(owners, outStarts(owners, inStarts), inStarts);
    wanted = askPeers();
  }

  /** Collective: returns the first global id of each rank, given how many this one owns. */
  static long[] rankStarts(Ranks ranks, int owned) {
    double[] counts = ranks.fromEach(owned);
    long[] starts = new long[counts.length + 1];
    for (int rank = 0; rank < counts.length; rank++) {
      starts[rank + 1] = starts[rank] + (long) counts[rank];
    }
    return starts;
  }

  long first() {
    return rankStarts[ranks.rank()];
  }

  void exchange(double[] values, int width, Runnable meanwhile) {
    makeRoom(width);
    for (int k = 0; k < wanted.length; k++) {
      System.arraycopy(values, wanted[k] * width, out, k * width, width);
    }
    ranks.swap(peers, width, out, in, meanwhile);
    System.arraycopy(in, 0, values, owned * width, ids.length * width);
  }

  /** The transpose of {@link #exchange}. */
  void giveBack(double[] values, int width) {
    makeRoom(width);
    System.arraycopy(values, owned * width, in, 0, ids.length * width);
    Arrays.fill(values, owned * width, (owned + ids.length) * width, 0);
    ranks.swap(backward(), width, /* out= */ in, /* in= */ out, () -> {});
    for (int i = 0; i < wanted.length * width; i++) {
      values[wanted[i / width] * width + i % width] += out[i];
    }
  }

  /** Collective: returns the halo of a coarse level, and fills in the parents of this one. */
  Halo coarsen(int coarseOwned, int[] parents) {
    long[] starts = rankStarts(ranks, coarseOwned);
    if (ranks.count() == 1) {
      return new Halo(ranks, starts, ids);
    }
    double[] global = new double[owned + ids.length];
    for (int v = 0; v < owned; v++) {
      global[v] = (double) (starts[ranks.rank()] + parents[v]);
    }
    exchange(global, 1, () -> {});
    long[] coarse =
        Arrays.stream(global, owned, global.length)
            .mapToLong(id -> (long) id)
            .sorted()
            .distinct()
            .toArray();
    for (int v = owned; v < global.length; v++) {
      parents[v] = coarseOwned + Arrays.binarySearch(coarse, (long) global[v]);
    }
    return new Halo(ranks, starts, coarse);
  }

  private void makeRoom(int width) {
    if (out.length < wanted.length * width || in.length < ids.length * width) {
      out = new double[wanted.length * width];
      in = new double[ids.length * width];
    }
  }

  private Ranks.Peers backward() {
    return new Ranks.Peers(
        peers.ranks(), /* outStarts= */ peers.inStarts(), /* inStarts= */ peers.outStarts());
  }

  private int[] outStarts(int[] owners, int[] inStarts) {
    int[] oneEach = new int[inStarts.length];
    double[] asked = new double[owners.length];
    for (int p = 0; p < owners.length; p++) {
      oneEach[p + 1] = p + 1;
      asked[p] = inStarts[p + 1] - inStarts[p];
    }
    double[] askedOfUs = new double[owners.length];
    ranks.swap(new Ranks.Peers(owners, oneEach, oneEach), 1, asked, askedOfUs, () -> {});
    int[] starts = new int[inStarts.length];
    for (int p = 0; p < owners.length; p++) {
      starts[p + 1] = starts[p] + (int) askedOfUs[p];
    }
    return starts;
  }

  private int[] askPeers() {
    double[] asked = new double[ids.length];
    for (int k = 0; k < ids.length; k++) {
      asked[k] = (double) ids[k];
    }
    double[] askedOfUs = new double[peers.outStarts()[peers.ranks().length]];
    ranks.swap(backward(), 1, asked, askedOfUs, () -> {});
    int[] vertices = new int[askedOfUs.length];
    for (int k = 0; k < vertices.length; k++) {
      vertices[k] = (int) ((long) askedOfUs[k] - first());
    }
    return vertices;
  }
}
