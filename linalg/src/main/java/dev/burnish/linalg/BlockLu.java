package dev.burnish.linalg;

import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.Structure;
import java.util.stream.IntStream;

/**
 * A block LU factorisation that keeps a chosen pattern. Each part is factored and solved by its own
 * thread, without the blocks that tie it to other parts. One thread at a time calls it.
 */
public final class BlockLu implements Preconditioner {
  private final Layout layout;
  private final Approximation approximation;
  private final BlockKernels kernels;
  private final Factors[] parts;
  private final float[] work;

  @FunctionalInterface
  private interface Factoring {
    Factors ofPart(BlockKernels kernels, int from, int to);
  }

  private BlockLu(Layout layout, Approximation approximation, Factoring factoring) {
    this.layout = layout;
    this.approximation = approximation;
    this.kernels = BlockKernels.of(layout);
    this.parts = new Factors[layout.parts()];
    this.work = new float[2 * layout.vertices() * kernels.stride];
    layout.forEachPart((part, from, to) -> parts[part] = factoring.ofPart(kernels, from, to));
  }

  /**
   * Has the kernels for blocks of a size compiled in the background. Called before a long set-up,
   * it makes the first steps quicker, and changes no result.
   */
  public static void warmUp(Kernels kernels, int blockSize) {
    if (BlockKernels.hasVectorForm(kernels, blockSize)) {
      WarmUp.startOnce(blockSize);
    }
  }

  /** Returns the inverse of the diagonal blocks. */
  public static BlockLu point(Structure structure) {
    return ofLines(structure.layout(), singletons(structure.layout()), Approximation.DOMINANT);
  }

  /** Returns the exact inverse of the block-tridiagonal matrix along the structure's lines. */
  public static BlockLu lines(Structure structure) {
    return ofLines(structure.layout(), structure.lineStarts(), Approximation.DOMINANT_OFF_LINES);
  }

  /**
   * Returns ILU in the order of the vertices, with a level of fill. A part takes less fill where
   * its factors would hold more than {@code mostBlocks} blocks a row.
   *
   * @param mostBytes if this rank's matrix is larger, a part that takes no fill changes its
   *     diagonal blocks alone, and reads the others from the matrix
   */
  public static BlockLu incomplete(Structure structure, int fill, int mostBlocks, long mostBytes) {
    Layout layout = structure.layout();
    long blockBytes = (long) Float.BYTES * layout.blockSize() * layout.blockSize();
    boolean large = blockBytes * structure.sparsity().columns().length > mostBytes;
    return new BlockLu(
        layout,
        Approximation.CLOSE,
        (kernels, from, to) -> {
          Fill patterns = new Fill(structure.sparsity(), from, to, mostBlocks);
          FactorPattern filled = patterns.affordable(fill);
          if (filled == null && large) {
            return new DiagonalFactors(kernels, structure.sparsity(), from, to, layout.vertices());
          }
          return new PartFactors(
              kernels, filled == null ? patterns.none() : filled, layout.vertices());
        });
  }

  private static BlockLu ofLines(Layout layout, int[] lineStarts, Approximation approximation) {
    return new BlockLu(
        layout,
        approximation,
        (kernels, from, to) ->
            new PartFactors(
                kernels, FactorPattern.ofLines(lineStarts, from, to), layout.vertices()));
  }

  static int[] singletons(Layout layout) {
    return IntStream.rangeClosed(0, layout.vertices()).toArray();
  }

  @Override
  public Approximation approximation() {
    return approximation;
  }

  @Override
  public void factor(BlockMatrix matrix) {
    layout.forEachPart((part, from, to) -> parts[part].factor(matrix));
  }

  @Override
  public void apply(double[] b, double[] x) {
    layout.forEachPart(
        (part, from, to) -> {
          kernels.load(b, from, to, work, layout.vertices());
          parts[part].solve(work, from, to);
          kernels.store(work, 0, from, to, x);
        });
  }
}
