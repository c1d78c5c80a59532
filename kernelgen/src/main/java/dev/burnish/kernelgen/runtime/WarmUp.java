package dev.burnish.kernelgen.runtime;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Gets one vector kernel compiled in the background. Until the JIT has compiled it, Vector API code
 * is some forty times slower than its scalar twin, which runs in the meantime. The two give the
 * same bits, so the moment of the switch cannot change a result.
 */
public final class WarmUp {
  /** The arithmetic of a kernel, on the first lanes of a scratch array. */
  @FunctionalInterface
  public interface Stages {
    /** Runs it on so many lanes. */
    void run(double[] scratch, int count);
  }

  /** More than one vector, so that the JIT sees the loop repeat. */
  private static final int LANES = 16;

  /** Compiled, an operation on that many lanes takes 1 to 4 ns; boxed, it takes over 20. */
  private static final long COMPILED_NANOS = 8;

  /** Compiling an operation costs about what lanes save on this many items. */
  private static final long ITEMS_WORTH_COMPILING = 15_000_000;

  /** Calls on no lanes count toward the JIT's thresholds, and cost next to nothing. */
  private static final int EMPTY_CALLS = 50;

  private static final int PROBES_A_PAUSE = 20;
  private static final int MOST_PROBES = 50_000;
  private static final long PAUSE_NANOS = 10_000_000;
  private static volatile boolean skipped;

  private final int operations;
  private final int scratchSize;
  private final int passes;
  private final AtomicLong scalarItems = new AtomicLong();
  private final AtomicBoolean started;
  private volatile boolean done;

  /**
   * Describes a kernel.
   *
   * @param passes how often a solve is likely to run it on one thread's items
   * @param gains whether it gains by this processor's lanes; if not, the twin runs for good
   */
  public WarmUp(int operations, int scratchSize, int passes, boolean gains) {
    this.operations = operations;
    this.scratchSize = scratchSize;
    this.passes = passes;
    started = new AtomicBoolean(!gains);
  }

  /** Makes every vector kernel run from its first call, so that a test knows which form it sees. */
  public static void skip(boolean skip) {
    skipped = skip;
  }

  /** Returns whether the vector form is to run. */
  public boolean isDone() {
    return done || skipped;
  }

  /** Counts items that the scalar twin has done, and returns true once, when to start. */
  public boolean isDueAfter(int items) {
    return Math.max(scalarItems.addAndGet(items), (long) passes * items) >= ITEMS_WORTH_COMPILING
        && started.compareAndSet(false, true);
  }

  /** Calls the vector form, on a thread of its own, until it is quick. */
  public void start(Stages stages) {
    Thread thread = new Thread(() -> warm(stages), "burnish-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  private void warm(Stages stages) {
    double[] scratch = new double[scratchSize];
    for (int probe = 1; probe < MOST_PROBES && !done; probe++) {
      for (int call = 0; call < EMPTY_CALLS; call++) {
        stages.run(scratch, 0);
      }
      long start = System.nanoTime();
      stages.run(scratch, LANES);
      done = System.nanoTime() - start < COMPILED_NANOS * (operations + 10);
      if (probe % PROBES_A_PAUSE == 0) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
  }
}
