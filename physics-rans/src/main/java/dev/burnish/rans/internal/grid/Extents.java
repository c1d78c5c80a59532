package dev.burnish.rans.internal.grid;

import dev.burnish.rans.geometry.Vec;
import dev.burnish.spi.Ranks;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** How far some vertices reach along some directions, on all ranks together. */
public final class Extents {
  private static final double FAR = 1e100;

  /** As a share of the size, a vertex that is this near to a bound is on it. */
  private static final double TIE = 1e-12;

  /** For each direction, the least coordinate and then the greatest. */
  public final double[] bounds;

  private final Ranks ranks;
  private final Cells cells;
  private final int[] vertices;
  private final List<Vec> directions;

  /** Collective. */
  public Extents(Ranks ranks, Cells cells, BitSet owned, List<Vec> directions) {
    this.ranks = ranks;
    this.cells = cells;
    this.directions = directions;
    vertices = owned.stream().toArray();
    bounds = new double[2 * directions.size()];
    for (int b = 0; b < bounds.length; b++) {
      int bound = b;
      double sign = b % 2 == 0 ? -1 : 1;
      double own =
          Arrays.stream(vertices).mapToDouble(v -> sign * along(v, bound)).max().orElse(-FAR);
      bounds[b] = sign * Arrays.stream(ranks.fromEach(own)).max().orElseThrow();
    }
  }

  public double least(int direction) {
    return bounds[2 * direction];
  }

  public double greatest(int direction) {
    return bounds[2 * direction + 1];
  }

  /** Returns the length along a direction, which is negative if there is no vertex. */
  public double length(int direction) {
    return greatest(direction) - least(direction);
  }

  /** Collective: shares the derivative by a bound out among the vertices that are on it. */
  public void pullBack(int bound, double derivative, double[] byPoint) {
    double reach = TIE * (length(bound / 2) + Math.abs(bounds[bound]));
    int[] on =
        Arrays.stream(vertices)
            .filter(v -> Math.abs(along(v, bound) - bounds[bound]) <= reach)
            .toArray();
    double count = Arrays.stream(ranks.fromEach(on.length)).sum();
    Vec share = directions.get(bound / 2).times(derivative / count);
    for (int v : on) {
      Vec.of(byPoint, v * cells.dim(), cells.dim())
          .plus(share)
          .write(byPoint, v * cells.dim(), cells.dim());
    }
  }

  private double along(int vertex, int bound) {
    return cells.point(vertex).dot(directions.get(bound / 2));
  }
}
