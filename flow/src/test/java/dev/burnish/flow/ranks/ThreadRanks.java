package dev.burnish.flow.ranks;

import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.flow.FlowSolver;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Partitioner;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Threads that stand in for processes. One that waits in vain fails, where MPI would hang. */
final class ThreadRanks implements Ranks {
  private static final Plugins PLUGINS = Plugins.discover();

  private final int rank;
  private final int count;
  private final Map<List<?>, BlockingQueue<Object>> mail;
  int sums;

  private ThreadRanks(int rank, int count, Map<List<?>, BlockingQueue<Object>> mail) {
    this.rank = rank;
    this.count = count;
    this.mail = mail;
  }

  /** Runs rank 0's work, with a rank for each number of threads. */
  static <T> T lead(Function<Processor, T> work, int... threads) {
    Map<List<?>, BlockingQueue<Object>> mail = new ConcurrentHashMap<>();
    List<CompletableFuture<Void>> followers = new ArrayList<>();
    for (int rank = 1; rank < threads.length; rank++) {
      Ranks ranks = new ThreadRanks(rank, threads.length, mail);
      Runnable follow =
          () -> {
            try (Processor own = Processor.start(threads[ranks.rank()], Kernels.best(), ranks)) {
              FlowSolver.follow(own, settings -> Stack.resolve(PLUGINS, settings));
            }
          };
      followers.add(CompletableFuture.runAsync(follow, task -> new Thread(task).start()));
    }
    Ranks ranks = new ThreadRanks(0, threads.length, mail);
    try (Processor own = Processor.start(threads[0], Kernels.best(), ranks)) {
      return work.apply(own);
    } finally {
      FlowSolver.dismiss(ranks);
      followers.forEach(CompletableFuture::join);
    }
  }

  @Override
  public int rank() {
    return rank;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public int cores() {
    return 1;
  }

  @Override
  public String description() {
    return "threads";
  }

  @Override
  public void sum(double[] values, int length) {
    sums++;
    List<Object> terms = fromAll("sum", Arrays.copyOf(values, length));
    Arrays.fill(values, 0, length, 0);
    for (Object term : terms) {
      for (int k = 0; k < length; k++) {
        values[k] += ((double[]) term)[k];
      }
    }
  }

  @Override
  public void swap(Peers peers, int width, double[] out, double[] in, Runnable meanwhile) {
    for (int p = 0; p < peers.ranks().length; p++) {
      box("halo", rank, peers.ranks()[p])
          .add(
              Arrays.copyOfRange(
                  out, width * peers.outStarts()[p], width * peers.outStarts()[p + 1]));
    }
    meanwhile.run();
    for (int p = 0; p < peers.ranks().length; p++) {
      double[] values = (double[]) take("halo", peers.ranks()[p]);
      System.arraycopy(values, 0, in, width * peers.inStarts()[p], values.length);
    }
  }

  @Override
  public void send(int to, Object message) {
    box("message", rank, to).add(message);
  }

  @Override
  public Object receive(int from) {
    return take("message", from);
  }

  @Override
  public Optional<Partitioner> partitioner() {
    return Optional.empty();
  }

  @Override
  public boolean recover(Throwable failure) {
    return fromAll("failure", sums).stream().allMatch(Integer.valueOf(sums)::equals);
  }

  @Override
  public void leave(int status) {
    throw new UnsupportedOperationException("the library must leave this to its caller");
  }

  private List<Object> fromAll(String kind, Object own) {
    List<Object> all = new ArrayList<>();
    for (int other = 0; other < count; other++) {
      box(kind, rank, other).add(own);
    }
    for (int other = 0; other < count; other++) {
      all.add(take(kind, other));
    }
    return all;
  }

  private Object take(String kind, int from) {
    try {
      return Objects.requireNonNull(
          box(kind, from, rank).poll(30, TimeUnit.SECONDS),
          () -> "rank " + rank + " got no " + kind + " from rank " + from);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private BlockingQueue<Object> box(String kind, int from, int to) {
    return mail.computeIfAbsent(List.of(kind, from, to), key -> new LinkedBlockingQueue<>());
  }
}
