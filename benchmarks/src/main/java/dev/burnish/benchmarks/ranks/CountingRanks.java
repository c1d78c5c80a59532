package dev.burnish.benchmarks.ranks;

import dev.burnish.spi.Partitioner;
import dev.burnish.spi.Ranks;
import java.util.Optional;

/** Counts what one rank sends in sums and halo exchanges. */
final class CountingRanks implements Ranks {
  private final Ranks ranks;
  long sums;
  long exchanges;
  long messages;
  long bytes;
  int halo;
  int peers;

  CountingRanks(Ranks ranks) {
    this.ranks = ranks;
  }

  @Override
  public void sum(double[] values, int count) {
    sums++;
    ranks.sum(values, count);
  }

  @Override
  public void swap(Peers with, int width, double[] out, double[] in, Runnable meanwhile) {
    int count = with.ranks().length;
    exchanges++;
    messages += count;
    bytes += (long) Double.BYTES * width * with.outStarts()[count];
    halo = Math.max(halo, with.inStarts()[count]);
    peers = Math.max(peers, count);
    ranks.swap(with, width, out, in, meanwhile);
  }

  @Override
  public int rank() {
    return ranks.rank();
  }

  @Override
  public int count() {
    return ranks.count();
  }

  @Override
  public int cores() {
    return ranks.cores();
  }

  @Override
  public String description() {
    return ranks.description();
  }

  @Override
  public void send(int rank, Object message) {
    ranks.send(rank, message);
  }

  @Override
  public Object receive(int rank) {
    return ranks.receive(rank);
  }

  @Override
  public Optional<Partitioner> partitioner() {
    return ranks.partitioner();
  }

  @Override
  public boolean recover(Throwable failure) {
    return ranks.recover(failure);
  }

  @Override
  public void leave(int status) {
    ranks.leave(status);
  }
}
