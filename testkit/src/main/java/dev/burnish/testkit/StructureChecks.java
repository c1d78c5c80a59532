package dev.burnish.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Holds a {@link Structure} to what its documentation says. */
final class StructureChecks {
  private StructureChecks() {}

  static void checkPattern(Structure structure) {
    Sparsity sparsity = structure.sparsity();
    int[] columns = sparsity.columns();
    float[] strengths = structure.strengths();
    assertEquals(structure.layout().vertices(), sparsity.rows(), "the rows of the pattern");
    assertEquals(columns.length, strengths.length, "the number of strengths");
    for (int v = 0; v < sparsity.rows(); v++) {
      int diagonal = sparsity.find(v, v);
      assertTrue(diagonal >= 0 && strengths[diagonal] == 0, "a diagonal of strength 0, row " + v);
      for (int e = sparsity.rowStarts()[v]; e < sparsity.rowStarts()[v + 1]; e++) {
        assertTrue(
            e == sparsity.rowStarts()[v] || columns[e - 1] < columns[e],
            "ascending columns, row " + v);
        int mirror = sparsity.find(columns[e], v);
        assertTrue(mirror >= 0, "a symmetric pattern, row " + v);
        assertTrue(
            strengths[e] >= 0 && strengths[e] == strengths[mirror],
            "symmetric strengths of at least 0, row " + v);
      }
    }
  }

  static void checkLines(Structure structure) {
    Layout layout = structure.layout();
    int[] starts = structure.lineStarts();
    for (int part = 0; part <= layout.parts(); part++) {
      assertTrue(
          Arrays.binarySearch(starts, layout.partStart(part)) >= 0,
          "lines must end with their part, at vertex " + layout.partStart(part));
    }
    for (int line = 1; line < starts.length; line++) {
      assertTrue(starts[line - 1] < starts[line], "line " + line + " must start after the last");
      for (int v = starts[line - 1] + 1; v < starts[line]; v++) {
        assertTrue(
            structure.sparsity().find(v - 1, v) >= 0,
            "vertex " + v + " must be coupled to the one before it on its line");
      }
    }
  }

  /** Changes one vertex at a time, and finds the equations that respond. */
  static void checkDependence(Residual residual, double[] state, Sparsity pattern) {
    int n = residual.layout().blockSize();
    double[] direction = Differences.direction(residual, state);
    double[] before = Vectors.residualAt(residual, state);
    for (int v = 0; v < pattern.rows(); v++) {
      double[] moved = state.clone();
      for (int i = v * n; i < v * n + n; i++) {
        moved[i] += 1e-3 * direction[i];
      }
      double[] after = Vectors.residualAt(residual, moved);
      for (int i = 0; i < after.length; i++) {
        if (after[i] != before[i] && pattern.find(i / n, v) < 0) {
          fail("vertex " + i / n + " depends on vertex " + v + ", which the pattern lacks");
        }
      }
    }
  }

  /** Returns the coarse level on which each agglomerate is one vertex, and nothing changes. */
  static Agglomeration singletons(Structure structure) {
    return new Agglomeration(IntStream.range(0, structure.sparsity().rows()).toArray(), structure);
  }
}
