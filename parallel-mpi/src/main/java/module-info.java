import org.jspecify.annotations.NullMarked;

/** Ranks over Open MPI or MPICH, and partitions by METIS. */
@NullMarked
module dev.burnish.parallel.mpi {
  requires com.sun.jna;
  requires dev.burnish.spi;

  provides dev.burnish.spi.Cluster with
      dev.burnish.parallel.mpi.MpiCluster;
}
