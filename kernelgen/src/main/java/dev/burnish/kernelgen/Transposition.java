package dev.burnish.kernelgen;

import dev.burnish.kernelgen.Node.Op;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Runs expressions that are linear in a direction backwards, which makes a tangent reverse mode.
 *
 * <p>The slopes of a branch that is not taken may be infinite. So what passes through a branch
 * carries its condition along, and is chosen by that only where it joins other terms.
 */
final class Transposition {
  /** Whether {@code low < high} is to hold, or not to. */
  private record Condition(Node low, Node high, boolean holds) {}

  /** What counts only under some conditions, the outermost first. */
  private record Guarded(List<Condition> guard, Node value) {}

  private final Graph graph;
  private final Predicate<Node> isDirection;
  private final Map<Node, Boolean> varies = new HashMap<>();

  /** A node is made after its operands, so the last one has heard from all its users. */
  private final TreeMap<Node, Map<List<Condition>, Node>> pending =
      new TreeMap<>(Comparator.comparingInt(node -> node.id));

  /** Takes which loads read the direction. */
  Transposition(Graph graph, Predicate<Node> isDirection) {
    this.graph = graph;
    this.isDirection = isDirection;
  }

  /** Gives a result its weight. */
  void weigh(Node result, Node weight) {
    add(result, List.of(), weight);
  }

  /** Returns the slope of the weighted sum of the results by each load of the direction. */
  Map<Node, Node> slopes() {
    Map<Node, Node> slopes = new LinkedHashMap<>();
    while (!pending.isEmpty()) {
      Map.Entry<Node, Map<List<Condition>, Node>> last = pending.pollLastEntry();
      Guarded adjoint = joined(last.getValue());
      if (last.getKey().op == Op.LOAD) {
        slopes.put(last.getKey(), chosen(adjoint.guard, 0, adjoint.value));
      } else {
        passOn(last.getKey(), adjoint.guard, adjoint.value);
      }
    }
    return slopes;
  }

  private void passOn(Node node, List<Condition> guard, Node adjoint) {
    Node a = node.operand(0);
    switch (node.op) {
      case NEGATE -> add(a, guard, graph.negate(adjoint));
      case ADD, SUBTRACT -> {
        add(a, guard, adjoint);
        add(node.operand(1), guard, node.op == Op.ADD ? adjoint : graph.negate(adjoint));
      }
      case MULTIPLY -> {
        Node b = node.operand(1);
        add(varies(a) ? a : b, guard, graph.multiply(varies(a) ? b : a, adjoint));
      }
      case SELECT -> {
        add(node.operand(2), within(guard, new Condition(a, node.operand(1), true)), adjoint);
        add(node.operand(3), within(guard, new Condition(a, node.operand(1), false)), adjoint);
      }
      default -> throw new IllegalStateException(node.op + " is not linear");
    }
  }

  private void add(Node node, List<Condition> guard, Node term) {
    if (varies(node) && !term.is(0)) {
      pending.computeIfAbsent(node, unused -> new LinkedHashMap<>()).merge(guard, term, graph::add);
    }
  }

  /** Sums terms under the conditions that they share, and the one that any of them counts. */
  private Guarded joined(Map<List<Condition>, Node> terms) {
    List<Condition> shared = terms.keySet().stream().reduce(Transposition::shared).orElseThrow();
    Node sum = graph.constant(0);
    Node counting = graph.constant(0);
    boolean always = false;
    for (Map.Entry<List<Condition>, Node> term : terms.entrySet()) {
      List<Condition> guard = term.getKey();
      sum = graph.add(sum, chosen(guard, shared.size(), term.getValue()));
      counting = graph.add(counting, chosen(guard, shared.size(), graph.constant(1)));
      always |= guard.equals(shared) || terms.containsKey(otherBranch(shared, guard));
    }
    return new Guarded(
        always ? shared : within(shared, new Condition(graph.constant(0), counting, true)), sum);
  }

  /** Returns the guard that holds where one of a single further condition does not, if it is so. */
  private static List<Condition> otherBranch(List<Condition> shared, List<Condition> guard) {
    Condition last = guard.get(guard.size() - 1);
    return guard.size() == shared.size() + 1
        ? within(shared, new Condition(last.low, last.high, !last.holds))
        : shared;
  }

  /** Returns the value where the conditions from the given one on are met, and else 0. */
  private Node chosen(List<Condition> guard, int from, Node value) {
    Node zero = graph.constant(0);
    Node chosen = value;
    for (int i = guard.size() - 1; i >= from; i--) {
      Condition c = guard.get(i);
      chosen = graph.select(c.low, c.high, c.holds ? chosen : zero, c.holds ? zero : chosen);
    }
    return chosen;
  }

  private static List<Condition> within(List<Condition> guard, Condition condition) {
    List<Condition> longer = new ArrayList<>(guard);
    longer.add(condition);
    return longer;
  }

  private static List<Condition> shared(List<Condition> one, List<Condition> other) {
    int count = 0;
    while (count < Math.min(one.size(), other.size()) && one.get(count).equals(other.get(count))) {
      count++;
    }
    return one.subList(0, count);
  }

  private boolean varies(Node node) {
    Boolean known = varies.get(node);
    if (known == null) {
      known =
          node.op == Op.LOAD
              ? isDirection.test(node)
              : node.operands.stream().anyMatch(this::varies);
      varies.put(node, known);
    }
    return known;
  }
}
