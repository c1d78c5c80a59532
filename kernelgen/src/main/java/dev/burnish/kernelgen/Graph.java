package dev.burnish.kernelgen;

import dev.burnish.kernelgen.Node.Op;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds nodes, folding constants, moving signs outward and sharing common subexpressions. */
final class Graph {
  private record Key(Op op, List<Node> operands, double constant, Node.@Nullable Address address) {}

  private final Map<Key, Node> nodes = new HashMap<>();
  private final Map<Node, Node> plain = new HashMap<>();

  Node constant(double value) {
    return intern(new Key(Op.CONSTANT, List.of(), value + 0.0, null));
  }

  Node load(Node.Address address) {
    return intern(new Key(Op.LOAD, List.of(), 0, address));
  }

  Node add(Node a, Node b) {
    if (a.isConstant() && b.isConstant()) {
      return constant(a.constant + b.constant);
    }
    if (a.is(0) || b.is(0)) {
      return a.is(0) ? b : a;
    }
    if (a.op == Op.NEGATE || b.op == Op.NEGATE) {
      return b.op == Op.NEGATE ? subtract(a, b.operand(0)) : subtract(b, a.operand(0));
    }
    return a.id < b.id ? make(Op.ADD, a, b) : make(Op.ADD, b, a);
  }

  Node subtract(Node a, Node b) {
    if (a.is(0) || b.isConstant() || b.op == Op.NEGATE) {
      return add(a, negate(b));
    }
    if (a.op == Op.NEGATE) {
      return negate(add(a.operand(0), b));
    }
    return make(Op.SUBTRACT, a, b);
  }

  Node negate(Node a) {
    if (a.isConstant()) {
      return constant(-a.constant);
    }
    return a.op == Op.NEGATE ? a.operand(0) : make(Op.NEGATE, a);
  }

  Node multiply(Node a, Node b) {
    if (b.isConstant() && !a.isConstant()) {
      return multiply(b, a);
    }
    if (a.is(0) || b.isConstant()) {
      return constant(a.is(0) ? 0 : a.constant * b.constant);
    }
    if (a.is(1)) {
      return b;
    }
    if (a.op == Op.NEGATE || a.is(-1)) {
      return negate(multiply(negate(a), b));
    }
    if (b.op == Op.NEGATE) {
      return negate(multiply(a, b.operand(0)));
    }
    return a.id < b.id ? make(Op.MULTIPLY, a, b) : make(Op.MULTIPLY, b, a);
  }

  /** Divisions by one value share its reciprocal. */
  Node divide(Node a, Node b) {
    if (b.isConstant()) {
      return a.isConstant()
          ? constant(a.constant / b.constant)
          : multiply(a, constant(1 / b.constant));
    }
    return multiply(a, make(Op.RECIPROCAL, b));
  }

  Node quotient(Node a, Node b) {
    return a.is(0) || (a.isConstant() && b.isConstant()) ? divide(a, b) : make(Op.QUOTIENT, a, b);
  }

  Node sqrt(Node a) {
    return a.isConstant() ? constant(Math.sqrt(a.constant)) : make(Op.SQRT, a);
  }

  Node log(Node a) {
    return a.isConstant() ? constant(StrictMath.log(a.constant)) : make(Op.LOG, a);
  }

  Node power(Node base, Node exponent) {
    if (base.isConstant() && exponent.isConstant()) {
      return constant(StrictMath.pow(base.constant, exponent.constant));
    }
    if (!exponent.isConstant() || exponent.constant < 1 || exponent.constant % 1 != 0) {
      return make(Op.POWER, base, exponent);
    }
    int whole = exponent.integer();
    if (whole == 1) {
      return base;
    }
    Node half = power(base, constant(whole >> 1));
    return whole % 2 == 0 ? multiply(half, half) : multiply(base, multiply(half, half));
  }

  Node select(Node a, Node b, Node yes, Node no) {
    if (a.isConstant() && b.isConstant()) {
      return a.constant < b.constant ? yes : no;
    }
    return yes.equals(no) ? yes : make(Op.SELECT, a, b, yes, no);
  }

  Node sloped(Node value, Node x, Node slope) {
    return x.isConstant() ? value : make(Op.SLOPED, value, x, slope);
  }

  /** Returns the same value without its notes on slopes, which only differentiation reads. */
  Node plain(Node node) {
    Node known = plain.get(node);
    if (known == null) {
      known = node.operands.isEmpty() ? node : rebuild(node);
      plain.put(node, known);
    }
    return known;
  }

  private Node rebuild(Node node) {
    Node a = plain(node.operand(0));
    return switch (node.op) {
      case ADD -> add(a, plain(node.operand(1)));
      case SUBTRACT -> subtract(a, plain(node.operand(1)));
      case MULTIPLY -> multiply(a, plain(node.operand(1)));
      case POWER -> power(a, plain(node.operand(1)));
      case NEGATE -> negate(a);
      case RECIPROCAL -> divide(constant(1), a);
      case QUOTIENT -> quotient(a, plain(node.operand(1)));
      case SQRT -> sqrt(a);
      case LOG -> log(a);
      case SELECT ->
          select(a, plain(node.operand(1)), plain(node.operand(2)), plain(node.operand(3)));
      case SLOPED, CONSTANT, LOAD -> a;
    };
  }

  private Node make(Op op, Node... operands) {
    return intern(new Key(op, List.of(operands), 0, null));
  }

  private Node intern(Key key) {
    return nodes.computeIfAbsent(
        key, k -> new Node(nodes.size(), k.op(), k.operands(), k.constant(), k.address()));
  }
}
