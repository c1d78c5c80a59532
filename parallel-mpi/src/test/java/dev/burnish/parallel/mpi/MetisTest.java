package dev.burnish.parallel.mpi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burnish.spi.Sparsity;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MetisTest {
  private static final int LENGTH = 2000;

  @ParameterizedTest
  @ValueSource(ints = {3, 12})
  void aChainIsCutIntoRunsOfEqualWeight(int parts) {
    assumeTrue(
        Metis.find().isPresent() || "true".equals(System.getenv("CI")), "METIS is not installed");
    Sparsity chain =
        Sparsity.ofEdges(LENGTH, IntStream.range(1, 2 * LENGTH - 1).map(end -> end / 2).toArray());
    int[] weights = IntStream.range(0, LENGTH).map(v -> v < LENGTH / 2 ? 1 : 5).toArray();
    int[] ties = new int[chain.columns().length];
    Arrays.fill(ties, 1);
    int[] partOf = Metis.find().orElseThrow().partition(chain, weights, ties, parts);
    double[] loads = new double[parts];
    IntStream.range(0, LENGTH).forEach(v -> loads[partOf[v]] += weights[v]);
    for (double load : loads) {
      assertThat(load).isCloseTo(3.0 * LENGTH / parts, withinPercentage(8));
    }
    assertThat(IntStream.range(1, LENGTH).filter(v -> partOf[v] != partOf[v - 1]).count())
        .isLessThan(2L * parts);
  }
}
