package dev.burnish.spi;

import java.util.Optional;

/** A job of one process. */
final class Alone implements Ranks {
  @Override
  public int rank() {
    return 0;
  }

  @Override
  public int count() {
    return 1;
  }

  @Override
  public int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  @Override
  public String description() {
    return "one process";
  }

  @Override
  public void sum(double[] values, int count) {
    // The values are their own sums.
  }

  @Override
  public void swap(Peers peers, int width, double[] out, double[] in, Runnable meanwhile) {
    meanwhile.run();
  }

  @Override
  public void send(int rank, Object message) {
    throw new IllegalArgumentException("there is no other rank");
  }

  @Override
  public Object receive(int rank) {
    throw new IllegalArgumentException("there is no other rank");
  }

  @Override
  public Optional<Partitioner> partitioner() {
    return Optional.empty();
  }

  @Override
  public boolean recover(Throwable failure) {
    return true;
  }

  @Override
  public void leave(int status) {
    // Nobody waits for this process.
  }
}
