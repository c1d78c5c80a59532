package dev.burnish.parallel.mpi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burnish.spi.BadInputException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LaunchTest {
  @Test
  void aBatchScriptIsOneProcessAndItsStepsAreMany() {
    assertThat(new Launch(Map.of("SLURM_NTASKS", "64", "SLURM_PROCID", "0")).ranks()).isOne();
    assertThat(new Launch(Map.of("SLURM_STEP_NUM_TASKS", "64")).ranks()).isEqualTo(64);
    assertThat(new Launch(Map.of("PMI_SIZE", "many")).ranks()).isOne();
  }

  @Test
  void mpirunCountsBeforeTheStepThatStartedItsDaemons() {
    Launch launch = new Launch(Map.of("SLURM_STEP_NUM_TASKS", "2", "OMPI_COMM_WORLD_SIZE", "8"));
    assertThat(launch.ranks()).isEqualTo(8);
    assertThat(launch.libraries()).containsExactly("libmpi.so.40");
    assertThat(new Launch(Map.of("PMI_SIZE", "8")).libraries()).startsWith("libmpich.so.12");
  }

  @Test
  void slurmsPmi2MayBeSpeakingToOpenMpi() {
    Launch launch = new Launch(Map.of("PMI_SIZE", "8", "SLURM_STEP_NUM_TASKS", "8"));
    assertThat(launch.libraries()).contains("libmpich.so.12", "libmpi.so.40");
  }

  @Test
  void aRankWithNoSizeAsksTheLibrary() {
    Launch first = new Launch(Map.of("PMIX_RANK", "0"));
    Launch second = new Launch(Map.of("PMIX_RANK", "1"));

    assertThat(new Launch(Map.of()).isCounted()).isTrue();
    assertThat(first.isCounted()).isFalse();
    assertThat(first.agreesWith(4)).isTrue();
    assertThat(second.agreesWith(4)).isTrue();
    assertThat(second.speaksForMachine()).isTrue();
    assertThatThrownBy(() -> Mpi.requireFit(second, "MPICH", 1, 2))
        .hasMessageContaining("not this launcher's library");
  }

  @Test
  void aLibraryForOneThreadIsRefused() {
    Launch launch = new Launch(Map.of("PMI_SIZE", "4"));
    Mpi.requireFit(launch, "MPICH", 4, 2);
    assertThatThrownBy(() -> Mpi.requireFit(launch, "MPICH", 4, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("MPI_THREAD_SERIALIZED");
  }

  @Test
  void aMissingLibraryIsNamed() {
    Launch launch = new Launch(Map.of("PMI_SIZE", "4", Launch.LIBRARY, "/nowhere/libmpi.so"));
    assertThatThrownBy(() -> Mpi.start(launch))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("4 ranks", "/nowhere/libmpi.so", Launch.LIBRARY);
  }
}
