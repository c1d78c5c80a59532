package dev.burnish.rans.internal;

import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.files.NamedArrays;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.internal.grid.Dual;
import dev.burnish.rans.internal.grid.MeshGrid;
import dev.burnish.rans.internal.grid.Topology;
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
record FineGrid(Topology topology, Dual dual, int[] meshVertex) {
  /** Collective. */
  static FineGrid of(FlowProblem problem, int blockSize) {
    Processor processor = problem.processor();
    Ranks ranks = processor.ranks();
    int[] firstParts = firstParts(processor);
    if (ranks.count() == 1) {
      MedianDual dual = MeshGrid.dualOf(problem);
      MeshGrid whole = new MeshGrid(problem, dual, blockSize, firstParts, Optional.empty());
      return new FineGrid(
          new Topology(0, whole.structure, whole.patches),
          whole.measure(problem.mesh(), dual),
          whole.meshVertex);
    }
    NamedArrays piece;
    if (problem.partitions().isPresent()) {
      piece = PieceFiles.read(problem);
    } else {
      piece = ranks.leads() ? deal(problem, firstParts) : NamedArrays.fromMessage(ranks.receive(0));
    }
    return Piece.open(piece, problem, blockSize);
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
