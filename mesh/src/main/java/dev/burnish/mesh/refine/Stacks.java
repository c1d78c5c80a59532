package dev.burnish.mesh.refine;

import dev.burnish.mesh.Boundary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the runs of sheets that lie wholly on one another, as the layers on a wall or the columns
 * of a C-grid do. Such a stack can be laid anew with any number of sheets. It ends where a boundary
 * does, and at a corner of one.
 */
final class Stacks {
  static final int FEWEST_SHEETS = 4;
  private static final int UNSEEN = -2;

  /** In radians. A wall has a corner where it turns by more, and far more than beside it. */
  private static final double LEAST_CORNER = Math.toRadians(2);

  private static final double OVER_BOTH_NEIGHBOURS = 4;
  private static final double OVER_EITHER_NEIGHBOUR = 50;

  /** For each stack, the side by which it enters each of its sheets. */
  final List<int[]> all = new ArrayList<>();

  /** The sheets that have an edge on a wall. */
  final BitSet onWall = new BitSet();

  private final Sheets sheets;

  /** A bit for each boundary that an edge lies on. */
  private final long[] boundaries;

  private final BitSet wallEdges = new BitSet();

  Stacks(Sheets sheets, Set<String> walls) {
    this.sheets = sheets;
    boundaries = new long[sheets.edges()];
    for (int b = 0; b < sheets.mesh.boundaries().size(); b++) {
      Boundary boundary = sheets.mesh.boundaries().get(b);
      mark(boundary, 1L << b, walls.contains(boundary.name()));
    }
    int[] next = links();
    BitSet seen = new BitSet();
    // Rings have no first sheet, so they come last.
    for (boolean rings : new boolean[] {false, true}) {
      for (int first = 0; first < next.length; first++) {
        if (next[first ^ 1] >= 0 && (rings || next[first] < 0)) {
          IntStream.Builder run = IntStream.builder();
          for (int side = first; side >= 0 && !seen.get(side / 2); side = next[side ^ 1]) {
            seen.set(side / 2);
            run.add(side);
          }
          all.add(run.build().toArray());
        }
      }
    }
    all.removeIf(stack -> stack.length < FEWEST_SHEETS);
  }

  private void mark(Boundary boundary, long bit, boolean wall) {
    CellLists.forEach(
        boundary.faces(),
        (shape, corners) -> {
          for (int i = 0; i < corners.length; i++) {
            int edge = sheets.end(corners[i], corners[(i + 1) % corners.length]) / 2;
            boundaries[edge] |= bit;
            if (wall) {
              wallEdges.set(edge);
              onWall.set(sheets.sheet(edge));
            }
          }
        });
  }

  /** Returns, for each side, the side of another sheet that lies wholly on it, or -1. */
  private int[] links() {
    BitSet unfit = new BitSet();
    CellLists.forEachPolygon(
        sheets.mesh.cells(),
        (shape, corners) -> {
          int sheet = sheets.sheetBetween(corners[0], corners[1]);
          if (sheet == sheets.sheetBetween(corners[1], corners[2])) {
            unfit.set(sheet);
          }
        });
    int[] met = new int[2 * sheets.count()];
    Arrays.fill(met, UNSEEN);
    for (int end = 0; end < sheets.onward.length; end++) {
      int side = sheets.side(end);
      if (sheets.onTriangle.get(end / 2) || side == sheets.side(end ^ 1)) {
        unfit.set(side / 2);
      }
      int beyond = sheets.onward[end] < 0 || isCorner(end) ? -1 : sheets.side(sheets.onward[end]);
      met[side] = met[side] == UNSEEN || met[side] == beyond ? beyond : -1;
    }
    return IntStream.range(0, met.length)
        .map(
            side -> {
              int other = met[side];
              boolean mutual = other >= 0 && met[other] == side && other / 2 != side / 2;
              return mutual && !unfit.get(side / 2) && !unfit.get(other / 2) ? other : -1;
            })
        .toArray();
  }

  private boolean isCorner(int end) {
    int onward = sheets.onward[end];
    if (boundaries[end / 2] != boundaries[onward / 2] || boundaries[end / 2] == 0) {
      return boundaries[end / 2] != boundaries[onward / 2];
    }
    double turn = turn(end, 0);
    double before = turn(end ^ 1, turn);
    double after = turn(onward ^ 1, turn);
    return turn > Bow.SHARP
        || (wallEdges.get(end / 2)
            && turn > LEAST_CORNER
            && (turn > OVER_BOTH_NEIGHBOURS * Math.max(before, after)
                || turn > OVER_EITHER_NEIGHBOUR * Math.min(before, after)));
  }

  private double turn(int end, double whereTheLineEnds) {
    return sheets.onward[end] < 0
        ? whereTheLineEnds
        : sheets.from(end).times(-1).angle(sheets.from(sheets.onward[end]));
  }
}
