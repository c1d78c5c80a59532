package dev.burnish.spi;

import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The processes that share a solve. Rank 0 leads: it alone reads input and holds results.
 *
 * <p>Solver components need only their {@link Layout}; this is for residuals and programs. One
 * thread at a time may use it. A collective method must be called by all ranks, in the same order.
 */
@API(status = API.Status.STABLE)
public interface Ranks {

  /**
   * Whom a rank swaps values with, and where each peer's lie in its buffers.
   *
   * @param ranks the peers, each of which names this rank in turn
   * @param outStarts the first item that goes to each peer, then the number of items
   * @param inStarts the same for the items that come in
   */
  record Peers(int[] ranks, int[] outStarts, int[] inStarts) {}

  /** Returns a job of this process on its own. */
  static Ranks alone() {
    return new Alone();
  }

  /** Returns the number of this process, from 0. */
  int rank();

  /** Returns the number of processes. */
  int count();

  /** Returns whether this is rank 0. */
  default boolean leads() {
    return rank() == 0;
  }

  /** Returns this rank's share of the cores that it may run on, at least 1. */
  int cores();

  /** Returns what carries the messages and makes the partitions, in words for a user. */
  String description();

  /** Collective: replaces the first values by their sums, which are the same bits on all ranks. */
  void sum(double[] values, int count);

  /** Collective: returns a new array with the values of each rank in turn. All give as many. */
  default double[] fromEach(double... values) {
    double[] all = new double[count() * values.length];
    System.arraycopy(values, 0, all, rank() * values.length, values.length);
    sum(all, all.length);
    return all;
  }

  /** Collective: returns whether something holds on every rank. */
  default boolean holdsEverywhere(boolean here) {
    double[] exceptions = {here ? 0 : 1};
    sum(exceptions, 1);
    return exceptions[0] == 0;
  }

  /**
   * Collective: sends and receives items of {@code width} values.
   *
   * @param meanwhile runs while they travel, and must not use the ranks or the buffers
   */
  void swap(Peers peers, int width, double[] out, double[] in, Runnable meanwhile);

  /**
   * Sends a message to another rank, and may wait until that receives it.
   *
   * @param message a string, a path, a boxed int, long, double or boolean, an array of int or
   *     double, a constant of an exported enum; or a list, map, optional or exported record of
   *     messages
   */
  void send(int rank, Object message);

  /** Waits for the next message from a rank. The caller must not change its arrays. */
  Object receive(int rank);

  /** Collective: returns the leader's message on every rank. */
  @SuppressWarnings("unchecked") // All ranks run the same statement.
  default <T> T share(T message) {
    if (!leads()) {
      return (T) receive(0);
    }
    for (int rank = 1; rank < count(); rank++) {
      send(rank, message);
    }
    return message;
  }

  /** Returns what shares a graph out among ranks, if that is installed. */
  Optional<Partitioner> partitioner();

  /**
   * Tells the others that this rank has failed amid collective work, and waits some seconds to hear
   * the same of them. If only some have failed, it returns on the first of those alone, which
   * should say why and {@link #leave}; any other use of the ranks then throws the failure again.
   *
   * @return whether all failed at the same point, and so may go on together
   */
  boolean recover(Throwable failure);

  /**
   * Ends this process's part in the job. It is collective, unless a failure could not be recovered
   * from: then it ends all processes at once, with this exit status.
   */
  void leave(int status);
}
