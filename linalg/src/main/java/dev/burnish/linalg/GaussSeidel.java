package dev.burnish.linalg;

import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.Arrays;

/**
 * Block Gauss-Seidel passes from zero, by vertices or by lines, forward and backward in turn. Other
 * parts are seen as they were before the pass, so the result does not depend on timing. One thread
 * at a time calls it, and it uses the layout's threads.
 */
public final class GaussSeidel implements Preconditioner {
  private final Layout layout;
  private final boolean byLines;
  private final int passes;
  private final int[] lineStarts;
  private final BlockKernels kernels;
  private final Part[] parts;

  // Four vectors in one array, so that a column index can point into any of them. Only the
  // last has a halo.
  private final float[] work;
  private final int lineSide;
  private final int rightSide;
  private final int previous;

  /** Takes whether to relax whole lines, and how many passes one application makes. */
  public GaussSeidel(Structure structure, boolean byLines, int passes) {
    this.layout = structure.layout();
    this.byLines = byLines;
    this.passes = passes;
    this.lineStarts = byLines ? structure.lineStarts() : BlockLu.singletons(layout);
    this.kernels = BlockKernels.of(layout);
    this.lineSide = layout.vertices();
    this.rightSide = 2 * lineSide;
    this.previous = 3 * lineSide;
    this.work = new float[(4 * lineSide + layout.haloVertices()) * kernels.stride];
    this.parts = new Part[layout.parts()];
    layout.forEachPart((part, from, to) -> parts[part] = new Part(structure.sparsity(), from, to));
  }

  @Override
  public Approximation approximation() {
    return byLines ? Approximation.DOMINANT_OFF_LINES : Approximation.DOMINANT;
  }

  @Override
  public void factor(BlockMatrix matrix) {
    layout.forEachPart((part, from, to) -> parts[part].factor(matrix));
  }

  @Override
  public void apply(double[] b, double[] x) {
    int stride = kernels.stride;
    int owned = layout.vertices();
    boolean shared = layout.ranks().count() > 1;
    Arrays.fill(work, (previous + owned) * stride, work.length, 0);
    for (int pass = 0; pass < passes; pass++) {
      int done = pass;
      if (shared && done > 0) {
        layout.exchange(x, kernels.n);
        kernels.load(x, owned, owned + layout.haloVertices(), work, previous);
      }
      layout.forEachPart(
          (part, from, to) -> {
            if (done == 0) {
              kernels.load(b, from, to, work, rightSide);
              Arrays.fill(work, from * stride, to * stride, 0);
            }
            System.arraycopy(
                work, from * stride, work, (previous + from) * stride, (to - from) * stride);
          });
      layout.forEachPart(
          (part, from, to) -> {
            parts[part].relax(done % 2 == 0);
            if (shared || done == passes - 1) {
              kernels.store(work, 0, from, to, x);
            }
          });
    }
  }

  private final class Part {
    private final int from;
    private final int firstLine;
    private final int endLine;
    private final PartFactors lines;
    private final BlockRows offLine;
    private final int[] sources;

    Part(Sparsity sparsity, int from, int to) {
      this.from = from;
      firstLine = Arrays.binarySearch(lineStarts, from);
      endLine = Arrays.binarySearch(lineStarts, to);
      lines = new PartFactors(kernels, FactorPattern.ofLines(lineStarts, from, to), lineSide);
      int[] starts = new int[to - from + 1];
      IntList columns = new IntList();
      IntList entries = new IntList();
      for (int line = firstLine; line < endLine; line++) {
        for (int v = lineStarts[line]; v < lineStarts[line + 1]; v++) {
          for (int e = sparsity.rowStarts()[v]; e < sparsity.rowStarts()[v + 1]; e++) {
            int j = sparsity.columns()[e];
            if (Math.abs(j - v) > 1 || j < lineStarts[line] || j >= lineStarts[line + 1]) {
              columns.add(j >= from && j < to ? j : previous + j);
              entries.add(e);
            }
          }
          starts[v - from + 1] = columns.size();
        }
      }
      offLine = BlockRows.zeros(starts, columns.toArray(), kernels.n);
      sources = entries.toArray();
    }

    void factor(BlockMatrix matrix) {
      lines.factor(matrix);
      int n = kernels.n;
      for (int e = 0; e < sources.length; e++) {
        kernels.copy(
            matrix.values(), sources[e] * n * n, n, offLine.values(), e * n, offLine.pitch());
      }
    }

    void relax(boolean forward) {
      for (int k = firstLine; k < endLine; k++) {
        int line = forward ? k : firstLine + endLine - 1 - k;
        int first = lineStarts[line];
        int end = lineStarts[line + 1];
        kernels.sweep(
            offLine, first - from, end - from, work, rightSide + first, lineSide + first, 1);
        lines.solve(work, first, end);
      }
    }
  }
}
