package dev.burnish.parallel.mpi;

import java.util.concurrent.locks.LockSupport;

/**
 * Transfers under way. It polls for them itself, since MPI's waits never give up the core, which a
 * compiler thread or another rank may need.
 */
final class Requests {
  private static final long SPIN_NANOS = 20_000;
  private static final long YIELD_NANOS = 2_000_000;
  private static final long LONGEST_NAP_NANOS = 1_000_000;

  /** A nap makes a wait longer by at most this share. */
  private static final int WAIT_OVER_NAP = 40;

  private final Mpi mpi;
  private final Buffer handles;
  private final Buffer done = new Buffer(Integer.BYTES);
  private int count;

  Requests(Mpi mpi, int most) {
    this.mpi = mpi;
    handles = new Buffer((long) most * mpi.handleBytes);
  }

  void send(long address, int items, long type, int rank, int tag) {
    Calls.isend(address, items, type, rank, tag, mpi.world, next());
  }

  void receive(long address, int items, long type, int rank, int tag) {
    Calls.irecv(address, items, type, rank, tag, mpi.world, next());
  }

  void sum(Buffer from, Buffer to, int items) {
    Calls.iallreduce(from.address, to.address, items, mpi.doubleType, mpi.sum, mpi.world, next());
  }

  /** Returns whether all are complete. Asking also moves them along. */
  boolean test() {
    if (count > 0) {
      Calls.testall(count, handles.address, done.address, mpi.noStatuses);
      count = done.bytes.getInt(0) == 0 ? count : 0;
    }
    return count == 0;
  }

  void await() {
    await(Long.MAX_VALUE);
  }

  /** Returns whether all were complete in time. */
  boolean await(long nanos) {
    long start = System.nanoTime();
    while (!test()) {
      long waited = System.nanoTime() - start;
      if (waited > nanos) {
        return false;
      }
      pause(waited);
    }
    return true;
  }

  @SuppressWarnings("ThreadPriorityCheck") // The peer may be waiting for this very core.
  private static void pause(long waited) {
    if (waited > YIELD_NANOS) {
      LockSupport.parkNanos(Math.min(LONGEST_NAP_NANOS, waited / WAIT_OVER_NAP));
    } else if (waited > SPIN_NANOS) {
      Thread.yield();
    }
  }

  private long next() {
    return handles.address + (long) mpi.handleBytes * count++;
  }
}
