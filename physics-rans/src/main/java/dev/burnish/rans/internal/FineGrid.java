package dev.burnish.rans.internal;

import dev.burnish.mesh.files.NamedArrays;
import dev.burnish.rans.FlowProblem;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Ranks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
      MeshGrid whole = new MeshGrid(problem, physics, firstParts, Optional.empty());
      return new FineGrid(whole.grid, new Skewness(whole.grid), whole.meshVertex);
    }
    NamedArrays piece;
    if (problem.partitions().isPresent()) {
      piece = PieceFiles.read(problem);
    } else {
      piece = ranks.leads() ? deal(problem, firstParts) : NamedArrays.fromMessage(ranks.receive(0));
    }
    FineGrid own = Piece.open(piece, problem, physics.blockSize);
    SharedWalls.measure(own.grid, problem.mesh(), MeshGrid.walls(own.grid.patches, physics));
    return own;
  }

  /** Ranks may differ in their threads. */
  private static int[] firstParts(Processor processor) {
    double[] threads = processor.ranks().fromEach(processor.threads());
    int[] firstParts = new int[threads.length + 1];
    for (int rank = 0; rank < threads.length; rank++) {
      firstParts[rank + 1] = firstParts[rank] + (int) threads[rank];
    }
    return firstParts;
  }

  /** Sends every other rank its piece, and returns the first. */
  private static NamedArrays deal(FlowProblem problem, int[] firstParts) {
    Ranks ranks = problem.processor().ranks();
    List<NamedArrays> own = new ArrayList<>();
    Piece.cutAll(
        problem,
        firstParts,
        ranks.partitioner(),
        (piece, rank) -> {
          if (rank == 0) {
            own.add(piece);
          } else {
            ranks.send(rank, piece.toMessage());
          }
        });
    return own.get(0);
  }
}
