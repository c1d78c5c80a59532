package dev.burnish.rans.internal.adjoint;

import dev.burnish.rans.internal.grid.Cells;
import dev.burnish.rans.internal.grid.Extents;
import dev.burnish.rans.internal.grid.MetricsTranspose;
import dev.burnish.rans.internal.grid.Nudge;
import dev.burnish.rans.internal.grid.Placed;
import dev.burnish.rans.internal.scheme.Discretisation;
import dev.burnish.spi.Ranks;
import dev.burnish.spi.Sparsity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Carries the adjoints of the {@link Placed} records back to the grid, by central differences of
 * the code that fills them. A record depends on one vertex, so all vertices are nudged at once.
 */
public final class BoundaryTranspose {
  /** A step that crosses a threshold, and so changes the list of faces, shrinks by this. */
  private static final double SHRINK = 1.0 / 32;

  /** Two heights whose ratio is below this are equal but for round-off. */
  private static final double TIE = 1 + 1e-9;

  /** How the weighted records of each vertex rose, from so many steps behind to as many ahead. */
  private record Rises(double[] byVertex, double steps) {}

  private final Discretisation grid;
  private final Ranks ranks;
  private final Sparsity sparsity;
  private final Cells cells;
  private final Cells byCells;
  private final List<Placed> placed;

  /** All that each vertex's records may depend on, but its height. */
  private final Map<Integer, List<Nudge>> nudges = new TreeMap<>();

  private BoundaryTranspose(Discretisation grid, MetricsTranspose into) {
    this.grid = grid;
    ranks = grid.topology.layout.ranks();
    sparsity = grid.topology.structure.sparsity();
    cells = grid.metrics.cells;
    byCells = into.byDual.cells();
    placed = grid.placed();
    for (Placed some : placed) {
      for (int v : some.vertices()) {
        nudges.computeIfAbsent(v, unused -> ofVertex(v, into.byFaceAreas));
      }
    }
    IntStream.range(0, grid.topology.patches.size()).forEach(this::addCorners);
  }

  /** Collective. */
  public static void add(Discretisation grid, MetricsTranspose into) {
    BoundaryTranspose transpose = new BoundaryTranspose(grid, into);
    transpose.addOwnNumbers();
    transpose.addHeights();
    grid.seenExtents().ifPresent(transpose::addExtents);
  }

  private List<Nudge> ofVertex(int v, double[] byFaceAreas) {
    List<Nudge> own = new ArrayList<>();
    for (int at = v * cells.dim(); at < (v + 1) * cells.dim(); at++) {
      own.add(new Nudge(cells.coordinates(), byCells.coordinates(), at, longestEdge(v)));
    }
    own.add(new Nudge(cells.volumes(), byCells.volumes(), v, cells.volumes()[v]));
    own.add(new Nudge(grid.metrics.faceAreas, byFaceAreas, v, grid.metrics.faceAreas[v]));
    return own;
  }

  private void addCorners(int patch) {
    int[] vertices = grid.topology.patches.get(patch).vertices();
    Cells.Corners corners = cells.corners().get(patch);
    Cells.Corners by = byCells.corners().get(patch);
    for (int c = 0; c < vertices.length; c++) {
      List<Nudge> own = nudges.computeIfAbsent(vertices[c], v -> new ArrayList<>());
      double area = cells.normal(patch, c).length();
      for (int at = c * cells.dim(); at < (c + 1) * cells.dim(); at++) {
        own.add(new Nudge(corners.normals(), by.normals(), at, area));
      }
      double arm = cells.point(vertices[c]).length() + longestEdge(vertices[c]);
      for (int at = 3 * c; at < 3 * (c + 1) && at < corners.moments().length; at++) {
        own.add(new Nudge(corners.moments(), by.moments(), at, area * arm));
      }
    }
  }

  private void addOwnNumbers() {
    int most = nudges.values().stream().mapToInt(List::size).max().orElse(0);
    double rounds = Arrays.stream(ranks.fromEach(most)).max().orElseThrow();
    for (int round = 0; round < rounds; round++) {
      int turn = round;
      nudges.values().removeIf(own -> own.size() <= turn);
      Rises rises = rises(steps -> nudges.values().forEach(own -> own.get(turn).move(steps)), 1);
      nudges.forEach((v, own) -> own.get(turn).addSlope(rises.byVertex[v], rises.steps));
    }
  }

  /** A height is a neighbour's wall distance. Scaling them all leaves the same one the least. */
  private void addHeights() {
    double[] distances = cells.wallDistance();
    double[] home = distances.clone();
    Rises rises =
        rises(steps -> Arrays.setAll(distances, v -> home[v] * (1 + steps * Nudge.SHARE)), 1);
    for (int v = 0; v < rises.byVertex.length; v++) {
      if (rises.byVertex[v] != 0) {
        double height = distances[grid.metrics.above(v)];
        double slope = rises.byVertex[v] / (2 * rises.steps * Nudge.SHARE * height);
        int[] nearest =
            neighbours(v).filter(n -> distances[n] > 0 && distances[n] < TIE * height).toArray();
        Arrays.stream(nearest).forEach(n -> byCells.wallDistance()[n] += slope / nearest.length);
      }
    }
  }

  private void addExtents(Extents extents) {
    double[] slopes = new double[extents.bounds.length];
    for (int b = 0; b < slopes.length; b++) {
      Nudge nudge =
          new Nudge(
              extents.bounds,
              slopes,
              b,
              Math.max(extents.length(b / 2), b < 4 ? extents.length(0) : 0));
      Rises rises = rises(nudge::move, 1);
      nudge.addSlope(
          Arrays.stream(ranks.fromEach(Arrays.stream(rises.byVertex).sum())).sum(), rises.steps);
      extents.pullBack(b, slopes[b], byCells.coordinates());
    }
  }

  private Rises rises(DoubleConsumer move, double steps) {
    move.accept(steps);
    List<Placed> ahead = grid.refilled().placed();
    move.accept(-steps);
    List<Placed> behind = grid.refilled().placed();
    move.accept(0);
    if (!ranks.holdsEverywhere(hasSameVertices(ahead) && hasSameVertices(behind))) {
      return rises(move, steps * SHRINK);
    }
    double[] rises = new double[grid.topology.vertices];
    for (int k = 0; k < placed.size(); k++) {
      int[] vertices = placed.get(k).vertices();
      int size = placed.get(k).records().size();
      double[] weights = placed.get(k).records().adjoints();
      double[] after = ahead.get(k).records().values;
      double[] before = behind.get(k).records().values;
      for (int at = 0; at < weights.length; at++) {
        rises[vertices[at / size]] +=
            after[at] == before[at] ? 0 : weights[at] * (after[at] - before[at]);
      }
    }
    return new Rises(rises, steps);
  }

  private boolean hasSameVertices(List<Placed> others) {
    return IntStream.range(0, placed.size())
        .allMatch(k -> Arrays.equals(placed.get(k).vertices(), others.get(k).vertices()));
  }

  private double longestEdge(int v) {
    return neighbours(v)
        .mapToDouble(n -> cells.point(n).minus(cells.point(v)).length())
        .max()
        .orElseThrow();
  }

  private IntStream neighbours(int v) {
    return Arrays.stream(sparsity.columns(), sparsity.rowStarts()[v], sparsity.rowStarts()[v + 1]);
  }
}
