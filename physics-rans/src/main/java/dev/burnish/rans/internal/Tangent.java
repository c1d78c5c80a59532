package dev.burnish.rans.internal;

import dev.burnish.spi.Kernels;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Operator;

/** J·v at the prepared state, from slopes that are computed once for that state. */
final class Tangent implements Operator {
  /**
   * The edges of a larger grid compute their slopes anew in each product, and so do the vertices of
   * a still larger one. In lanes that is as quick as reading them from beyond the cache.
   */
  private static final long MOST_BYTES_IN_LANES = 100_000_000;

  /** In plain loops, reading them is over twice as quick, so only memory sets a bound. */
  private static final long MOST_BYTES_IN_PLAIN_LOOPS = 800_000_000;

  private final Discretisation d;
  private final Layout layout;
  private final FlowKernels kernels;
  private final double[] gas;
  private final double[] dq;
  private final double[] dGradients;
  private final boolean verticesKeepSlopes;
  private final double[] primitiveSlopes;
  private final double[] sourceSlopes;
  private final double[][] edgeSlopes;

  Tangent(Discretisation discretisation) {
    this(
        discretisation,
        discretisation.grid.layout.kernels() == Kernels.VECTOR
            ? MOST_BYTES_IN_LANES
            : MOST_BYTES_IN_PLAIN_LOOPS);
  }

  Tangent(Discretisation discretisation, long mostBytes) {
    d = discretisation;
    layout = d.grid.layout;
    kernels = d.physics.kernels;
    gas = d.physics.gas;
    dq = new double[d.primitives.length];
    dGradients = d.spare;
    int byPrimitives = kernels.place("primitivesSlopes");
    int bySources = kernels.place("sourcesSlopes");
    verticesKeepSlopes =
        (long) d.grid.vertices * (byPrimitives + bySources) * Double.BYTES <= mostBytes;
    primitiveSlopes = new double[verticesKeepSlopes ? d.grid.vertices * byPrimitives : 0];
    sourceSlopes = new double[verticesKeepSlopes ? d.grid.vertices * bySources : 0];
    int size = kernels.place("edgeFluxesSlopes");
    long edges = (d.grid.structure.sparsity().columns().length - d.grid.vertices) / 2L;
    int kept = verticesKeepSlopes && edges * size * Double.BYTES <= mostBytes ? size : 0;
    edgeSlopes = new double[layout.parts()][];
    layout.forEachPart(
        (p, from, to) -> edgeSlopes[p] = new double[d.parts[p].edges().count * kept]);
  }

  void linearize(double[] state) {
    d.balance(state);
    if (!verticesKeepSlopes) {
      return;
    }
    double[] q = d.primitives;
    kernels.primitivesSlopes(
        d.parts[0].scratch(),
        layout.vertices(),
        d.grid.vertices,
        gas,
        d.prepared,
        q,
        primitiveSlopes);
    layout.forEachPart(
        (p, from, to) -> {
          double[] scratch = d.parts[p].scratch();
          Edges e = d.parts[p].edges();
          // These write the slopes alone, so any array stands in for the residual.
          kernels.primitivesSlopes(scratch, from, to, gas, state, q, primitiveSlopes);
          kernels.sourcesSlopes(
              scratch, from, to, gas, d.stencils.vertices, q, d.gradients, dq, sourceSlopes);
          if (edgeSlopes[p].length > 0) {
            kernels.edgeFluxesSlopes(
                scratch,
                0,
                e.count,
                e.first,
                e.second,
                gas,
                d.scheme,
                e.geometry,
                q,
                d.gradients,
                dq,
                edgeSlopes[p]);
          }
        });
  }

  @Override
  public void apply(double[] v, double[] product) {
    Layout.Task primitives = (p, from, to) -> primitives(d.parts[p], from, to, v);
    layout.exchange(v, d.physics.blockSize, () -> layout.forEachPart(primitives));
    primitives.run(0, layout.vertices(), d.grid.vertices);
    layout.forEachPart(
        (p, from, to) -> {
          for (int start = from; start < to; start += Discretisation.CHUNK) {
            sources(d.parts[p], start, Math.min(start + Discretisation.CHUNK, to), product);
          }
        });
    d.whileExchanging(
        dGradients,
        (p, from, to) -> addFluxes(p, 0, d.parts[p].edges().interior, product),
        (p, from, to) -> {
          Part part = d.parts[p];
          addFluxes(p, part.edges().interior, part.edges().count, product);
          part.boundaries().addClosedTangent(d.primitives, dq, product);
          if (d.frame.length > 0) {
            kernels.frameSourcesTangent(
                part.scratch(), from, to, d.frame, d.grid.volumes, d.prepared, v, product);
          }
        });
    d.body.weighChange(dq, product);
    layout.forEachPart(
        (p, from, to) -> {
          d.parts[p].boundaries().addOpenTangent(d.primitives, dq, d.body, product);
          d.parts[p].constraints().replaceRows(v, product);
        });
  }

  private void primitives(Part part, int from, int to, double[] v) {
    if (verticesKeepSlopes) {
      kernels.primitivesProduct(part.scratch(), from, to, gas, d.prepared, v, dq, primitiveSlopes);
    } else {
      kernels.primitivesTangent(part.scratch(), from, to, gas, d.prepared, v, dq);
    }
  }

  private void sources(Part part, int from, int to, double[] product) {
    d.gradientSums.compute(dq, dGradients, from, to);
    double[] scratch = part.scratch();
    double[] vertices = d.stencils.vertices;
    double[] q = d.primitives;
    if (verticesKeepSlopes) {
      kernels.sourcesProduct(
          scratch, from, to, gas, vertices, q, dq, d.gradients, dGradients, product, sourceSlopes);
    } else {
      kernels.sourcesTangent(
          scratch, from, to, gas, vertices, q, dq, d.gradients, dGradients, product);
    }
  }

  private void addFluxes(int p, int firstEdge, int endEdge, double[] product) {
    Part part = d.parts[p];
    double[] slopes = edgeSlopes[p];
    double[] scratch = part.scratch();
    double[] q = d.primitives;
    Edges e = part.edges();
    if (slopes.length > 0) {
      ReadAhead.Kernel stored =
          (from, to) ->
              kernels.edgeFluxesProduct(
                  scratch,
                  from,
                  to,
                  e.first,
                  e.second,
                  gas,
                  d.scheme,
                  e.geometry,
                  q,
                  dq,
                  d.gradients,
                  dGradients,
                  product,
                  slopes);
      part.readAhead().run(firstEdge, endEdge, stored, dq, dGradients, product);
    } else {
      ReadAhead.Kernel whole =
          (from, to) ->
              kernels.edgeFluxesTangent(
                  scratch,
                  from,
                  to,
                  e.first,
                  e.second,
                  gas,
                  d.scheme,
                  e.geometry,
                  q,
                  dq,
                  d.gradients,
                  dGradients,
                  product);
      part.readAhead().run(firstEdge, endEdge, whole, q, dq, d.gradients, dGradients, product);
    }
  }
}
