package dev.burnish.rans.internal;

import dev.burnish.mesh.files.NamedArrays;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.internal.grid.Dual;
import dev.burnish.rans.internal.grid.MeshGrid;
import dev.burnish.rans.internal.grid.Topology;
import dev.burnish.rans.internal.periodic.JoinedDual;
import dev.burnish.rans.internal.periodic.Periodicity;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Ranks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One rank's share of the finest grid.
 *
 * @param meshVertex the mesh's number for each owned vertex; on rank 0, for every global id
 * @param periodicity the mesh's, on rank 0
 */
record FineGrid(Topology topology, Dual dual, int[] meshVertex, Periodicity periodicity) {
  /** Collective. */
  static FineGrid of(FlowProblem problem, int blockSize) {
    Processor processor = problem.processor();
    Ranks ranks = processor.ranks();
    int[] firstParts = firstParts(processor);
    Periodicity periodicity = Periodicity.of(problem);
    if (ranks.count() == 1) {
      JoinedDual dual = MeshGrid.dualOf(problem, periodicity);
      MeshGrid whole = new MeshGrid(problem, dual, blockSize, firstParts, Optional.empty());
      return new FineGrid(
          new Topology(whole.structure, whole.images, whole.patches),
          whole.measure(periodicity, dual),
          whole.meshVertex,
          periodicity);
    }
    NamedArrays piece;
    if (problem.partitions().isPresent()) {
      piece = PieceFiles.read(problem);
    } else {
      piece =
          ranks.leads()
              ? deal(problem, periodicity, firstParts)
              : NamedArrays.fromMessage(ranks.receive(0));
    }
    return Piece.open(piece, problem, periodicity, blockSize);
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
  private static NamedArrays deal(FlowProblem problem, Periodicity periodicity, int[] firstParts) {
    Ranks ranks = problem.processor().ranks();
    List<NamedArrays> own = new ArrayList<>();
    Piece.cutAll(
        problem,
        periodicity,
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
