package dev.burnish.parallel.mpi;

import java.util.List;
import java.util.Map;

/** What a launcher's environment variables tell of the job, before any library is loaded. */
record Launch(Map<String, String> environment) {
  static final String LIBRARY = "BURNISH_MPI_LIBRARY";

  private static final String OPEN_MPI = "libmpi.so.40";
  private static final String MPICH = "libmpich.so.12";

  /** Intel MPI and Cray's keep to MPICH's binary interface, under this name. */
  private static final String LIKE_MPICH = "libmpi.so.12";

  /** A batch script is no step of Slurm's, so a plain run in one is a job of one process. */
  private static final List<String> SIZES =
      List.of("OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS");

  /** Launchers that speak PMIx, and Cray's, may give a rank and no size. */
  private static final List<String> RANKS =
      List.of("OMPI_COMM_WORLD_RANK", "PMI_RANK", "PMIX_RANK", "PMI_ID", "PALS_RANKID");

  /** Returns the number of ranks or, if it is not {@linkplain #isCounted known}, the least. */
  int ranks() {
    return Math.max(first(1, SIZES), first(0, RANKS) + 1);
  }

  /** If not, this is a rank of a job whose size only the library can tell. */
  boolean isCounted() {
    int rank = first(-1, RANKS);
    return rank < first(0, SIZES);
  }

  /** Returns whether the library sees the job that the launcher started. */
  boolean agreesWith(int size) {
    return isCounted() ? size == ranks() : size >= ranks();
  }

  /** Where the size is unknown, rank 1 is the first that can tell that the library is wrong. */
  boolean speaksForMachine() {
    List<String> local = List.of("OMPI_COMM_WORLD_LOCAL_RANK", "MPI_LOCALRANKID", "SLURM_LOCALID");
    return first(first(0, RANKS), local) <= (isCounted() ? 0 : 1);
  }

  /** Returns the files to try, in turn. */
  List<String> libraries() {
    String named = environment.getOrDefault(LIBRARY, "");
    if (!named.isEmpty()) {
      return List.of(named);
    }
    if (environment.containsKey("OMPI_COMM_WORLD_SIZE")) {
      return List.of(OPEN_MPI);
    }
    // Slurm speaks MPICH's protocol to Open MPI too.
    return environment.containsKey("PMI_SIZE") || environment.containsKey("PMI_ID")
        ? List.of(MPICH, LIKE_MPICH, OPEN_MPI)
        : List.of(OPEN_MPI, MPICH, LIKE_MPICH);
  }

  private int first(int otherwise, List<String> names) {
    for (String name : names) {
      String value = environment.get(name);
      if (value != null && value.matches("\\d{1,9}")) {
        return Integer.parseInt(value);
      }
    }
    return otherwise;
  }
}
