package dev.burnish.rans.internal.scheme;

import dev.burnish.kernelgen.runtime.Kernel;
import dev.burnish.kernelgen.runtime.Pass;
import dev.burnish.rans.internal.grid.Edges;
import dev.burnish.rans.internal.grid.Topology;
import dev.burnish.spi.Layout;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A kernel on the interior edges, on those that reach into the halo, or on both.
 *
 * <p>An edge between two parts is computed by both, and backwards too each writes its own end. One
 * into the halo has no twin on this rank, so backwards it writes both ends, on one thread.
 */
final class EdgeTerm implements Term {
  private final Edges[] edges;
  private final EdgeBinder binder;
  private final List<Kernel> kernels;
  private final boolean interior;
  private final boolean cut;

  /** For each part, the kernel that writes the halo too; none before the first adjoint. */
  private List<Kernel> intoHalo = List.of();

  private EdgeTerm(
      Edges[] edges, EdgeBinder binder, List<Kernel> kernels, boolean interior, boolean cut) {
    this.edges = edges;
    this.binder = binder;
    this.kernels = kernels;
    this.interior = interior;
    this.cut = cut;
  }

  static EdgeTerm all(Topology topology, EdgeBinder binder) {
    Edges[] edges = topology.edges;
    List<Kernel> kernels =
        IntStream.range(0, edges.length)
            .mapToObj(p -> binder.bind(p, edges[p].first, edges[p].second))
            .toList();
    return new EdgeTerm(edges, binder, kernels, true, true);
  }

  Term interior() {
    return new EdgeTerm(edges, binder, kernels, true, false);
  }

  Term cut() {
    return new EdgeTerm(edges, binder, kernels, false, true);
  }

  @Override
  public void forward(Pass pass, int part, int from, int to) {
    Edges own = edges[part];
    kernels.get(part).run(pass, interior ? 0 : own.interior, cut ? own.count : own.interior);
  }

  @Override
  public void backward(Pass pass, Layout layout) {
    if (pass == Pass.SENSITIVITIES) {
      Term.onEachPart(pass, layout, (part, from, to) -> forward(pass, part, from, to));
      return;
    }
    if (interior) {
      layout.forEachPart((p, from, to) -> kernels.get(p).run(pass, 0, edges[p].interior));
    }
    for (int p = 0; cut && p < edges.length; p++) {
      if (edges[p].interior < edges[p].count) {
        intoHalo().get(p).run(pass, edges[p].interior, edges[p].count);
      }
    }
  }

  @Override
  public List<Kernel> kernels() {
    return kernels;
  }

  private List<Kernel> intoHalo() {
    if (intoHalo.isEmpty()) {
      intoHalo =
          IntStream.range(0, edges.length)
              .mapToObj(p -> binder.bind(p, edges[p].first, plain(edges[p].second)))
              .toList();
    }
    return intoHalo;
  }

  private static int[] plain(int[] indices) {
    return Arrays.stream(indices).map(Edges::plain).toArray();
  }
}
