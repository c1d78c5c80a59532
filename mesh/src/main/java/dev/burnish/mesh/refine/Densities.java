package dev.burnish.mesh.refine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Chooses how many new sheets each old one becomes, so that the error falls as far as is wanted for
 * the fewest vertices. A sheet's error goes with the square of its thickness. One in a stack may
 * take any density; another stays or is halved.
 */
final class Densities {
  private static final double DENSEST = 3;
  private static final double SPARSEST = 0.45;

  /** The most by which the new thickness, in old ones, changes from a sheet to the next. */
  private static final double GRADATION = 0.15;

  /** No sheets are merged until the logarithm of their growth would exceed this. */
  private static final double MOST_GROWTH = 0.4;

  private static final int BISECTIONS = 24;
  private static final double RANGE_OF_PRICES = 40;

  private final Sheets sheets;
  private final Directions directions;
  private final double[] errors;
  private final BitSet stacked = new BitSet();
  private final double[] least;

  /** Pairs of sheets that follow one another, each way. */
  private final int[][] links;

  /**
   * Takes the size of each sheet's error.
   *
   * @param knownWalls whether the true shape is known, so that walls may lose vertices
   */
  Densities(
      Sheets sheets, Directions directions, Stacks stacks, double[] errors, boolean knownWalls) {
    this.sheets = sheets;
    this.directions = directions;
    stacks.all.forEach(stack -> Arrays.stream(stack).forEach(side -> stacked.set(side / 2)));
    Set<List<Integer>> pairs = new LinkedHashSet<>();
    double[] growth = new double[sheets.count()];
    int[] joints = new int[growth.length];
    for (int end = 0; end < sheets.onward.length; end++) {
      int onward = sheets.onward[end];
      int sheet = sheets.sheet(end / 2);
      if (onward >= 0) {
        pairs.add(List.of(sheet, sheets.sheet(onward / 2)));
        growth[sheet] +=
            Math.abs(StrictMath.log(sheets.from(end).length() / sheets.from(onward).length()));
        joints[sheet]++;
      }
    }
    links = pairs.stream().map(pair -> new int[] {pair.get(0), pair.get(1)}).toArray(int[][]::new);
    least = new double[growth.length];
    Arrays.setAll(
        least,
        s ->
            stacked.get(s) && (knownWalls || !stacks.onWall.get(s))
                ? Math.max(SPARSEST, Math.min(1, growth[s] / joints[s] / MOST_GROWTH))
                : 1);
    this.errors = smoothed(smoothed(errors));
  }

  /**
   * Returns each sheet's density.
   *
   * @param share of the error that is to be left
   * @param leastGrowth of the number of vertices, even if the error then falls further
   * @param mostGrowth the same, even if it does not fall so far
   */
  double[] choose(double share, double leastGrowth, double mostGrowth) {
    double total = Arrays.stream(errors).sum();
    double low = StrictMath.log(total) - RANGE_OF_PRICES / 2;
    double high = low + RANGE_OF_PRICES;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      double[] densities = at(StrictMath.exp(middle));
      double growth = Arrays.stream(growths(densities)).reduce(1, (a, b) -> a * b);
      double left =
          IntStream.range(0, errors.length)
              .mapToDouble(s -> errors[s] / (densities[s] * densities[s]))
              .sum();
      if (growth <= mostGrowth && (left > share * total || growth < leastGrowth)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return at(StrictMath.exp(high));
  }

  /** Takes the fall of the error that is worth multiplying the vertices by e. */
  private double[] at(double price) {
    double[] densities = new double[errors.length];
    Arrays.fill(densities, 1);
    // A sheet costs less, as a share of the mesh, once its direction has more of them.
    for (int round = 0; round < 2; round++) {
      double[] growths = growths(densities);
      for (int s = 0; s < densities.length; s++) {
        double cost =
            price * sheets.sizes[s] / (sheets.mesh.vertices() * growths[directions.of[s]]);
        densities[s] =
            stacked.get(s)
                ? Math.max(least[s], Math.min(DENSEST, StrictMath.cbrt(2 * errors[s] / cost)))
                : 0.75 * errors[s] > cost ? 2 : 1;
      }
      grade(densities);
    }
    return densities;
  }

  private void grade(double[] densities) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int[] link : links) {
        double wanted = 1 / (1 / densities[link[0]] + GRADATION);
        if (stacked.get(link[1]) && densities[link[1]] < wanted) {
          densities[link[1]] = wanted;
          changed = true;
        }
      }
    }
  }

  /** Returns the factor by which each direction multiplies the vertices. */
  private double[] growths(double[] densities) {
    double[] growths = new double[directions.count];
    Arrays.fill(growths, 1);
    for (int s = 0; s < densities.length; s++) {
      growths[directions.of[s]] += (densities[s] - 1) * sheets.sizes[s] / sheets.mesh.vertices();
    }
    return growths;
  }

  private double[] smoothed(double[] values) {
    double[] sums = values.clone();
    int[] neighbours = new int[values.length];
    for (int[] link : links) {
      sums[link[0]] += values[link[1]] / 2;
      neighbours[link[0]]++;
    }
    Arrays.setAll(sums, s -> sums[s] / (1 + neighbours[s] / 2.0));
    return sums;
  }
}
