package dev.burnish.linalg;

import dev.burnish.spi.Partitioner;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;

/** The graph whose nodes are lines, with an order of them that is sorted stretch by stretch. */
final class LineGraph {
  final int[] order;
  private final int[] starts;
  private final int[] neighbours;

  /** How many edges join a line to each of its neighbours. */
  private final int[] ties;

  private final int[] work;
  private final boolean[] waiting;

  LineGraph(Sparsity graph, Lines lines) {
    int count = lines.count();
    int[] lineOf = new int[graph.rows()];
    for (int line = 0; line < count; line++) {
      for (int k = lines.starts()[line]; k < lines.starts()[line + 1]; k++) {
        lineOf[lines.vertices()[k]] = line;
      }
    }
    starts = new int[count + 1];
    work = new int[count];
    IntList found = new IntList();
    int[] edges = new int[graph.columns().length];
    int[] lastEntry = new int[count];
    Arrays.fill(lastEntry, -1);
    for (int line = 0; line < count; line++) {
      for (int k = lines.starts()[line]; k < lines.starts()[line + 1]; k++) {
        int v = lines.vertices()[k];
        for (int e = graph.rowStarts()[v]; e < graph.rowStarts()[v + 1]; e++) {
          int other = lineOf[graph.columns()[e]];
          work[line]++;
          if (lastEntry[other] < starts[line]) {
            lastEntry[other] = found.size();
            found.add(other);
          }
          edges[lastEntry[other]]++;
        }
      }
      starts[line + 1] = found.size();
    }
    neighbours = found.toArray();
    ties = Arrays.copyOf(edges, neighbours.length);
    waiting = new boolean[count];
    order = new int[count];
    Arrays.setAll(order, line -> line);
  }

  /** Returns the group of each line. */
  int[] partition(Partitioner partitioner, int groups) {
    long[] entries = new long[neighbours.length];
    Arrays.setAll(entries, e -> (long) neighbours[e] << 32 | ties[e]);
    for (int line = 0; line < order.length; line++) {
      Arrays.sort(entries, starts[line], starts[line + 1]);
    }
    int[] columns = new int[entries.length];
    int[] weights = new int[entries.length];
    Arrays.setAll(columns, e -> (int) (entries[e] >> 32));
    Arrays.setAll(weights, e -> (int) entries[e]);
    return partitioner.partition(new Sparsity(starts, columns), work, weights, groups);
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
