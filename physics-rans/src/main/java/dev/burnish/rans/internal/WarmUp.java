package dev.burnish.rans.internal;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Gets one vector kernel compiled in the background. Until the JIT has compiled it, Vector API code
 * is some forty times slower than its scalar twin, which runs in the meantime. The two give the
 * same bits, so the moment of the switch cannot change a result.
 */
final class WarmUp {
  /** The arithmetic of a kernel, on the first lanes of a scratch array. */
  @FunctionalInterface
  interface Stages {
    void run(double[] scratch, int count);
  }

  /** More than one vector, so that the JIT sees the loop repeat. */
  private static final int LANES = 16;

  /** Compiled, an operation on that many lanes takes 1 to 4 ns; boxed, it takes over 20. */
  private static final long COMPILED_NANOS = 8;

  /**
   * Compiling an operation costs about what lanes save on this many items, so short runs skip it.
   */
  private static final long ITEMS_WORTH_COMPILING = 12_000_000;

  /** A solve calls each kernel some thirty times at least, on each of two threads or more. */
  private static final long CALLS_TO_COME = 60;

  /** Enough under the launcher's thresholds; under the JVM's own, the probes do the rest. */
  private static final int CALLS_TO_BECOME_HOT = 1000;

  private static final int CALLS_A_PROBE = 10;
  private static final int MOST_PROBES = 6000;
  private static final long PAUSE_NANOS = 10_000_000;

  private static volatile boolean skipped;

  private final int operations;
  private final AtomicLong scalarItems = new AtomicLong();
  private final AtomicBoolean started = new AtomicBoolean();
  private volatile boolean done;

  WarmUp(int operations) {
    this.operations = operations;
  }

  /** Makes every vector kernel run from its first call, so that a test knows which form it sees. */
  static void skip(boolean skip) {
    skipped = skip;
  }

  boolean isDone() {
    return done || skipped;
  }

  /** Counts items that the scalar twin has done, and returns true once, when to start. */
  boolean isDueAfter(int items) {
    long expected = scalarItems.addAndGet(items) + CALLS_TO_COME * items;
    return expected >= ITEMS_WORTH_COMPILING && started.compareAndSet(false, true);
  }

  void start(Stages stages) {
    Thread thread = new Thread(() -> warm(stages), "burnish-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  private void warm(Stages stages) {
    double[] scratch = new double[FlowKernels.SCRATCH];
    for (int probe = 0; probe < MOST_PROBES && !done; probe++) {
      for (int call = 0; call < CALLS_A_PROBE && !done; call++) {
        long start = System.nanoTime();
        stages.run(scratch, LANES);
        done = System.nanoTime() - start < COMPILED_NANOS * (operations + 10);
      }
      if (probe * CALLS_A_PROBE > CALLS_TO_BECOME_HOT) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
  }
}
