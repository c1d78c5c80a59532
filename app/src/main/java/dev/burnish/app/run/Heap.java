package dev.burnish.app.run;

/**
 * Left alone, the collector grows the heap before it clears out long-lived arrays. The leavings of
 * one phase of a large run would then add a sixth to the peak of the next.
 */
final class Heap {
  /** A smaller heap troubles no machine, and its run would notice the pause. */
  private static final long BYTES_WORTH_A_PAUSE = 250_000_000;

  private Heap() {}

  static void clearIfLarge() {
    Runtime runtime = Runtime.getRuntime();
    if (runtime.totalMemory() - runtime.freeMemory() > BYTES_WORTH_A_PAUSE) {
      System.gc();
    }
  }
}
