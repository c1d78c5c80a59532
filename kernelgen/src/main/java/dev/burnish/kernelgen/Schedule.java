package dev.burnish.kernelgen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Orders a routine's operations and cuts them into stages, each small enough for the JIT to compile
 * as one method. A value that a later stage or a store needs passes through a slot of scratch
 * space.
 */
final class Schedule {
  final List<List<Node>> stages = new ArrayList<>();
  private final Predicate<Node> given;
  private final List<Node> order = new ArrayList<>();
  private final Map<Node, Integer> stageOf = new HashMap<>();
  private final Map<Node, Integer> slots = new LinkedHashMap<>();

  /**
   * Schedules the roots.
   *
   * @param given which nodes every stage can fetch without computing them
   */
  Schedule(List<Node> roots, Predicate<Node> given, int mostOperations) {
    this.given = given;
    Set<Node> seen = new HashSet<>();
    roots.forEach(root -> visit(root, seen));
    int count = (order.size() + mostOperations - 1) / mostOperations;
    for (int s = 0; s < count; s++) {
      stages.add(order.subList(s * order.size() / count, (s + 1) * order.size() / count));
      for (Node node : stages.get(s)) {
        stageOf.put(node, s);
      }
    }
    for (Node node : order) {
      for (Node operand : node.operands) {
        if (!given.test(operand) && !Objects.equals(stageOf.get(operand), stageOf.get(node))) {
          slot(operand);
        }
      }
    }
  }

  /** Counts the operations and roots that use each node. */
  static Map<Node, Integer> uses(List<Node> roots) {
    Map<Node, Integer> uses = new HashMap<>();
    roots.forEach(root -> count(root, uses));
    return uses;
  }

  /** Returns a node's slot, giving it one if it has none. */
  int slot(Node node) {
    return slots.computeIfAbsent(node, unused -> slots.size());
  }

  boolean hasSlot(Node node) {
    return slots.containsKey(node);
  }

  int slotCount() {
    return slots.size();
  }

  private static void count(Node node, Map<Node, Integer> uses) {
    if (uses.merge(node, 1, Integer::sum) == 1) {
      node.operands.forEach(operand -> count(operand, uses));
    }
  }

  private void visit(Node node, Set<Node> seen) {
    if (!given.test(node) && seen.add(node)) {
      node.operands.forEach(operand -> visit(operand, seen));
      order.add(node);
    }
  }
}
