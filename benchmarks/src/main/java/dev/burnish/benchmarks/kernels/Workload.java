package dev.burnish.benchmarks.kernels;

/**
 * A kernel, bound to its data.
 *
 * @param work the bytes that one call reads, or the operations that it does
 * @param coldCalls how many calls may pass before the JIT is even asked to compile it
 */
record Workload(Runnable call, double work, int coldCalls) {
  Workload(Runnable call, double work) {
    this(call, work, 0);
  }
}
