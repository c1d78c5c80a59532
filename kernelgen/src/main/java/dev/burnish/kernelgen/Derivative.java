package dev.burnish.kernelgen;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Forward differentiation along one direction. */
final class Derivative {
  private final Graph graph;
  private final UnaryOperator<Node> seed;
  private final boolean byConstants;
  private final Map<Node, Node> known = new HashMap<>();

  /** Takes the direction, as the derivative of each load. */
  Derivative(Graph graph, UnaryOperator<Node> seed) {
    this(graph, seed, false);
  }

  /**
   * The same, by constants too if so asked. A constant may be 0 under a root, which then has no
   * slope, and may be an exponent.
   */
  Derivative(Graph graph, UnaryOperator<Node> seed, boolean byConstants) {
    this.graph = graph;
    this.seed = seed;
    this.byConstants = byConstants;
  }

  Node of(Node node) {
    Node derivative = known.get(node);
    if (derivative == null) {
      boolean fixed = byConstants ? node.isConstant() : node.uniform;
      derivative = fixed ? graph.constant(0) : differentiate(node);
      known.put(node, derivative);
    }
    return derivative;
  }

  private Node differentiate(Node f) {
    Graph g = graph;
    if (f.op == Node.Op.LOAD) {
      return seed.apply(f);
    }
    Node a = f.operand(0);
    return switch (f.op) {
      case ADD -> g.add(of(a), of(f.operand(1)));
      case SUBTRACT -> g.subtract(of(a), of(f.operand(1)));
      case MULTIPLY -> g.add(g.multiply(of(a), f.operand(1)), g.multiply(a, of(f.operand(1))));
      case NEGATE -> g.negate(of(a));
      case RECIPROCAL -> g.negate(g.multiply(g.multiply(f, f), of(a)));
      case QUOTIENT -> g.divide(g.subtract(of(a), g.multiply(f, of(f.operand(1)))), f.operand(1));
      case SQRT -> unlessZero(f, g.multiply(g.divide(g.constant(0.5), f), of(a)));
      case LOG -> g.divide(of(a), a);
      case POWER -> unlessZero(f, power(f));
      case SELECT -> g.select(a, f.operand(1), of(f.operand(2)), of(f.operand(3)));
      case SLOPED -> g.multiply(f.operand(2), of(f.operand(1)));
      case CONSTANT, LOAD -> g.constant(0);
    };
  }

  private Node power(Node f) {
    Node byExponent = of(f.operand(1));
    if (!byExponent.is(0) && !byConstants) {
      throw new IllegalArgumentException("an exponent must not vary");
    }
    Node slope = graph.divide(graph.multiply(f.operand(1), f), f.operand(0));
    Node byBase = graph.multiply(slope, of(f.operand(0)));
    return byExponent.is(0)
        ? byBase
        : graph.add(byBase, graph.multiply(graph.multiply(f, graph.log(f.operand(0))), byExponent));
  }

  private Node unlessZero(Node f, Node derivative) {
    Node zero = graph.constant(0);
    return byConstants ? graph.select(zero, graph.multiply(f, f), derivative, zero) : derivative;
  }
}
