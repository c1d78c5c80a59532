package dev.burnish.linalg;

import dev.burnish.spi.Partitioner;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;

/** The graph whose nodes are lines, with an order of them that is sorted stretch by stretch. */
final class LineGraph {
  /** What cutting an edge of average strength costs a preconditioner, over its cost in messages. */
  private static final int COST_OF_COUPLING = 8;

  final int[] order;
  private final Sparsity graph;
  private final int[] lineOf;
  private final int[] starts;
  private final int[] neighbours;

  private final int[] work;
  private final boolean[] waiting;

  LineGraph(Sparsity graph, Lines lines) {
    int count = lines.count();
    this.graph = graph;
    lineOf = new int[graph.rows()];
    for (int line = 0; line < count; line++) {
      for (int k = lines.starts()[line]; k < lines.starts()[line + 1]; k++) {
        lineOf[lines.vertices()[k]] = line;
      }
    }
    starts = new int[count + 1];
    work = new int[count];
    IntList found = new IntList();
    int[] lastSeenBy = new int[count];
    Arrays.fill(lastSeenBy, -1);
    for (int line = 0; line < count; line++) {
      for (int k = lines.starts()[line]; k < lines.starts()[line + 1]; k++) {
        int v = lines.vertices()[k];
        for (int e = graph.rowStarts()[v]; e < graph.rowStarts()[v + 1]; e++) {
          int other = lineOf[graph.columns()[e]];
          work[line]++;
          if (lastSeenBy[other] != line) {
            lastSeenBy[other] = line;
            found.add(other);
          }
        }
      }
      starts[line + 1] = found.size();
    }
    neighbours = found.toArray();

    waiting = new boolean[count];
    order = new int[count];
    Arrays.setAll(order, line -> line);
  }

  /** Returns the group of each line. */
  int[] partition(Partitioner partitioner, float[] strengths, int groups) {
    Sparsity sorted = new Sparsity(starts, neighbours.clone());
    for (int line = 0; line < order.length; line++) {
      Arrays.sort(sorted.columns(), starts[line], starts[line + 1]);
    }
    float[] usual = meanStrengthsOffLines(strengths);
    int[] weights = new int[neighbours.length];
    for (int v = 0; v < usual.length; v++) {
      for (int e = graph.rowStarts()[v]; e < graph.rowStarts()[v + 1]; e++) {
        int j = graph.columns()[e];
        double relative = lineOf[j] == lineOf[v] ? 0 : 2.0 * strengths[e] / (usual[v] + usual[j]);
        weights[sorted.find(lineOf[v], lineOf[j])] += 1 + (int) (COST_OF_COUPLING * relative);
      }
    }
    return partitioner.partition(sorted, work, weights, groups);
  }

  /** Sorts the order by group, and returns where each group starts and the last one ends. */
  int[] sortByGroups(int[] groupOfLine, int groups) {
    int[] cuts = new int[groups + 1];
    for (int group : groupOfLine) {
      cuts[group + 1]++;
    }
    for (int group = 0; group < groups; group++) {
      cuts[group + 1] += cuts[group];
    }
    int[] next = cuts.clone();
    for (int line = 0; line < order.length; line++) {
      order[next[groupOfLine[line]]++] = line;
    }
    return cuts;
  }

  /** Sorts a stretch of the order breadth first, from a line at the far end of its subgraph. */
  void sortByLevels(int from, int to) {
    for (int search = 0; search < 3 && from < to; search++) {
      int[] members = Arrays.copyOfRange(order, from, to);
      for (int line : members) {
        waiting[line] = true;
      }
      int end = from;
      for (int k = members.length - 1; k >= 0; k--) {
        if (waiting[members[k]]) {
          end = spread(members[k], end);
        }
      }
    }
  }

  /** Returns the place in a stretch of the order that has this share of its work before it. */
  int split(int from, int to, double share) {
    double left = 0;
    for (int k = from; k < to; k++) {
      left += share * work[order[k]];
    }
    int place = from;
    while (place < to && left > work[order[place]] / 2.0) {
      left -= work[order[place++]];
    }
    return place;
  }

  private float[] meanStrengthsOffLines(float[] strengths) {
    float[] means = new float[graph.rows()];
    for (int v = 0; v < means.length; v++) {
      int count = 0;
      for (int e = graph.rowStarts()[v]; e < graph.rowStarts()[v + 1]; e++) {
        if (lineOf[graph.columns()[e]] != lineOf[v]) {
          means[v] += strengths[e];
          count++;
        }
      }
      means[v] = means[v] / Math.max(1, count) + Float.MIN_NORMAL;
    }
    return means;
  }

  private int spread(int root, int at) {
    int end = at;
    order[end++] = root;
    waiting[root] = false;
    for (int head = at; head < end; head++) {
      for (int e = starts[order[head]]; e < starts[order[head] + 1]; e++) {
        if (waiting[neighbours[e]]) {
          waiting[neighbours[e]] = false;
          order[end++] = neighbours[e];
        }
      }
    }
    return end;
  }
}
