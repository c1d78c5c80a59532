package dev.burnish.linalg;

import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs the block kernels on a small matrix, so that the JIT compiles them while the real one is
 * still being set up. Until then they are some forty times slower.
 */
final class WarmUp implements Runnable {
  private static final int ROWS = 160;

  /** As between neighbours along a line, beside it and a level away. */
  private static final int[] GAPS = {1, 5, 76};

  private static final int ROUNDS = 30;
  private static final int SOLVES_A_ROUND = 4;

  /** Leaves the core to the JIT. */
  private static final long PAUSE_NANOS = 5_000_000;

  private static final Set<Integer> STARTED = ConcurrentHashMap.newKeySet();

  private final int n;

  WarmUp(int blockSize) {
    this.n = blockSize;
  }

  static void startOnce(int blockSize) {
    if (STARTED.add(blockSize)) {
      Thread thread = new Thread(new WarmUp(blockSize), "burnish-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    try (Processor processor = Processor.start(1, Kernels.VECTOR)) {
      Layout layout = Layout.local(processor, n, ROWS);
      BlockMatrix matrix = matrix(layout);
      BlockLu factors = BlockLu.incomplete(matrix.structure(), 1, ROWS, Long.MAX_VALUE);
      Defect defect = new Defect(layout);
      Basis basis = new Basis(layout, false);
      double[] products = new double[SOLVES_A_ROUND];
      double[] b = layout.newVector();
      double[] x = layout.newVector();
      for (int round = 0; round < ROUNDS; round++) {
        factors.factor(matrix);
        for (int solve = 0; solve < SOLVES_A_ROUND; solve++) {
          factors.apply(b, x);
          defect.compute(matrix, b, x, x);
          basis.set(solve, x, 1);
          basis.project(x, solve + 1, products);
          basis.subtract(x, solve + 1, products);
        }
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
  }

  /** Some blocks need pivoting, since the JIT leaves out a branch that it has not seen taken. */
  private BlockMatrix matrix(Layout layout) {
    IntList edges = new IntList();
    for (int gap : GAPS) {
      for (int v = gap; v < ROWS; v++) {
        edges.add(v - gap);
        edges.add(v);
      }
    }
    Sparsity sparsity = Sparsity.ofEdges(ROWS, edges.toArray());
    float[] strengths = new float[sparsity.columns().length];
    int[] lineStarts = {0, ROWS};
    BlockMatrix matrix = new BlockMatrix(new Structure(layout, sparsity, strengths, lineStarts));
    Arrays.fill(matrix.values(), 0.01f);
    for (int v = 0; v < ROWS; v++) {
      for (int row = 0; row < n; row++) {
        int column = v % 7 == 0 ? n - 1 - row : row;
        matrix.values()[(sparsity.find(v, v) * n + column) * n + row] = 10;
      }
    }
    return matrix;
  }
}
