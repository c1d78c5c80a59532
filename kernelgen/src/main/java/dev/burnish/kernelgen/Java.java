package dev.burnish.kernelgen;

import dev.burnish.kernelgen.Node.Address;
import dev.burnish.kernelgen.Routine.Store;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The pieces of Java source that the scalar and the vector form share. */
final class Java {
  private Java() {}

  static String signature(Routine routine) {
    return "void %s(double[] scratch, int from, int to%s)"
        .formatted(routine.name(), declarations(routine));
  }

  /** Starts with a comma, as do the arguments. */
  static String declarations(Routine routine) {
    return each(routine.arrays(), array -> ", " + type(routine.role(array)) + " " + array);
  }

  static String arguments(Routine routine) {
    return each(routine.arrays(), array -> ", " + array);
  }

  static String type(Program.Role role) {
    return switch (role) {
      case INDEX -> "int[]";
      case BLOCKS -> "float[]";
      case UNIFORM, ARRAY, VARYING -> "double[]";
    };
  }

  static <T> String each(Collection<T> items, Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining());
  }

  static <T> String list(Collection<T> items, Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining(", "));
  }

  /** Writes one operation on doubles, with its operands as the function writes them. */
  static String scalar(Node node, Function<Node, String> operand) {
    Object[] operands = node.operands.stream().map(operand).toArray();
    return switch (node.op) {
      case CONSTANT ->
          ("(" + node.constant + ")").replace("Infinity", "1.0 / 0").replace("NaN", "0.0 / 0");
      case LOAD -> node.address().code();
      case ADD -> "(%s + %s)".formatted(operands);
      case SUBTRACT -> "(%s - %s)".formatted(operands);
      case MULTIPLY -> "(%s * %s)".formatted(operands);
      case NEGATE -> "(-%s)".formatted(operands);
      case RECIPROCAL -> "(1.0 / %s)".formatted(operands);
      case QUOTIENT -> "(%s / %s)".formatted(operands);
      case SQRT -> "Math.sqrt(%s)".formatted(operands);
      case POWER -> "StrictMath.pow(%s, %s)".formatted(operands);
      case LOG -> "StrictMath.log(%s)".formatted(operands);
      case SELECT -> "select(%s, %s, %s, %s)".formatted(operands);
      case SLOPED -> throw new IllegalStateException("slopes are dropped before writing");
    };
  }

  /** Writes an operation with everything under it. */
  static String whole(Node node) {
    return scalar(node, Java::whole);
  }

  /** Declares {@code index * stride} for these addresses. */
  static String bases(Collection<Address> addresses) {
    Set<String> lines = new LinkedHashSet<>();
    for (Address a : addresses) {
      if (a.index().equals(Address.ITEM)) {
        lines.add("int %s = item * %d;\n".formatted(a.base(), a.stride()));
      } else if (!a.index().isEmpty()) {
        lines.add("int %1$sAt = %1$s[item] ^ (%1$s[item] >> 31);\n".formatted(a.index()));
        lines.add("int %s = %sAt * %d;\n".formatted(a.base(), a.index(), a.stride()));
      }
    }
    return String.join("", lines);
  }

  /** Returns the node that must be computed for a store, whose sign the store itself applies. */
  static Node stored(Store store) {
    return store.value().op == Node.Op.NEGATE ? store.value().operand(0) : store.value();
  }

  /** Writes the stores, skipping those whose index is a complement but for sensitivities. */
  static String stores(Routine routine, Function<Node, String> value) {
    Map<String, List<Store>> byIndex = new LinkedHashMap<>();
    for (Store store : routine.stores()) {
      byIndex.computeIfAbsent(store.address().index(), unused -> new ArrayList<>()).add(store);
    }
    StringBuilder code = new StringBuilder();
    byIndex.forEach(
        (index, group) -> {
          boolean all = index.equals(Address.ITEM) || routine.form() == Routine.Form.SENSITIVITIES;
          code.append(all ? "{\n" : "if (" + index + "[item] >= 0) {\n");
          group.forEach(store -> code.append(store(store, value)));
          code.append("}\n");
        });
    return code.toString();
  }

  private static String store(Store store, Function<Node, String> value) {
    boolean negated = store.value().op == Node.Op.NEGATE;
    String operator = store.accumulate() ? (negated ? " -= " : " += ") : (negated ? " = -" : " = ");
    return store.address().code()
        + operator
        + (store.single() ? "(float) " : "")
        + value.apply(stored(store))
        + ";\n";
  }
}
