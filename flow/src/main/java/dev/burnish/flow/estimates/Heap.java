package dev.burnish.flow.estimates;

/**
 * Left alone, the collector grows the heap before it clears out long-lived arrays. The leavings of
 * one phase of a large run would then add a sixth to the peak of the next.
 */
public final class Heap {
  /** A smaller heap troubles no machine, and its run would notice the pause. */
  private static final long BYTES_WORTH_A_PAUSE = 250_000_000;

  private Heap() {}

  public static void clearIfLarge() {
    Runtime runtime = Runtime.getRuntime();
    if (runtime.totalMemory() - runtime.freeMemory() > BYTES_WORTH_A_PAUSE) {
      System.gc();
    }
  }
}
