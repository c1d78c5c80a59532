package dev.burnish.rans.partition;

import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.internal.PieceFiles;
import dev.burnish.spi.Partitioner;
import java.nio.file.Path;
import java.util.Optional;

/** Cuts a grid ahead of a run. Only the module {@code flow} sees this. */
public final class Partitions {
  private Partitions() {}

  /** Writes the files that {@link FlowProblem#partitions} names, for at least two ranks. */
  public static void write(
      FlowProblem problem, int ranks, int threads, Optional<Partitioner> partitioner, Path folder) {
    PieceFiles.write(problem, ranks, threads, partitioner, folder);
  }
}
