package dev.burnish.parallel.mpi;

import com.sun.jna.NativeLibrary;
import dev.burnish.spi.Partitioner;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The METIS 5 library, built with indices of either 32 or 64 bits. */
final class Metis implements Partitioner {
  private static final int OPTIONS = 40;
  private static final int OK = 1;

  /** Up to this many parts, recursive bisection cuts less and balances better than k-way. */
  private static final int MOST_BISECTED = 8;

  /** The weights' sum must fit an index of 32 bits. */
  private static final long MOST_WEIGHT = 1 << 30;

  private final NativeLibrary library;
  private final boolean wide;

  private Metis(NativeLibrary library) {
    this.library = library;
    int[] options = new int[2 * OPTIONS];
    library.getFunction("METIS_SetDefaultOptions").invokeInt(new Object[] {options});
    wide = options[OPTIONS] != 0;
  }

  static Optional<Partitioner> find() {
    return List.of("libmetis.so.5", "metis").stream()
        .flatMap(name -> load(name).stream())
        .findFirst();
  }

  @Override
  public int[] partition(Sparsity graph, int[] vertexWeights, int[] entryWeights, int parts) {
    int rows = graph.rows();
    int[] result = new int[rows];
    if (rows <= parts) {
      Arrays.setAll(result, v -> v);
      return result;
    }
    int[] starts = new int[rows + 1];
    int[] neighbours = new int[graph.columns().length];
    int[] ties = new int[neighbours.length];
    int count = 0;
    for (int v = 0; v < rows; v++) {
      for (int e = graph.rowStarts()[v]; e < graph.rowStarts()[v + 1]; e++) {
        if (graph.columns()[e] != v) {
          neighbours[count] = graph.columns()[e];
          ties[count++] = entryWeights[e];
        }
      }
      starts[v + 1] = count;
    }
    Object found = indices(result);
    @Nullable Object[] arguments = {
      indices(rows),
      indices(1),
      indices(starts),
      indices(neighbours),
      indices(bounded(vertexWeights)),
      null,
      indices(bounded(ties)),
      indices(parts),
      null,
      null,
      null,
      indices(0),
      found
    };
    String method = parts <= MOST_BISECTED ? "METIS_PartGraphRecursive" : "METIS_PartGraphKway";
    int status = library.getFunction(method).invokeInt(arguments);
    if (status != OK) {
      throw new IllegalStateException(method + " failed, with status " + status);
    }
    if (found instanceof long[] longs) {
      Arrays.setAll(result, v -> (int) longs[v]);
    }
    return result;
  }

  private static Optional<Partitioner> load(String name) {
    try {
      return Optional.of(new Metis(NativeLibrary.getInstance(name)));
    } catch (LinkageError absent) {
      return Optional.empty();
    }
  }

  private static int[] bounded(int[] weights) {
    int divisor = (int) (1 + Arrays.stream(weights).asLongStream().sum() / MOST_WEIGHT);
    return Arrays.stream(weights).map(weight -> Math.max(1, weight / divisor)).toArray();
  }

  private Object indices(int... values) {
    return wide ? Arrays.stream(values).asLongStream().toArray() : values;
  }
}
