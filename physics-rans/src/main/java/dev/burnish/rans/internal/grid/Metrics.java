package dev.burnish.rans.internal.grid;

import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.internal.physics.Pose;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.rans.kernels.FlowKernels.Edge;
import dev.burnish.rans.kernels.FlowKernels.Vertex;
import dev.burnish.rans.kernels.FlowKernels.Weight;
import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Sparsity;

/** The lengths, areas and weights of a {@link Topology}, as the kernels read them. */
public final class Metrics {
  /** The spacing across a face is at least this share of its edge. */
  private static final double LEAST_COSINE = 0.3;

  public final Cells cells;
  public final Vertex vertices;

  /** One for each entry of the pattern. */
  public final Weight weights;

  /** Those of each part. */
  public final Edge[] edges;

  /** The area of all the faces between an owned vertex and its neighbours. */
  public final double[] faceAreas;

  private final Topology topology;
  private final double[] moments;

  /** Collective. */
  public Metrics(Topology topology, Dual dual, FlowKernels kernels) {
    this.topology = topology;
    cells = dual.cells();
    moments = dual.moments();
    vertices = new Vertex(kernels, topology.vertices);
    for (int v = 0; v < topology.layout.vertices(); v++) {
      double distance = cells.wallDistance()[v];
      vertices.volume.set(v, cells.volumes()[v]);
      vertices.nearness.set(v, distance > 0 ? 1 / (distance * distance) : 0);
    }
    weights = Stencils.weights(topology, dual, kernels);
    EdgeFit fit = new EdgeFit(topology, dual, weights);
    faceAreas = new double[topology.vertices];
    edges = new Edge[topology.edges.length];
    topology.layout.forEachPart(
        (p, from, to) -> {
          edges[p] = new Edge(kernels, topology.edges[p].count);
          for (int e = 0; e < topology.edges[p].count; e++) {
            measure(topology.edges[p], e, dual, fit, edges[p]);
          }
        });
  }

  /** Writes the speeds of a part's faces and vertices. */
  public void follow(Pose pose, int part, int from, int to) {
    Edge faces = edges[part];
    for (int e = 0; e < topology.edges[part].count; e++) {
      Vec moment = Vec.of(moments, 3 * Edges.plain(topology.edges[part].firstRow[e]), 3);
      faces.sweep.set(e, pose.sweep(Vec.of(faces.normal, e), faces.area.get(e), moment));
    }
    for (int v = from; v < to; v++) {
      pose.velocityAt(cells.point(v)).write(vertices.velocity, v);
    }
  }

  /** Returns the neighbour that is nearest to a wall but not on it, or else the vertex itself. */
  public int above(int vertex) {
    Sparsity sparsity = topology.structure.sparsity();
    double[] distances = cells.wallDistance();
    int nearest = vertex;
    for (int e = sparsity.rowStarts()[vertex]; e < sparsity.rowStarts()[vertex + 1]; e++) {
      int v = sparsity.columns()[e];
      nearest =
          distances[v] > 0 && (nearest == vertex || distances[v] < distances[nearest])
              ? v
              : nearest;
    }
    return nearest;
  }

  /**
   * Returns the height of the first cell at a wall, and of any other vertex some length above 0.
   */
  public double height(int vertex) {
    double distance = cells.wallDistance()[above(vertex)];
    return distance > 0 && Double.isFinite(distance)
        ? distance
        : cells.volumes()[vertex] / faceAreas[vertex];
  }

  /** Collective. Returns the volumes and faces that are the sums of these. */
  public Dual merged(Agglomeration agglomeration) {
    int dim = cells.dim();
    int[] parents = agglomeration.parents();
    Sparsity coarse = agglomeration.coarse().sparsity();
    double[] normals = new double[coarse.columns().length * dim];
    double[] sums = new double[moments.length > 0 ? coarse.columns().length * 3 : 0];
    for (int p = 0; p < edges.length; p++) {
      Edges list = topology.edges[p];
      // An edge between two parts counts in that of its first vertex.
      for (int e = 0; e < list.count; e++) {
        int a = parents[Edges.plain(list.first[e])];
        int b = parents[Edges.plain(list.second[e])];
        if (list.first[e] >= 0 && a != b) {
          int entry = coarse.find(a, b);
          int reverse = coarse.find(b, a);
          for (int k = 0; k < dim; k++) {
            normals[entry * dim + k] += edges[p].normal.get(e, k) * edges[p].area.get(e);
            normals[reverse * dim + k] = -normals[entry * dim + k];
          }
          for (int k = 0; sums.length > 0 && k < 3; k++) {
            sums[entry * 3 + k] += moments[list.firstRow[e] * 3 + k];
            sums[reverse * 3 + k] = -sums[entry * 3 + k];
          }
        }
      }
    }
    return new Dual(
        cells.merged(agglomeration, topology.layout.vertices()), normals, sums, new double[0]);
  }

  private void measure(Edges list, int e, Dual dual, EdgeFit fit, Edge edge) {
    int dim = cells.dim();
    int a = Edges.plain(list.first[e]);
    int b = Edges.plain(list.second[e]);
    int entry = Edges.plain(list.firstRow[e]);
    double area = Cells.length(dual.normals(), entry * dim, dim);
    for (int k = 0; k < dim; k++) {
      edge.normal.set(e, k, area > 0 ? dual.normals()[entry * dim + k] / area : 0);
      edge.along.set(e, k, cells.along(a, b, k));
    }
    edge.area.set(e, area);
    if (list.first[e] >= 0) {
      faceAreas[a] += area;
    }
    if (list.second[e] >= 0) {
      faceAreas[b] += area;
    }
    double cosine = fit.cosine(a, b, entry);
    if (topology.level == 0) {
      edge.inverseSpacing.set(e, 1 / (Math.max(cosine, LEAST_COSINE) * fit.length(a, b)));
      edge.share.set(
          e, Math.sqrt(dual.shares()[entry] * dual.shares()[Edges.plain(list.secondRow[e])]));
    } else {
      // The centres of stretched agglomerates say little about the distance across their face, so
      // it conducts as its fine faces do together, halved on each level as the distance has grown.
      double strength = topology.structure.strengths()[entry];
      edge.inverseSpacing.set(e, area > 0 ? Math.scalb(strength / area, -topology.level) : 0);
      edge.share.set(e, 1);
    }
    double trust = fit.profileTrust(a, b);
    edge.lean.set(e, fit.lean(a, b, entry));
    edge.profileTrust.set(e, trust);
    // Untrusted, a face counts as its edge sees it.
    edge.trust.set(e, trust + (1 - trust) * Math.abs(cosine));
  }
}
