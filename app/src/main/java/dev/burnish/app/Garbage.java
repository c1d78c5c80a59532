package dev.burnish.app;

/**
 * Left alone, the collector grows the heap before it clears out long-lived arrays, so the leavings
 * of one phase of a run would add to the peak of the next.
 */
final class Garbage {
  /** A smaller heap troubles no machine, and its run would notice the pause. */
  private static final long BYTES_WORTH_A_PAUSE = 250_000_000;

  private Garbage() {}

  static void collectIfHeapIsLarge() {
    Runtime runtime = Runtime.getRuntime();
    if (runtime.totalMemory() - runtime.freeMemory() > BYTES_WORTH_A_PAUSE) {
      System.gc();
    }
  }
}
