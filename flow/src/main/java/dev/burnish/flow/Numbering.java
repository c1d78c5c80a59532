package dev.burnish.flow;

import dev.burnish.core.Snapshot;
import dev.burnish.rans.FlowResidual;
import java.util.Map;
import java.util.TreeMap;

/** Carries vectors between the residual's order of the vertices and the mesh's. */
final class Numbering {
  private final int[] meshVertex;
  private final int n;

  Numbering(FlowResidual residual) {
    n = residual.layout().blockSize();
    meshVertex = new int[residual.layout().vertices()];
    for (int v = 0; v < meshVertex.length; v++) {
      meshVertex[v] = residual.meshVertex(v);
    }
  }

  double[] toResidual(double[] byMesh) {
    return reordered(byMesh, false);
  }

  /** Reorders the arrays that are as long as a state, and shares the others. */
  Snapshot toMesh(Snapshot snapshot) {
    return reordered(snapshot, true);
  }

  Snapshot toResidual(Snapshot snapshot) {
    return reordered(snapshot, false);
  }

  private Snapshot reordered(Snapshot snapshot, boolean toMesh) {
    Map<String, double[]> arrays = new TreeMap<>(snapshot.arrays());
    for (Map.Entry<String, double[]> entry : arrays.entrySet()) {
      if (entry.getValue().length == n * meshVertex.length) {
        entry.setValue(reordered(entry.getValue(), toMesh));
      }
    }
    return new Snapshot(snapshot.numbers(), arrays);
  }

  private double[] reordered(double[] vector, boolean toMesh) {
    double[] reordered = new double[vector.length];
    for (int v = 0; v < meshVertex.length; v++) {
      int there = meshVertex[v];
      System.arraycopy(vector, n * (toMesh ? v : there), reordered, n * (toMesh ? there : v), n);
    }
    return reordered;
  }
}
