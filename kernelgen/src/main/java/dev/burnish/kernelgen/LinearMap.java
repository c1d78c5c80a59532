package dev.burnish.kernelgen;

import dev.burnish.kernelgen.Node.Op;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Derivatives as sums of slopes times earlier derivatives, where a slope depends on the state and
 * not on the direction. Substituting one sum into those that use it multiplies slopes together once
 * for a state, in place of once for each direction (Griewank and Reese's vertex elimination).
 */
final class LinearMap {
  /** Reading a stored slope from memory costs about as much as this many operations. */
  private static final double STORED_SLOPE = 3;

  private final Graph graph;
  private final List<Node> results;
  private final Predicate<Node> isDirection;
  private final Map<Node, Boolean> varies = new HashMap<>();

  /** For each derivative, the slope by each derivative that it is made of. */
  private final Map<Node, Map<Node, Node>> sums = new LinkedHashMap<>();

  private final Map<Node, Integer> slopeUses = new HashMap<>();
  private double operations;

  private LinearMap(Graph graph, List<Node> results, Predicate<Node> isDirection) {
    this.graph = graph;
    this.results = results;
    this.isDirection = isDirection;
    results.forEach(this::varies);
  }

  /**
   * Returns the cheapest form that it finds.
   *
   * @param results expressions that are linear in the direction
   * @param isDirection which loads read the direction
   */
  static LinearMap of(Graph graph, List<Node> results, Predicate<Node> isDirection) {
    // Sparing slopes from the start suits many results; for few, it stops short of their gradients.
    LinearMap sparing = new LinearMap(graph, results, isDirection);
    sparing.eliminate(STORED_SLOPE);
    LinearMap eager = new LinearMap(graph, results, isDirection);
    eager.eliminate(0);
    eager.eliminate(STORED_SLOPE);
    return sparing.cost(STORED_SLOPE) <= eager.cost(STORED_SLOPE) ? sparing : eager;
  }

  /**
   * Returns the slope of each result by each load of the direction that it depends on. Substituting
   * the sums with the fewest terms times users first (Markowitz's rule) takes a third fewer
   * operations than one pass for each load.
   */
  static List<Map<Node, Node>> slopes(
      Graph graph, List<Node> results, Predicate<Node> isDirection) {
    LinearMap map = new LinearMap(graph, results, isDirection);
    Set<Node> left = new LinkedHashSet<>(map.sums.keySet());
    while (!left.isEmpty()) {
      Node next = map.cheapestOf(left);
      Map<Node, Map<Node, Node>> before = map.substitute(next);
      if (results.contains(next)) {
        map.put(next, Objects.requireNonNull(before.get(next)));
      }
      left.remove(next);
    }
    return results.stream()
        .map(result -> map.sums.getOrDefault(result, Map.of(result, graph.constant(1))))
        .toList();
  }

  /** Returns the results as expressions, with each slope that is worth storing replaced. */
  List<Node> results(UnaryOperator<Node> stored) {
    Map<Node, Node> built = new HashMap<>();
    return results.stream().map(result -> build(result, stored, built)).toList();
  }

  private Node build(Node derivative, UnaryOperator<Node> stored, Map<Node, Node> built) {
    Node sum = sums.containsKey(derivative) ? built.get(derivative) : derivative;
    if (sum == null) {
      Map<Node, Node> bySlope = new LinkedHashMap<>();
      for (Map.Entry<Node, Node> term : sums.getOrDefault(derivative, Map.of()).entrySet()) {
        Node slope = unsigned(term.getValue());
        Node source = build(term.getKey(), stored, built);
        bySlope.merge(
            slope, slope.equals(term.getValue()) ? source : graph.negate(source), graph::add);
      }
      sum = graph.constant(0);
      for (Map.Entry<Node, Node> term : bySlope.entrySet()) {
        Node slope = isWorthStoring(term.getKey()) ? stored.apply(term.getKey()) : term.getKey();
        sum = graph.add(sum, graph.multiply(slope, term.getValue()));
      }
      built.put(derivative, sum);
    }
    return sum;
  }

  private boolean varies(Node node) {
    Boolean known = varies.get(node);
    if (known == null) {
      known = node.op == Op.LOAD && isDirection.test(node);
      for (Node operand : node.operands) {
        known |= varies(operand);
      }
      varies.put(node, known);
      if (known && node.op != Op.LOAD) {
        put(node, termsOf(node));
      }
    }
    return known;
  }

  private Map<Node, Node> termsOf(Node node) {
    Map<Node, Node> sum = new LinkedHashMap<>();
    Node one = graph.constant(1);
    Node zero = graph.constant(0);
    Node a = node.operand(0);
    switch (node.op) {
      case NEGATE -> add(sum, a, graph.negate(one));
      case ADD, SUBTRACT -> {
        add(sum, a, one);
        add(sum, node.operand(1), node.op == Op.ADD ? one : graph.negate(one));
      }
      case MULTIPLY -> add(sum, varies(a) ? a : node.operand(1), varies(a) ? node.operand(1) : a);
      case SELECT -> {
        add(sum, node.operand(2), graph.select(a, node.operand(1), one, zero));
        add(sum, node.operand(3), graph.select(a, node.operand(1), zero, one));
      }
      default -> throw new IllegalStateException(node.op + " is not linear");
    }
    return sum;
  }

  private void add(Map<Node, Node> sum, Node derivative, Node slope) {
    if (!derivative.is(0)) {
      sum.merge(derivative, slope, graph::add);
    }
  }

  /** Substitutes sums, those that save most first, until none saves anything. */
  private void eliminate(double slopeCost) {
    for (boolean changed = true; changed; ) {
      Map<Node, Double> savings = new LinkedHashMap<>();
      List.copyOf(sums.keySet()).forEach(sum -> savings.put(sum, saving(sum, slopeCost)));
      double most = savings.values().stream().reduce(0.0, Math::max);
      changed = most > 0;
      for (Map.Entry<Node, Double> entry : savings.entrySet()) {
        Node candidate = entry.getKey();
        if (changed && entry.getValue() == most && saving(candidate, slopeCost) >= most) {
          substitute(candidate);
          sums.remove(candidate);
        }
      }
    }
  }

  private Node cheapestOf(Set<Node> candidates) {
    Map<Node, Integer> users = new HashMap<>();
    sums.values().forEach(sum -> sum.keySet().forEach(term -> users.merge(term, 1, Integer::sum)));
    return Collections.min(
        candidates,
        Comparator.comparingInt(
            sum -> sums.getOrDefault(sum, Map.of()).size() * users.getOrDefault(sum, 0)));
  }

  private double saving(Node candidate, double slopeCost) {
    if (results.contains(candidate)) {
      return 0;
    }
    double now = cost(slopeCost);
    Map<Node, Map<Node, Node>> before = substitute(candidate);
    double saving = now - cost(slopeCost);
    before.forEach(this::put);
    return saving;
  }

  /** Puts a sum into its users and empties it. Returns what they all were. */
  private Map<Node, Map<Node, Node>> substitute(Node derivative) {
    Map<Node, Map<Node, Node>> before = new LinkedHashMap<>();
    Map<Node, Node> inner = put(derivative, Map.of());
    sums.forEach(
        (user, sum) -> {
          if (sum.containsKey(derivative)) {
            before.put(user, sum);
          }
        });
    before.forEach(
        (user, sum) -> {
          Map<Node, Node> longer = new LinkedHashMap<>(sum);
          Node outer = Objects.requireNonNull(longer.remove(derivative));
          inner.forEach((source, slope) -> add(longer, source, times(outer, slope)));
          put(user, longer);
        });
    before.put(derivative, inner);
    return before;
  }

  /** The slope of a branch that is not taken may be infinite, so it is never multiplied by 0. */
  private Node times(Node outer, Node inner) {
    Node slope = unsigned(outer);
    if (slope.op != Op.SELECT || !(slope.operand(2).is(0) || slope.operand(3).is(0))) {
      return graph.multiply(outer, inner);
    }
    Node product =
        graph.select(
            slope.operand(0),
            slope.operand(1),
            times(slope.operand(2), inner),
            times(slope.operand(3), inner));
    return slope.equals(outer) ? product : graph.negate(product);
  }

  /** Replaces a sum, and returns the old one. */
  private Map<Node, Node> put(Node derivative, Map<Node, Node> sum) {
    Map<Node, Node> old = sums.getOrDefault(derivative, Map.of());
    sums.put(derivative, sum);
    count(old, -1);
    count(sum, 1);
    return old;
  }

  private void count(Map<Node, Node> sum, int sign) {
    Set<Node> factors = new HashSet<>();
    sum.values().forEach(slope -> factors.add(unsigned(slope)));
    factors.removeIf(slope -> slope.is(1));
    // Of equal forms, that with fewer sums has more to gain from the next substitution.
    operations += sum.isEmpty() ? 0 : sign * (sum.size() - 1 + factors.size() + 1.0 / 64);
    for (Node slope : factors) {
      if (isWorthStoring(slope)) {
        slopeUses.merge(slope, sign, (a, b) -> a + b == 0 ? null : a + b);
      }
    }
  }

  private double cost(double slopeCost) {
    return operations + slopeCost * slopeUses.size();
  }

  private static boolean isWorthStoring(Node slope) {
    return !slope.uniform && slope.op != Op.LOAD;
  }

  private Node unsigned(Node slope) {
    return slope.op == Op.NEGATE || slope.constant < 0 ? graph.negate(slope) : slope;
  }
}
