package dev.burnish.kernelgen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * What an expression evaluates to: a number still to be computed, or a list or record of values.
 */
sealed interface Value permits Node, Value.Tuple {
  /** A list, or a record if it has names. */
  record Tuple(List<String> names, List<Value> items) implements Value {
    static Tuple list(List<? extends Value> items) {
      return new Tuple(List.of(), List.copyOf(items));
    }
  }

  default Node number() {
    if (this instanceof Node node) {
      return node;
    }
    throw new IllegalArgumentException("expected a number, found a list or a record");
  }

  default Tuple tuple() {
    if (this instanceof Tuple tuple) {
      return tuple;
    }
    throw new IllegalArgumentException("expected a list or a record, found a number");
  }

  /** Returns all its numbers, in order. */
  default List<Node> numbers() {
    return this instanceof Tuple tuple
        ? tuple.items().stream().flatMap(item -> item.numbers().stream()).toList()
        : List.of(number());
  }

  /** What lacks the field, but is made of lists and records, gives that of each of them. */
  default Value field(String name) {
    Tuple owner = tuple();
    int at = owner.names().indexOf(name);
    if (at >= 0) {
      return owner.items().get(at);
    }
    if (!owner.items().stream().allMatch(item -> item instanceof Tuple)) {
      throw new IllegalArgumentException("no field \"" + name + "\" among " + owner.names());
    }
    return new Tuple(owner.names(), owner.items().stream().map(item -> item.field(name)).toList());
  }

  default Value map(UnaryOperator<Node> function) {
    return zip(this, (node, same) -> function.apply(node));
  }

  /** Combines two values entry by entry, records by name; a number goes with every entry. */
  default Value zip(Value other, BinaryOperator<Node> function) {
    if (this instanceof Node left && other instanceof Node right) {
      return function.apply(left, right);
    }
    Tuple shape = this instanceof Tuple tuple ? tuple : other.tuple();
    List<Value> items = new ArrayList<>();
    for (int i = 0; i < shape.items().size(); i++) {
      items.add(entry(shape, i).zip(other.entry(shape, i), function));
    }
    return new Tuple(shape.names(), items);
  }

  /** Returns what goes with an entry of a list or a record. */
  default Value entry(Tuple shape, int i) {
    if (!(this instanceof Tuple tuple)) {
      return this;
    }
    if (tuple.items().size() != shape.items().size()) {
      throw new IllegalArgumentException(
          "sizes differ: " + shape.items().size() + " and " + tuple.items().size());
    }
    return shape.names().isEmpty() ? tuple.items().get(i) : field(shape.names().get(i));
  }
}
