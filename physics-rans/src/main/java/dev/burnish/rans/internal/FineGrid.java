package dev.burnish.rans.internal;

import dev.burnish.rans.FlowProblem;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Ranks;
import java.util.Arrays;
import java.util.List;

/**
 * One rank's share of the finest grid.
 *
 * @param meshVertex the mesh's number for each owned vertex; on rank 0, for every global id
 */
record FineGrid(Grid grid, Diffusion diffusion, int[] meshVertex) {
  /** Collective. */
  static FineGrid of(FlowProblem problem, Physics physics) {
    Processor processor = problem.processor();
    Ranks ranks = processor.ranks();
    int[] firstParts = firstParts(processor);
    if (ranks.count() == 1) {
      MeshGrid whole = new MeshGrid(problem, physics, firstParts);
      return new FineGrid(whole.grid, new Skewness(whole.grid), whole.meshVertex);
    }
    FineGrid own =
        ranks.leads()
            ? deal(new MeshGrid(problem, physics, firstParts), firstParts, processor)
            : Piece.open((List<?>) ranks.receive(0), processor, physics.blockSize);
    SharedWalls.measure(own.grid, problem.mesh(), MeshGrid.walls(own.grid.patches, physics));
    return own;
  }

  /** Ranks may differ in their threads. */
  private static int[] firstParts(Processor processor) {
    Ranks ranks = processor.ranks();
    double[] threads = new double[ranks.count()];
    threads[ranks.rank()] = processor.threads();
    ranks.sum(threads, threads.length);
    int[] firstParts = new int[threads.length + 1];
    for (int rank = 0; rank < threads.length; rank++) {
      firstParts[rank + 1] = firstParts[rank] + (int) threads[rank];
    }
    return firstParts;
  }

  /** Sends every other rank its piece, and keeps the first. */
  private static FineGrid deal(MeshGrid whole, int[] firstParts, Processor processor) {
    Ranks ranks = processor.ranks();
    double[] shares = new Skewness(whole.grid).shares;
    List<Object> message = List.of();
    for (int rank = ranks.count() - 1; rank >= 0; rank--) {
      int[] parts =
          Arrays.copyOfRange(whole.partStarts, firstParts[rank], firstParts[rank + 1] + 1);
      int end = parts[parts.length - 1];
      if (end == parts[0]) {
        throw new BadInputException(
            "this mesh of %d vertices is too small for %d ranks; use fewer"
                .formatted(whole.grid.vertices, ranks.count()));
      }
      message = new Piece(whole.grid, parts[0], end).pack(parts, whole.meshVertex, shares);
      if (rank > 0) {
        ranks.send(rank, message);
      }
    }
    FineGrid own = Piece.open(message, processor, whole.grid.layout.blockSize());
    return new FineGrid(own.grid, own.diffusion, whole.meshVertex);
  }
}
