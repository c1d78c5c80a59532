package dev.burnish.kernelgen;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One operation of straight-line code. A {@link Graph} makes equal operations the same object. */
final class Node implements Value {
  /** An operation. */
  enum Op {
    CONSTANT,
    LOAD,
    ADD,
    SUBTRACT,
    MULTIPLY,
    NEGATE,
    RECIPROCAL,
    /** A true division, which rounds once where a product with the reciprocal rounds twice. */
    QUOTIENT,
    SQRT,
    /** Has no vector form, because the Vector API's gives results that change with the JIT. */
    POWER,
    /** Has none either. */
    LOG,
    /** Operands a, b, yes, no: yes if a is below b, otherwise no. */
    SELECT,
    /** Operands value, x, slope: the value, whose derivative is that of x times the slope. */
    SLOPED
  }

  /**
   * The address {@code array[index * stride + offset]}.
   *
   * @param index an index parameter, {@link #ITEM}, or empty for a uniform record
   */
  record Address(String array, String index, int stride, int offset) {
    static final String ITEM = "item";
    static final Comparator<Address> IN_MEMORY =
        Comparator.comparing(Address::array).thenComparingInt(Address::offset);

    /** Returns the same place in another array. */
    Address in(String other) {
      return new Address(other, index, stride, offset);
    }

    /** Names the local variable that holds {@code index * stride}. */
    String base() {
      return index + "By" + stride;
    }

    String code() {
      return array + "[" + (index.isEmpty() ? "" : base() + " + ") + offset + "]";
    }
  }

  final int id;
  final Op op;
  final List<Node> operands;
  final double constant;

  /** Whether it is the same for all items. */
  final boolean uniform;

  private final @Nullable Address address;

  Node(int id, Op op, List<Node> operands, double constant, @Nullable Address address) {
    this.id = id;
    this.op = op;
    this.operands = operands;
    this.constant = constant;
    this.address = address;
    this.uniform =
        address != null ? address.index().isEmpty() : operands.stream().allMatch(n -> n.uniform);
  }

  Node operand(int i) {
    return operands.get(i);
  }

  Address address() {
    return Objects.requireNonNull(address);
  }

  boolean isConstant() {
    return op == Op.CONSTANT;
  }

  boolean is(double value) {
    return isConstant() && constant == value;
  }

  int integer() {
    if (!isConstant() || constant != Math.rint(constant)) {
      throw new IllegalArgumentException("expected a whole number that is known at build time");
    }
    return (int) constant;
  }
}
