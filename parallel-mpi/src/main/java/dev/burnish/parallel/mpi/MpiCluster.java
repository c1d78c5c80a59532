package dev.burnish.parallel.mpi;

import dev.burnish.spi.Cluster;
import dev.burnish.spi.Partitioner;
import dev.burnish.spi.Ranks;
import java.util.Optional;

/**
 * The processes of {@code mpirun} or {@code srun}. It loads no library unless there may be several.
 */
public final class MpiCluster implements Cluster {
  @Override
  public Ranks join() {
    Launch launch = new Launch(System.getenv());
    if (launch.isCounted() && launch.ranks() == 1) {
      return Ranks.alone();
    }
    Mpi mpi = Mpi.start(launch);
    if (mpi.size == 1) {
      mpi.finish();
      return Ranks.alone();
    }
    return new MpiRanks(mpi);
  }

  @Override
  public boolean speaksForMachine() {
    return new Launch(System.getenv()).speaksForMachine();
  }

  @Override
  public Optional<Partitioner> partitioner() {
    return Metis.find();
  }
}
