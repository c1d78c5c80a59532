package dev.burnish.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.spi.Partitioner;
import dev.burnish.spi.Sparsity;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineOrderingTest {
  private static final int COLUMNS = 12;
  private static final int ROWS = 9;
  private final Sparsity grid = Model.grid(COLUMNS, ROWS, v -> v);

  @Test
  void linesFollowTheStrongDirectionAndPartsShareThemEvenly() {
    LineOrdering ordering =
        LineOrdering.partitioning(grid, Model.strengths(grid, COLUMNS, 1e4f), 3);
    assertThat(ordering.lineStarts())
        .containsExactly(IntStream.rangeClosed(0, COLUMNS).map(line -> line * ROWS).toArray());
    for (int v = 0; v < COLUMNS * ROWS; v++) {
      if (v % ROWS > 0) {
        assertThat(Math.abs(ordering.order()[v] - ordering.order()[v - 1])).isEqualTo(COLUMNS);
      }
    }
    assertThat(ordering.partStarts()).containsExactly(0, 4 * ROWS, 8 * ROWS, 12 * ROWS);
  }

  @Test
  void ranksGetTheWholeLinesThatThePartitionerGivesThem() {
    Partitioner inTurn =
        (lines, work, ties, parts) ->
            IntStream.range(0, lines.rows()).map(k -> k % parts).toArray();
    LineOrdering ordering =
        LineOrdering.partitioning(
            grid, Model.strengths(grid, COLUMNS, 1e4f), new int[] {0, 1, 3}, Optional.of(inTurn));

    assertThat(ordering.lineStarts()).hasSize(COLUMNS + 1);
    assertThat(ordering.partStarts()).containsExactly(0, 6 * ROWS, 9 * ROWS, 12 * ROWS);
  }

  @Test
  void anIsotropicGraphHasLinesOfOneVertex() {
    LineOrdering ordering =
        LineOrdering.partitioning(grid, Model.strengths(grid, COLUMNS, 1.5f), 2);
    assertThat(ordering.lineStarts()).hasSize(COLUMNS * ROWS + 1);
    assertThat(ordering.order())
        .containsExactlyInAnyOrder(IntStream.range(0, COLUMNS * ROWS).toArray());
  }

  @Test
  void morePartsThanLinesLeavesSomeEmpty() {
    LineOrdering ordering =
        LineOrdering.partitioning(grid, Model.strengths(grid, COLUMNS, 1e4f), 40);
    assertThat(ordering.partStarts()).hasSize(41).isSorted().endsWith(COLUMNS * ROWS);
    assertThat(ordering.lineStarts()).contains(ordering.partStarts());
  }

  @Test
  void givenPartsKeepTheirVertices() {
    int[] parts = {0, 4 * COLUMNS, ROWS * COLUMNS};
    LineOrdering ordering = LineOrdering.within(grid, Model.strengths(grid, COLUMNS, 1e4f), parts);
    assertThat(ordering.partStarts()).containsExactly(parts);
    assertThat(ordering.lineStarts()).hasSize(2 * COLUMNS + 1);
    assertThat(IntStream.of(ordering.order()).limit(parts[1])).allMatch(v -> v < parts[1]);
  }
}
