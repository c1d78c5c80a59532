package dev.burnish.rans.internal.scheme;

import dev.burnish.rans.internal.grid.Edges;
import dev.burnish.rans.internal.grid.Metrics;
import dev.burnish.rans.internal.grid.Nudge;
import dev.burnish.rans.internal.grid.Topology;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.rans.kernels.FlowKernels.Blend;
import dev.burnish.rans.kernels.FlowKernels.LawEnd;
import dev.burnish.rans.kernels.FlowKernels.Sensitivity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/** The edges that leave a wall under a thick first cell; see {@code walllaw.phys}. */
final class WallLaw {
  /**
   * The law comes in between these Reynolds numbers of the first cell's height, on the flow's own
   * speed. On a plate they are about y⁺ = 3 and 4.5.
   */
  private static final double THIN = 80;

  private static final double THICK = 120;

  private final Physics physics;
  private final Topology topology;
  private final Metrics metrics;
  private final Part[] parts;

  /** An end that a part owns, of one of its edges. */
  private record End(int vertex, int edge, int first, int second, int row, int wall, int off) {}

  /** The ends of a part, as the kernels take them. */
  private record Part(
      int[] vertex, int[] edge, int[] first, int[] second, int[] row, LawEnd records) {}

  /** Collective. */
  WallLaw(Physics physics, Topology topology, Metrics metrics) {
    this.physics = physics;
    this.topology = topology;
    this.metrics = metrics;
    double[] shares = new double[topology.vertices];
    if (physics.wallLaw && topology.level == 0) {
      for (int v = 0; v < topology.layout.vertices(); v++) {
        shares[v] = distance(v) == 0 ? share(physics, metrics.height(v)) : 0;
      }
      topology.layout.exchange(shares, 1);
      topology.images.copy(shares);
    }
    parts = new Part[topology.edges.length];
    Arrays.setAll(parts, p -> part(ends(topology.edges[p], shares), shares));
  }

  /** Returns how far the law holds at a wall whose first cell has this height, from 0 to 1. */
  static double share(Physics physics, double height) {
    double reynolds = physics.wallLaw ? physics.ownMach * height / physics.gas.viscosity.get(0) : 0;
    double x = Math.max(0, Math.min(1, (reynolds - THIN) / (THICK - THIN)));
    return x * x * (3 - 2 * x);
  }

  void addTo(Terms terms) {
    if (Arrays.stream(parts).anyMatch(part -> part.vertex.length > 0)) {
      terms.add(Terms.When.GRADIENTS, Term.ofFaces(topology.layout, p -> gradients(p, terms)));
      terms.add(Terms.When.FLUXES, Term.ofFaces(topology.layout, p -> fluxes(p, terms)));
    }
  }

  /** Collective: passes the adjoints of the records on to those of the wall distances. */
  void pullBack(double[] byDistance) {
    double[] byShare = new double[topology.vertices];
    for (Part part : parts) {
      LawEnd by = new LawEnd(physics.kernels, part.records.adjoints());
      for (int i = 0; i < part.vertex.length; i++) {
        boolean rising = part.records.rising.get(i) > 0;
        byDistance[rising ? part.second[i] : part.first[i]] += by.distance.get(i);
        byShare[topology.images.source(rising ? part.first[i] : part.second[i])] += by.share.get(i);
      }
    }
    topology.layout.returnHalo(byShare, 1);
    for (int v = 0; v < topology.layout.vertices(); v++) {
      if (byShare[v] != 0) {
        double height = metrics.height(v);
        double step = Nudge.SHARE * height;
        double rise = share(physics, height + step) - share(physics, height - step);
        byDistance[metrics.above(v)] += byShare[v] * rise / (2 * step);
      }
    }
  }

  /** Adds a part's share to a stored Jacobian that has its edges. */
  void addBlocks(
      int p,
      Discretisation grid,
      Balance balance,
      Blend blend,
      double[] calm,
      Sensitivity sensitivities,
      float[] matrix) {
    Part part = parts[p];
    if (part.vertex.length == 0) {
      return;
    }
    FlowKernels kernels = physics.kernels;
    kernels
        .lawBlocks(
            part.vertex,
            part.first,
            part.second,
            part.edge,
            part.row,
            entries(part, part.first),
            entries(part, part.second),
            physics.gas,
            physics.model,
            grid.scheme,
            blend,
            part.records,
            metrics.edges[p],
            new FlowKernels.Number(kernels, topology.edges[p].onLine),
            new FlowKernels.Number(kernels, calm),
            metrics.weights,
            balance.state,
            balance.gradients,
            sensitivities,
            matrix)
        .run(0, part.vertex.length);
  }

  /** Returns the matrix's entry in each end's row, and in some columns. */
  private int[] entries(Part part, int[] columns) {
    int[] entries = new int[columns.length];
    Arrays.setAll(
        entries, i -> columns[i] == part.vertex[i] ? topology.diagonals[columns[i]] : part.row[i]);
    return entries;
  }

  private Term.Items gradients(int p, Terms terms) {
    Part part = parts[p];
    return new Term.Items(
        physics.kernels.lawGradients(
            part.vertex,
            part.first,
            part.second,
            part.row,
            part.records,
            metrics.weights,
            terms.primitives,
            terms.gradients),
        part.vertex.length);
  }

  private Term.Items fluxes(int p, Terms terms) {
    Part part = parts[p];
    return new Term.Items(
        physics.kernels.lawFluxes(
            part.vertex,
            part.first,
            part.second,
            part.edge,
            physics.gas,
            physics.model,
            terms.grid.scheme,
            part.records,
            metrics.edges[p],
            terms.primitives,
            terms.gradients,
            terms.outflow),
        part.vertex.length);
  }

  private List<End> ends(Edges edges, double[] shares) {
    List<End> ends = new ArrayList<>();
    for (int e = 0; e < edges.count; e++) {
      int a = Edges.plain(edges.first[e]);
      int b = Edges.plain(edges.second[e]);
      int wall = shares[a] > 0 ? a : b;
      int off = a + b - wall;
      if (shares[wall] > 0 && distance(off) > 0) {
        if (edges.first[e] >= 0) {
          ends.add(new End(a, e, a, b, edges.firstRow[e], wall, off));
        }
        if (edges.second[e] >= 0) {
          ends.add(new End(b, e, a, b, edges.secondRow[e], wall, off));
        }
      }
    }
    return ends;
  }

  private Part part(List<End> ends, double[] shares) {
    LawEnd records = new LawEnd(physics.kernels, ends.size());
    for (int i = 0; i < ends.size(); i++) {
      End end = ends.get(i);
      records.share.set(i, shares[end.wall]);
      records.distance.set(i, distance(end.off));
      records.side.set(i, end.vertex == end.first ? 1 : -1);
      records.rising.set(i, end.wall == end.first ? 1 : -1);
    }
    return new Part(
        column(ends, End::vertex),
        column(ends, End::edge),
        column(ends, End::first),
        column(ends, End::second),
        column(ends, End::row),
        records);
  }

  private static int[] column(List<End> ends, ToIntFunction<End> field) {
    return ends.stream().mapToInt(field).toArray();
  }

  private double distance(int vertex) {
    return metrics.cells.wallDistance()[vertex];
  }
}
