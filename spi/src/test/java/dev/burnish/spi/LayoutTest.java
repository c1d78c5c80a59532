package dev.burnish.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private final Processor processor = Processor.start(3, Kernels.SCALAR);
  private final Layout layout = Layout.local(processor, 2, 4);

  @AfterEach
  void stop() {
    processor.close();
  }

  @Test
  void normCoversEveryEntryOnce() {
    double[] vector = {1, 2, 3, 4, 5, 6, 7, 8};
    double[] scales = {2, 1, 1, 1, 1, 1, 1, 0.5};
    assertThat(layout.norm(vector, scales)).isEqualTo(Math.sqrt(159));
  }

  @Test
  void copyAndClearCoverTheOwnedEntriesAlone() {
    double[] target = {9, 9, 9, 9, 9, 9, 9, 9, 9, 9};
    layout.copy(new double[] {1, 2, 3, 4, 5, 6, 7, 8, -1, -1}, target);
    assertThat(target).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 9);
    layout.clear(target);
    assertThat(target).containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 9, 9);
  }

  @Test
  void largestNamesThePlaceAndPutsNanFirst() {
    assertThat(layout.largest(new double[] {1, 2, 3, 4, 5, -9, 7, 8}))
        .isEqualTo(new Layout.Extremum(9, 2, 1));
    assertThat(layout.largest(new double[] {1, 2, Double.NaN, 4, 5, -9, 7, 8}).vertex())
        .isEqualTo(1);
  }

  @Test
  void aWorkersFailureReachesTheCallerAndSparesTheProcessor() {
    assertThatThrownBy(
            () ->
                layout.forEachPart(
                    (part, from, to) -> {
                      if (part == 2) {
                        throw new IllegalStateException("in part 2");
                      }
                    }))
        .hasMessage("in part 2");
    int[] visits = new int[3];
    for (int round = 0; round < 1000; round++) {
      layout.forEachPart((part, from, to) -> visits[part]++);
    }
    assertThat(visits).containsOnly(1000);
  }

  @Test
  void aPatternSortsItsEdgesAndDropsRepeats() {
    Sparsity sparsity = Sparsity.ofEdges(4, new int[] {2, 0, 0, 1, 1, 0, 2, 2});
    assertThat(sparsity.rowStarts()).containsExactly(0, 3, 5, 7, 8);
    assertThat(sparsity.columns()).containsExactly(0, 1, 2, 0, 1, 0, 2, 3);
    assertThat(sparsity.find(1, 2)).isNegative();
  }
}
