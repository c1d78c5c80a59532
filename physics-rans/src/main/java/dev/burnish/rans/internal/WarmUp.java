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
  private static final long ITEMS_WORTH_COMPILING = 15_000_000;

  private static final int STEPS_OF_A_SOLVE = 30;
  private static final int EVALUATIONS_OF_A_SOLVE = 150;

  /** Set where the JVM's flags make a kernel hot at once, which spares most of the boxed calls. */
  private static final boolean LOW_THRESHOLDS =
      Boolean.getBoolean("dev.burnish.rans.lowThresholds");

  /** Probes must keep a kernel in the JIT's queue, and under the usual thresholds get it there. */
  private static final int CALLS_A_PROBE = LOW_THRESHOLDS ? 2 : 10;

  private static final int PROBES_WITHOUT_PAUSE = LOW_THRESHOLDS ? 50 : 100;
  private static final int MOST_PROBES = 6000;
  private static final long PAUSE_NANOS = 10_000_000;

  private static volatile boolean skipped;

  private final int operations;
  private final int passes;
  private final boolean wideEnough;
  private final ThreadLocal<int[]> shares = ThreadLocal.withInitial(() -> new int[1]);
  private final AtomicLong foreseenItems = new AtomicLong();
  private final AtomicLong scalarItems = new AtomicLong();
  private final AtomicBoolean started = new AtomicBoolean();
  private volatile boolean done;

  /**
   * Describes a kernel.
   *
   * @param onceAStep whether it runs once a Newton step, and not for each residual or product
   * @param wideEnough whether it gains by this processor's lanes; if not, the twin runs for good
   */
  WarmUp(int operations, boolean onceAStep, boolean wideEnough) {
    this.wideEnough = wideEnough;
    this.operations = operations;
    this.passes = onceAStep ? STEPS_OF_A_SOLVE : EVALUATIONS_OF_A_SOLVE;
  }

  /** Makes every vector kernel run from its first call, so that a test knows which form it sees. */
  static void skip(boolean skip) {
    skipped = skip;
  }

  boolean isDone() {
    return done || skipped;
  }

  /**
   * Counts items that the scalar twin has done, and returns true once, when to start.
   *
   * @param share the calling thread's items in a whole pass, or 0 if that is unknown
   */
  boolean isDueAfter(int items, int share) {
    int[] known = shares.get();
    long foreseen = foreseenItems.addAndGet((long) passes * Math.max(0, share - known[0]));
    known[0] = Math.max(known[0], share);
    return wideEnough
        && Math.max(foreseen, scalarItems.addAndGet(items)) >= ITEMS_WORTH_COMPILING
        && started.compareAndSet(false, true);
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
      if (probe > PROBES_WITHOUT_PAUSE) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
  }
}
