package dev.burnish.rans.internal.grid;

import dev.burnish.kernelgen.runtime.Kernel;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.internal.physics.Pose;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.rans.kernels.FlowKernels.Edge;
import dev.burnish.rans.kernels.FlowKernels.Vertex;
import dev.burnish.rans.kernels.FlowKernels.Weight;
import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Sparsity;

/**
 * The lengths, areas and weights of a {@link Topology}, as the kernels read them. They are stated
 * in {@code metrics.phys}, and {@link MetricsTranspose} takes the same steps backwards.
 */
public final class Metrics {
  public final Cells cells;
  public final Vertex vertices;

  /** One for each entry of the pattern. */
  public final Weight weights;

  /** Those of each part. */
  public final Edge[] edges;

  /** The area of all the faces between an owned vertex and its neighbours. */
  public final double[] faceAreas;

  final Topology topology;
  final double[] moments;
  private final FlowKernels.Revolution revolution;

  /** Collective. */
  public Metrics(Topology topology, Dual dual, Physics physics) {
    this.topology = topology;
    FlowKernels kernels = physics.kernels;
    revolution = new FlowKernels.Revolution(kernels, 1);
    revolution.revolved.set(physics.freestream.axisymmetric() ? 1 : 0);
    cells = dual.cells();
    moments = dual.moments();
    Geometry geometry = Geometry.of(kernels, cells, dual.normals());
    Sparsity sparsity = topology.structure.sparsity();
    vertices = new Vertex(kernels, topology.vertices);
    vertexKernel(geometry).run(0, topology.layout.vertices());
    weights = new Weight(kernels, sparsity.columns().length);
    topology.layout.forEachPart(
        (p, from, to) -> {
          Stencils stencils = new Stencils(sparsity, geometry, weights);
          // Agglomerated grids are first order, and leave their weights at zero.
          for (int v = from; v < to && topology.level == 0; v++) {
            stencils.measure(v);
          }
        });
    Fits fits = new Fits(topology, geometry, weights);
    faceAreas = new double[topology.vertices];
    FlowKernels.Number areas = new FlowKernels.Number(kernels, faceAreas);
    edges = new Edge[topology.edges.length];
    topology.layout.forEachPart(
        (p, from, to) -> {
          edges[p] = new Edge(kernels, topology.edges[p].count);
          edgeKernel(p, geometry, fits, areas).run(0, topology.edges[p].count);
          if (topology.level == 0) {
            share(topology.edges[p], dual.shares(), kernels, edges[p]);
          } else {
            conductAsFineFaces(topology.edges[p], edges[p]);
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

  Kernel vertexKernel(Geometry geometry) {
    return geometry.kernels().measureVertices(geometry.volumes(), geometry.distances(), vertices);
  }

  Kernel edgeKernel(int part, Geometry geometry, Fits fits, FlowKernels.Number areas) {
    Edges list = topology.edges[part];
    return geometry
        .kernels()
        .measureEdges(
            list.first,
            list.second,
            list.firstRow,
            revolution,
            geometry.points(),
            geometry.facets(),
            fits.records,
            edges[part],
            areas);
  }

  private static void share(Edges list, double[] shares, FlowKernels kernels, Edge faces) {
    FlowKernels.Number means = new FlowKernels.Number(kernels, list.count);
    kernels
        .meanShares(list.firstRow, list.secondRow, new FlowKernels.Number(kernels, shares), means)
        .run(0, list.count);
    for (int e = 0; e < list.count; e++) {
      faces.share.set(e, means.values[e]);
    }
  }

  /**
   * The centres of stretched agglomerates say little about the distance across their face, so it
   * conducts as its fine faces do together, halved on each level as the distance has grown.
   */
  private void conductAsFineFaces(Edges list, Edge faces) {
    for (int e = 0; e < list.count; e++) {
      double area = faces.area.get(e);
      double strength = topology.structure.strengths()[Edges.plain(list.firstRow[e])];
      faces.inverseSpacing.set(e, area > 0 ? Math.scalb(strength / area, -topology.level) : 0);
      faces.share.set(e, 1);
    }
  }
}
