package dev.burnish.core;

import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import java.util.stream.IntStream;

/** −Δu = λ eᵘ on the unit interval or square, with u = 0 round it. */
record Bratu(int dimension, int side, double lambda) {
  int points() {
    return dimension == 1 ? side : side * side;
  }

  Residual residual() {
    return Residual.of(Sparsity.ofEdges(points(), edges()), 1, this::evaluate);
  }

  int[] edges() {
    IntStream.Builder edges = IntStream.builder();
    for (int v = 0; v < points(); v++) {
      edges.add(v).add(v % side > 0 ? v - 1 : v).add(v).add(v >= side ? v - side : v);
    }
    return edges.build().toArray();
  }

  void evaluate(double[] u, double[] r) {
    double h = 1.0 / (side + 1);
    for (int v = 0; v < u.length; v++) {
      double west = v % side > 0 ? u[v - 1] : 0;
      double east = v % side < side - 1 ? u[v + 1] : 0;
      double south = v >= side ? u[v - side] : 0;
      double north = v + side < u.length ? u[v + side] : 0;
      r[v] = (2 * dimension * u[v] - west - east - south - north) / (h * h);
      r[v] -= lambda * Math.exp(u[v]);
    }
  }
}
