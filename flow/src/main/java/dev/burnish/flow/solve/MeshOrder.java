package dev.burnish.flow.solve;

import dev.burnish.core.Snapshot;
import dev.burnish.rans.FlowResidual;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Carries vectors between the residual's order of the vertices, on all ranks, and the mesh's, on
 * rank 0. Each method is collective.
 */
final class MeshOrder {
  private static final double[] NONE = {};

  private final FlowResidual residual;
  private final Layout layout;
  private final Ranks ranks;
  private final int[] meshVertex;
  private final int n;
  private final int meshVertices;

  MeshOrder(FlowResidual residual) {
    this.residual = residual;
    layout = residual.layout();
    ranks = layout.ranks();
    n = layout.blockSize();
    meshVertex = new int[ranks.leads() ? Math.toIntExact(layout.globalVertices()) : 0];
    for (int v = 0; v < meshVertex.length; v++) {
      meshVertex[v] = residual.meshVertex(v);
    }
    meshVertices = ranks.leads() ? residual.movedMesh().vertices() : 0;
  }

  double[] toResidual(double[] byMesh) {
    return layout.scatter(picked(byMesh));
  }

  /**
   * Reorders the arrays that are as long as a state, and keeps the others if all ranks have the
   * same. A component that loses an array so starts afresh on a restart.
   */
  Snapshot toMesh(Snapshot snapshot) {
    int length = n * (layout.vertices() + layout.haloVertices());
    Map<String, double[]> arrays = new TreeMap<>();
    for (Map.Entry<String, double[]> entry : snapshot.arrays().entrySet()) {
      double[] values = entry.getValue();
      if (ranks.holdsEverywhere(values.length == length)) {
        arrays.put(entry.getKey(), toMesh(values));
      } else if (ranks.holdsEverywhere(Arrays.equals(values, ranks.share(values)))) {
        arrays.put(entry.getKey(), values);
      }
    }
    return new Snapshot(snapshot.numbers(), arrays);
  }

  Snapshot toResidual(Snapshot snapshot) {
    List<String> vectors = new ArrayList<>();
    Map<String, double[]> others = new TreeMap<>();
    for (Map.Entry<String, double[]> entry : snapshot.arrays().entrySet()) {
      if (entry.getValue().length == n * meshVertices) {
        vectors.add(entry.getKey());
      } else {
        others.put(entry.getKey(), entry.getValue());
      }
    }
    Snapshot common = ranks.share(new Snapshot(snapshot.numbers(), others));
    Map<String, double[]> arrays = new TreeMap<>(common.arrays());
    for (String name : ranks.share(vectors)) {
      arrays.put(name, toResidual(snapshot.arrays().getOrDefault(name, NONE)));
    }
    return new Snapshot(common.numbers(), arrays);
  }

  double[] toMesh(double[] vector) {
    double[] gathered = layout.gather(vector, n);
    return ranks.leads() ? residual.toMeshOrder(gathered) : NONE;
  }

  private double[] picked(double[] byMesh) {
    double[] picked = new double[n * meshVertex.length];
    for (int v = 0; v < meshVertex.length; v++) {
      System.arraycopy(byMesh, n * meshVertex[v], picked, n * v, n);
    }
    return picked;
  }
}
