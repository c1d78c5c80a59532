package dev.burnish.kernelgen;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Forward differentiation along one direction. */
final class Derivative {
  private final Graph graph;
  private final UnaryOperator<Node> seed;
  private final Map<Node, Node> known = new HashMap<>();

  /** Takes the direction, as the derivative of each load. */
  Derivative(Graph graph, UnaryOperator<Node> seed) {
    this.graph = graph;
    this.seed = seed;
  }

  Node of(Node node) {
    Node derivative = known.get(node);
    if (derivative == null) {
      derivative = node.uniform ? graph.constant(0) : differentiate(node);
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
      case SQRT -> g.multiply(g.divide(g.constant(0.5), f), of(a));
      case LOG -> g.divide(of(a), a);
      case POWER -> power(f);
      case SELECT -> g.select(a, f.operand(1), of(f.operand(2)), of(f.operand(3)));
      case SLOPED -> g.multiply(f.operand(2), of(f.operand(1)));
      case CONSTANT, LOAD -> g.constant(0);
    };
  }

  private Node power(Node f) {
    if (!of(f.operand(1)).is(0)) {
      throw new IllegalArgumentException("an exponent must not vary");
    }
    Node slope = graph.divide(graph.multiply(f.operand(1), f), f.operand(0));
    return graph.multiply(slope, of(f.operand(0)));
  }
}
