package dev.burnish.mesh.refine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shares a result's error among the sheets of its mesh.
 *
 * <p>{@link Imbalances} tell where to look, but their sizes add up where their signs would cancel.
 * So they are scaled to suit the change that each direction makes.
 *
 * <p>A stack has a better witness. If its sheets' errors go with the cube of their thickness, then
 * moving the face between two changes the result by three times the difference of theirs. The
 * slopes so give every sheet's error but for a constant, and the direction's change gives that.
 */
public final class SheetErrors {
  /** Halving takes three quarters of an error away, and a slope is three times a difference. */
  private static final double CHANGE_PER_SLOPE = 0.25;

  /** What the sheets of stacks mostly sum to, over their direction's change and its imbalances. */
  private static final double PER_CHANGE = 1.5;

  private static final double PER_IMBALANCE = 0.08;

  private static final double TINY = 1e-100;

  final double[] sizes;

  private final Sheets sheets;
  private final Directions directions;
  private final ErrorSources sources;

  /** The size of each vertex's weighed imbalance, by direction. */
  private final double[][] weighed;

  /** The sum of the sizes of each sheet's imbalances. */
  private final double[] imbalances;

  /** The number of edges of each direction at each vertex. */
  private final int[][] edgesAt;

  SheetErrors(Sheets sheets, Directions directions, Stacks stacks, ErrorSources sources) {
    this.sheets = sheets;
    this.directions = directions;
    this.sources = sources;
    edgesAt = new int[directions.count][sheets.mesh.vertices()];
    for (int end = 0; end < sheets.vertex.length; end++) {
      edgesAt[directions.of[sheets.sheet(end / 2)]][sheets.vertex[end]]++;
    }
    weighed = new double[directions.count][];
    Arrays.setAll(weighed, d -> Imbalances.weighed(sheets, sources, d));
    imbalances = new double[sheets.count()];
    for (int end = 0; end < sheets.vertex.length; end++) {
      imbalances[sheets.sheet(end / 2)] += imbalance(end);
    }
    sizes = new double[imbalances.length];
    double[] slopes = slopesOfSides();
    for (int d = 0; d < directions.count; d++) {
      int direction = d;
      int[] own =
          IntStream.range(0, sizes.length).filter(s -> directions.of[s] == direction).toArray();
      double change = sources.changes()[d];
      double total = Arrays.stream(own).mapToDouble(s -> imbalances[s]).sum();
      for (int sheet : total > 0 ? own : new int[0]) {
        sizes[sheet] = imbalances[sheet] * (PER_IMBALANCE + PER_CHANGE * Math.abs(change) / total);
      }
      List<int[]> stacked =
          stacks.all.stream().filter(stack -> directions.of[stack[0] / 2] == direction).toList();
      double covered =
          stacked.stream().flatMapToInt(Arrays::stream).mapToDouble(s -> sheets.sizes[s / 2]).sum();
      shareAmong(
          stacked, slopes, change * covered / Arrays.stream(own).map(s -> sheets.sizes[s]).sum());
    }
  }

  /** Returns the change that halving would make, if no sheet's part of it cancelled another's. */
  public double total() {
    return Arrays.stream(sizes).sum();
  }

  /** Returns each vertex's part of that. */
  public double[] byVertex() {
    double[] parts = new double[weighed[0].length];
    for (int end = 0; end < sheets.vertex.length; end++) {
      int sheet = sheets.sheet(end / 2);
      if (imbalance(end) > 0) {
        parts[sheets.vertex[end]] += sizes[sheet] * imbalance(end) / imbalances[sheet];
      }
    }
    return parts;
  }

  private double imbalance(int end) {
    int direction = directions.of[sheets.sheet(end / 2)];
    int v = sheets.vertex[end];
    double[] given = weighed[direction];
    return v < given.length ? given[v] / edgesAt[direction][v] : 0;
  }

  /** Returns the result's slope as each side moves into its sheet, for one sheet's thickness. */
  private double[] slopesOfSides() {
    int dim = sheets.mesh.dimension();
    double[] given = sources.slopes();
    double[] slopes = new double[2 * sheets.count()];
    for (int end = 0; end < sheets.vertex.length; end++) {
      int at = dim * sheets.vertex[end];
      if (sheets.onward[end] >= 0 && at < given.length) {
        Offset in = sheets.from(end);
        Offset out = sheets.from(sheets.onward[end]);
        double ratio = out.length() / in.length();
        Offset tangent = in.times(ratio).plus(-1 / ratio, out);
        double thickness = 2 * out.length() / (1 + ratio);
        Offset slope = new Offset(given[at], given[at + 1], dim == 3 ? given[at + 2] : 0);
        slopes[sheets.side(end)] += slope.dot(tangent) * thickness / tangent.length();
      }
    }
    return slopes;
  }

  /** What the slopes leave unexplained goes to all sheets, but more to those with imbalances. */
  private void shareAmong(List<int[]> stacks, double[] slopes, double change) {
    int[] sides = stacks.stream().flatMapToInt(Arrays::stream).toArray();
    double[] errors =
        stacks.stream().flatMapToDouble(stack -> Arrays.stream(errorsOf(stack, slopes))).toArray();
    double[] weights =
        Arrays.stream(sides).mapToDouble(side -> Math.sqrt(imbalances[side / 2] + TINY)).toArray();
    double missing = (change - Arrays.stream(errors).sum()) / Arrays.stream(weights).sum();
    for (int k = 0; k < sides.length; k++) {
      sizes[sides[k] / 2] = Math.abs(errors[k] + missing * weights[k]);
    }
  }

  /**
   * Returns them without the sawtooth that a lone moved face makes. They are counted from those of
   * the sheets with the least imbalances, which can have little error.
   */
  private double[] errorsOf(int[] stack, double[] slopes) {
    int n = stack.length;
    double[] sums = new double[n];
    for (int k = 1; k < n; k++) {
      sums[k] = sums[k - 1] + CHANGE_PER_SLOPE * slopes[stack[k]];
    }
    double[] trust =
        Arrays.stream(stack).mapToDouble(side -> 1 / (imbalances[side / 2] + TINY)).toArray();
    double zero =
        IntStream.range(0, n).mapToDouble(k -> trust[k] * sums[k]).sum()
            / Arrays.stream(trust).sum();
    return IntStream.range(0, n)
        .mapToDouble(
            k -> (sums[Math.max(0, k - 1)] + 2 * sums[k] + sums[Math.min(n - 1, k + 1)]) / 4 - zero)
        .toArray();
  }
}
