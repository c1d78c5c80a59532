package dev.burnish.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burnish.core.Plugins;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** NASA's and SU2's meshes, kept in {@code shared} beside the repository, on default settings. */
class SharedCasesTest {
  private static final Path CASES = Path.of("../../shared/cases");

  @ParameterizedTest
  @CsvSource({
    "rae2822,         0.705, 0.745, 0.0123,  0.0136,  500",
    "naca0012,        1.075, 1.105, 0.0122,  0.0146,  650",
    "flat-plate,      -0.01, 0.01,  0.00282, 0.00289, 550",
    "onera-m6-coarse, 0.22,  0.27,  0.017,   0.033,   200",
    "onera-m6-coarse-tets, 0.22, 0.27, 0.017, 0.033,  200"
  })
  void convergesTenOrdersToTheKnownForces(
      String name, double leastCl, double mostCl, double leastCd, double mostCd, int mostVectors) {
    assumeTrue(
        Files.isDirectory(CASES) || "true".equals(System.getenv("CI")),
        "../shared/cases is absent");
    CaseFile file = CaseFile.read(CASES.resolve(name).resolve("case.toml"), List.of());
    try (Processor processor = Processor.start(2, Kernels.VECTOR)) {
      FlowSolution solution =
          new FlowSolver(file.load(), file.stack(Plugins.discover()), processor)
              .solve((step, density, forces) -> true);
      assertThat(solution.outcome().residualDrop()).isGreaterThanOrEqualTo(10);
      assertThat(solution.outcome().krylovVectors()).isLessThan(mostVectors);
      assertThat(solution.coefficients().total().lift()).isBetween(leastCl, mostCl);
      assertThat(solution.coefficients().total().drag()).isBetween(leastCd, mostCd);
    }
  }
}
