package dev.burnish.kernelgen;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Gives a row of scratch space to each value that outlives its stage. A row is taken again once its
 * value has been read for the last time, which keeps a batch in the nearest cache.
 */
final class ScratchRows {
  private final Map<Node, Integer> rows = new HashMap<>();
  private final Deque<Integer> free = new ArrayDeque<>();
  private int count;

  /** The gathered values are written before the first stage, and the roots read after the last. */
  ScratchRows(Schedule schedule, Collection<Node> gathered, Collection<Node> roots) {
    Map<Node, Node> lastReaders = new HashMap<>();
    List<Node> order = schedule.stages.stream().flatMap(List::stream).toList();
    order.forEach(node -> node.operands.forEach(operand -> lastReaders.put(operand, node)));
    roots.forEach(lastReaders::remove);
    gathered.forEach(this::assign);
    for (Node node : order) {
      for (Node operand : new LinkedHashSet<>(node.operands)) {
        if (rows.containsKey(operand) && node.equals(lastReaders.get(operand))) {
          free.push(of(operand));
        }
      }
      if (schedule.hasSlot(node)) {
        assign(node);
      }
    }
  }

  int of(Node node) {
    return Objects.requireNonNull(rows.get(node));
  }

  int count() {
    return count;
  }

  private void assign(Node node) {
    rows.put(node, free.isEmpty() ? count++ : free.pop());
  }
}
