package dev.burnish.parallel.mpi;

import dev.burnish.spi.Cluster;
import dev.burnish.spi.Partitioner;
import dev.burnish.spi.Ranks;
import java.util.Optional;

/**
 * The processes of {@code mpirun} or {@code srun}. It loads no library unless there are several.
 */
public final class MpiCluster implements Cluster {
  @Override
  public Ranks join() {
    Launch launch = new Launch(System.getenv());
    return launch.ranks() > 1 ? new MpiRanks(Mpi.start(launch)) : Ranks.alone();
  }

  @Override
  public boolean speaksForMachine() {
    return new Launch(System.getenv()).rankOnMachine() == 0;
  }

  @Override
  public Optional<Partitioner> partitioner() {
    return Metis.find();
  }
}
