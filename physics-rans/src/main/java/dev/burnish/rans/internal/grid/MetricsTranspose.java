package dev.burnish.rans.internal.grid;

import dev.burnish.kernelgen.runtime.Pass;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.internal.physics.Pose;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.rans.kernels.FlowKernels.Edge;
import dev.burnish.rans.kernels.FlowKernels.Vertex;
import dev.burnish.spi.Sparsity;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * Carries the adjoints of the {@link Metrics}' records back to the {@link Dual} that they were made
 * from, and uses them up.
 */
public final class MetricsTranspose {
  /**
   * The derivatives by a dual's arrays. The halo has parts of its owners'. Each of the shares is
   * that by an edge's mean share, at either of its entries.
   */
  public final Dual byDual;

  /** Those by {@link Metrics#faceAreas}. */
  public final double[] byFaceAreas;

  private final Metrics metrics;
  private final Topology topology;
  private final Geometry geometry;
  private final FlowKernels.Number faceAreas;

  public MetricsTranspose(Metrics metrics, FlowKernels kernels) {
    this.metrics = metrics;
    topology = metrics.topology;
    Cells cells = metrics.cells;
    geometry = Geometry.of(kernels, cells, normals());
    faceAreas = new FlowKernels.Number(kernels, metrics.faceAreas);
    byFaceAreas = faceAreas.adjoints();
    List<Cells.Corners> corners =
        cells.corners().stream()
            .map(
                c ->
                    new Cells.Corners(
                        new double[c.normals().length], new double[c.moments().length]))
            .toList();
    byDual =
        new Dual(
            new Cells(
                cells.dim(),
                geometry.points().adjoints(),
                geometry.volumes().adjoints(),
                geometry.distances().adjoints(),
                corners),
            geometry.facets().adjoints(),
            new double[metrics.moments.length],
            new double[topology.structure.sparsity().columns().length]);
  }

  /** Does the speeds that {@link Metrics#follow} wrote; it comes before {@link #addShapes}. */
  public void addSpeeds(Pose pose) {
    for (int p = 0; p < metrics.edges.length; p++) {
      Edge faces = metrics.edges[p];
      Edge weights = new Edge(geometry.kernels(), faces.adjoints());
      for (int e = 0; e < topology.edges[p].count; e++) {
        addSweep(pose, p, e, weights);
      }
    }
    Vertex weights = new Vertex(geometry.kernels(), metrics.vertices.adjoints());
    int dim = metrics.cells.dim();
    for (int k = 0; k < dim; k++) {
      // A rigid motion's velocity is linear in the point.
      Vec change = pose.velocityAt(Vec.axis(k)).minus(pose.velocityAt(Vec.ZERO));
      for (int v = 0; v < topology.layout.vertices(); v++) {
        byDual.cells().coordinates()[v * dim + k] += change.dot(Vec.of(weights.velocity, v));
      }
    }
  }

  /** Collective: does all that the kernels of {@code metrics.phys} wrote. */
  public void addShapes() {
    Fits fits = new Fits(topology, geometry, metrics.weights);
    for (int p = 0; p < metrics.edges.length; p++) {
      Edges list = topology.edges[p];
      Edge weights = new Edge(geometry.kernels(), metrics.edges[p].adjoints());
      for (int e = 0; e < list.count; e++) {
        byDual.shares()[Edges.plain(list.firstRow[e])] += weights.share.get(e);
      }
      metrics.edgeKernel(p, geometry, fits, faceAreas).run(Pass.SENSITIVITIES, 0, list.count);
    }
    fits.pullBack();
    Stencils stencils = new Stencils(topology.structure.sparsity(), geometry, metrics.weights);
    for (int v = 0; v < topology.layout.vertices(); v++) {
      stencils.pullBack(v);
    }
    metrics.vertexKernel(geometry).run(Pass.SENSITIVITIES, 0, topology.layout.vertices());
  }

  private void addSweep(Pose pose, int part, int e, Edge weights) {
    Edge faces = metrics.edges[part];
    int entry = Edges.plain(topology.edges[part].firstRow[e]);
    int dim = metrics.cells.dim();
    double[] normals = geometry.facets().values;
    double area = faces.area.get(e);
    DoubleSupplier sweep =
        () -> {
          Vec vector = Vec.of(normals, entry * dim, dim);
          Vec moment = Vec.of(metrics.moments, 3 * entry, 3);
          return weights.sweep.get(e)
              * pose.sweep(vector.times(1 / vector.length()), vector.length(), moment);
        };
    double reach =
        Vec.of(metrics.moments, 3 * entry, 3).length() + area * Vec.of(faces.along, e).length();
    for (int k = 0; area > 0 && k < 3; k++) {
      if (k < dim) {
        new Nudge(normals, byDual.normals(), entry * dim + k, area).addSlope(sweep);
      }
      new Nudge(metrics.moments, byDual.moments(), 3 * entry + k, reach).addSlope(sweep);
    }
  }

  /** Returns the area vector of each entry, which only the edges have kept. */
  private double[] normals() {
    Sparsity sparsity = topology.structure.sparsity();
    int dim = metrics.cells.dim();
    double[] normals = new double[sparsity.columns().length * dim];
    for (int p = 0; p < metrics.edges.length; p++) {
      Edges list = topology.edges[p];
      for (int e = 0; e < list.count; e++) {
        Vec vector = Vec.of(metrics.edges[p].normal, e).times(metrics.edges[p].area.get(e));
        vector.write(normals, Edges.plain(list.firstRow[e]) * dim, dim);
        vector.times(-1).write(normals, Edges.plain(list.secondRow[e]) * dim, dim);
      }
    }
    return normals;
  }
}
