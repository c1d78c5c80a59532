package dev.burnish.parallel.mpi;

import java.util.concurrent.locks.LockSupport;

/** Finds out, on a rank that has failed, which others have. Those that have not never answer. */
final class RollCall {
  private static final int TAG = 3;
  private static final long PATIENCE_NANOS = 4_000_000_000L;

  /** Long enough for an earlier rank to give its reason and end the job. */
  private static final long DEFERENCE_NANOS = 15_000_000_000L;

  private static final double SILENT = -1;

  private final Mpi mpi;
  private final Buffer positions;
  private final Requests requests;

  RollCall(Mpi mpi) {
    this.mpi = mpi;
    positions = new Buffer((long) Double.BYTES * mpi.size);
    requests = new Requests(mpi, 2 * mpi.size);
  }

  /** Returns whether all ranks failed here. If not, only the first that failed returns soon. */
  boolean findsAllAt(double position) {
    for (int rank = 0; rank < mpi.size; rank++) {
      positions.doubles.put(rank, rank == mpi.rank ? position : SILENT);
    }
    for (int rank = 0; rank < mpi.size; rank++) {
      if (rank != mpi.rank) {
        requests.receive(place(rank), 1, mpi.doubleType, rank, TAG);
        requests.send(place(mpi.rank), 1, mpi.doubleType, rank, TAG);
      }
    }
    boolean together = requests.await(PATIENCE_NANOS);
    boolean first = true;
    for (int rank = 0; rank < mpi.size; rank++) {
      together &= positions.doubles.get(rank) == position;
      first &= rank >= mpi.rank || positions.doubles.get(rank) == SILENT;
    }
    if (!together && !first) {
      waitToBeEnded();
    }
    return together;
  }

  private void waitToBeEnded() {
    long start = System.nanoTime();
    while (System.nanoTime() - start < DEFERENCE_NANOS) {
      requests.test();
      LockSupport.parkNanos(1_000_000);
    }
  }

  private long place(int rank) {
    return positions.address + (long) Double.BYTES * rank;
  }
}
