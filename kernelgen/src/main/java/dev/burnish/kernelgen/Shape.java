package dev.burnish.kernelgen;

import dev.burnish.kernelgen.Value.Tuple;
import dev.burnish.kernelgen.runtime.RecordLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;

/**
 * How a record lies in an array, in one variant.
 *
 * @param names its field names; empty for a list or a number
 * @param parts its fields or items; empty for a number
 * @param present whether it takes room; what does not reads as zero, and ignores writes
 */
record Shape(List<String> names, List<Shape> parts, boolean present) {
  static final Shape NUMBER = new Shape(List.of(), List.of(), true);

  Shape repeated(int count) {
    return new Shape(List.of(), Collections.nCopies(count, this), true);
  }

  Shape absent() {
    return new Shape(names, parts.stream().map(Shape::absent).toList(), false);
  }

  /** Returns the shape of a matrix of which each column has this shape. */
  Shape withEachNumberAs(Shape column) {
    if (parts.isEmpty()) {
      return present ? column : column.absent();
    }
    return new Shape(names, parts.stream().map(p -> p.withEachNumberAs(column)).toList(), present);
  }

  int size() {
    return parts.isEmpty() ? (present ? 1 : 0) : offset(parts.size());
  }

  int offset(int part) {
    return parts.subList(0, part).stream().mapToInt(Shape::size).sum();
  }

  /** Lists its fields, and after each those of the record that it is. */
  List<RecordLayout.Field> fields(String prefix, int start) {
    List<RecordLayout.Field> fields = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = prefix + names.get(i);
      fields.add(new RecordLayout.Field(name, start + offset(i), parts.get(i).size()));
      fields.addAll(parts.get(i).fields(name + ".", start + offset(i)));
    }
    return fields;
  }

  Value read(int start, IntFunction<Node> load, Node zero) {
    if (parts.isEmpty()) {
      return present ? load.apply(start) : zero;
    }
    List<Value> items = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      items.add(parts.get(i).read(start + offset(i), load, zero));
    }
    return new Tuple(names, items);
  }

  /** Writes the fields that the value has; a number fills all that it stands for. */
  void write(int start, Value value, BiConsumer<Integer, Node> store) {
    if (parts.isEmpty()) {
      if (present) {
        store.accept(start, value.number());
      }
    } else if (value instanceof Tuple tuple) {
      if (names.isEmpty() ? tuple.items().size() != parts.size() : tuple.names().isEmpty()) {
        throw new IllegalArgumentException("the value does not fit the record");
      }
      for (int i = 0; i < tuple.items().size(); i++) {
        int part = names.isEmpty() ? i : names.indexOf(tuple.names().get(i));
        if (part < 0) {
          throw new IllegalArgumentException("no field \"" + tuple.names().get(i) + "\" to write");
        }
        parts.get(part).write(start + offset(part), tuple.items().get(i), store);
      }
    } else {
      for (int i = 0; i < parts.size(); i++) {
        parts.get(i).write(start + offset(i), value, store);
      }
    }
  }
}
