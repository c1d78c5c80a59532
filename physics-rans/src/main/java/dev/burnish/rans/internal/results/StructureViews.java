package dev.burnish.rans.internal.results;

import dev.burnish.linalg.Agglomerator;
import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.rans.internal.grid.Topology;
import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The lines and agglomerates that solvers use, in the mesh's numbering. */
public final class StructureViews {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private StructureViews() {}

  public static int[] lineEdges(Structure structure, int[] meshVertex) {
    return IntStream.range(0, meshVertex.length)
        .filter(v -> Arrays.binarySearch(structure.lineStarts(), v) < 0)
        .flatMap(v -> IntStream.of(meshVertex[v - 1], meshVertex[v]))
        .toArray();
  }

  public static List<Field> agglomerates(Structure structure, int[] meshVertex, int most) {
    List<Field> fields = new ArrayList<>();
    int[] owners = IntStream.range(0, meshVertex.length).toArray();
    int level = 0;
    for (Agglomeration agglomeration : Agglomerator.levels(structure, most)) {
      owners = Topology.renumbered(owners, agglomeration.parents());
      double[] numbers = new double[owners.length];
      double[] shades = new double[owners.length];
      for (int v = 0; v < owners.length; v++) {
        numbers[meshVertex[v]] = owners[v];
        // Neighbours have close numbers, which a colour map could not tell apart.
        shades[meshVertex[v]] = (double) ((owners[v] * GOLDEN) >>> 48) / 65536;
      }
      level++;
      fields.add(new Field("agglomerate_" + level, 1, numbers));
      fields.add(new Field("shade_" + level, 1, shades));
    }
    return fields;
  }
}
