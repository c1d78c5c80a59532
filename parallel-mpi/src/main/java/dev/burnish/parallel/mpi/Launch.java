package dev.burnish.parallel.mpi;

import java.util.List;
import java.util.Map;

/** What a launcher's environment variables tell of the job, before any library is loaded. */
record Launch(Map<String, String> environment) {
  static final String LIBRARY = "BURNISH_MPI_LIBRARY";

  private static final String OPEN_MPI = "libmpi.so.40";

  /** Intel MPI and Cray's keep to MPICH's binary interface, under the second name. */
  private static final List<String> MPICH = List.of("libmpich.so.12", "libmpi.so.12");

  /** A batch script is no step of Slurm's, so a plain run in one is a job of one process. */
  int ranks() {
    return first(1, "OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS");
  }

  int rankOnMachine() {
    return first(0, "OMPI_COMM_WORLD_LOCAL_RANK", "MPI_LOCALRANKID", "SLURM_LOCALID", "PMI_RANK");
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
    return environment.containsKey("PMI_SIZE")
        ? MPICH
        : List.of(OPEN_MPI, MPICH.get(0), MPICH.get(1));
  }

  private int first(int otherwise, String... names) {
    for (String name : names) {
      String value = environment.get(name);
      if (value != null && value.matches("\\d{1,9}")) {
        return Integer.parseInt(value);
      }
    }
    return otherwise;
  }
}
