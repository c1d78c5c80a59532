package dev.burnish.kernelgen;

import dev.burnish.kernelgen.Program.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One form of a kernel, reduced to what it stores for one item. */
record Routine(Program.Kernel kernel, Form form, List<Store> stores) {
  static final String TANGENT = "Tangent";
  static final String SLOPES = "slopes";

  /**
   * What it computes, with the ending of its name and the method of a bound kernel that runs it.
   */
  enum Form {
    VALUES("", "values"),
    TANGENTS(TANGENT, "tangents"),
    SLOPES("Slopes", "slopes"),
    PRODUCT("Product", "product"),
    ADJOINTS("Adjoint", "adjoints"),
    TRANSPOSED_PRODUCT("Transposed", "transposedProduct"),
    SENSITIVITIES("Sensitivity", "sensitivities");

    final String suffix;
    final String method;

    Form(String suffix, String method) {
      this.suffix = suffix;
      this.method = method;
    }

    boolean isReverse() {
      return this == ADJOINTS || this == TRANSPOSED_PRODUCT || this == SENSITIVITIES;
    }

    boolean isProduct() {
      return this == PRODUCT || this == TRANSPOSED_PRODUCT;
    }
  }

  record Store(Node.Address address, boolean accumulate, boolean single, Node value) {
    Store of(Node other) {
      return new Store(address, accumulate, single, other);
    }
  }

  String name() {
    return kernel.name() + form.suffix;
  }

  /** A product is too short to repay gathering its items into lanes; sensitivities run once. */
  boolean lanes() {
    return kernel.lanes() && !form.isProduct() && form != Form.SENSITIVITIES && !stores.isEmpty();
  }

  /** Returns whether it makes slopes or a matrix, which then serve many products. */
  boolean runsOnceAStep() {
    return form == Form.SLOPES || stores.stream().anyMatch(Store::single);
  }

  /** Returns the names of the indices and arrays that it touches. */
  Set<String> arrays() {
    Set<String> names = new TreeSet<>();
    Stream.concat(
            stores.stream().map(Store::address),
            Schedule.uses(stores.stream().map(Store::value).toList()).keySet().stream()
                .filter(node -> node.op == Node.Op.LOAD)
                .map(Node::address))
        .forEach(address -> names.addAll(List.of(address.array(), address.index())));
    names.removeAll(List.of("", Node.Address.ITEM));
    return names;
  }

  Role role(String array) {
    return kernel.parameters().stream()
        .filter(parameter -> parameter.name().equals(array))
        .map(Program.Parameter::role)
        .findFirst()
        .orElse(Role.ARRAY);
  }

  /** Returns the routine that stores the derivatives of these stores along the tangent arrays. */
  Routine tangent(Graph graph) {
    return along(
        new Derivative(
            graph,
            load ->
                role(load.address().array()) == Role.VARYING
                    ? graph.load(tangentOf(load.address()))
                    : graph.constant(0)));
  }

  /** Returns the routine that adds to the adjoints of all that this one reads. */
  Routine sensitivities(Graph graph) {
    return along(new Derivative(graph, load -> graph.load(tangentOf(load.address())), true))
        .plain(graph)
        .transposed(graph, Form.SENSITIVITIES);
  }

  /** Returns the transpose of a plain tangent or product. Adjoints lie in the tangents' arrays. */
  Routine transposed(Graph graph, Form reverse) {
    Node zero = graph.constant(0);
    Transposition map = new Transposition(graph, load -> load.address().array().endsWith(TANGENT));
    Map<Node.Address, Store> adjoints = new LinkedHashMap<>();
    for (int i = stores.size() - 1; i >= 0; i--) {
      Store store = stores.get(i);
      Node.Address at = store.address();
      if (!adjoints.containsKey(at)) {
        Node weight = graph.load(at);
        boolean masks = reverse == Form.SENSITIVITIES && !at.index().equals(Node.Address.ITEM);
        map.weigh(store.value(), masks ? unlessComplement(graph, at, zero, weight) : weight);
        if (!store.accumulate()) {
          Node left = masks ? unlessComplement(graph, at, weight, zero) : zero;
          adjoints.put(at, new Store(at, false, false, left));
        }
      }
    }
    map.slopes().entrySet().stream()
        .sorted(Comparator.comparing(slope -> slope.getKey().address(), Node.Address.IN_MEMORY))
        .forEach(
            slope ->
                adjoints.merge(
                    slope.getKey().address(),
                    new Store(slope.getKey().address(), true, false, slope.getValue()),
                    (cleared, added) -> cleared.of(graph.add(cleared.value(), added.value()))));
    return new Routine(kernel, reverse, List.copyOf(adjoints.values()));
  }

  private static Node unlessComplement(Graph graph, Node.Address at, Node complement, Node plain) {
    Node index = graph.load(new Node.Address(at.index(), Node.Address.ITEM, 1, 0));
    return graph.select(index, graph.constant(0), complement, plain);
  }

  private Routine along(Derivative derivative) {
    List<Store> tangents = new ArrayList<>();
    for (Store store : stores) {
      Node value = derivative.of(store.value());
      tangents.add(new Store(tangentOf(store.address()), store.accumulate(), false, value));
    }
    return new Routine(kernel, Form.TANGENTS, tangents);
  }

  /**
   * Splits a plain tangent into a routine that stores the slopes at a state, and one that
   * multiplies a direction by them.
   */
  List<Routine> split(Graph graph) {
    LinearMap map =
        LinearMap.of(
            graph,
            stores.stream().map(Store::value).toList(),
            load -> load.address().array().endsWith(TANGENT));
    Set<Node> found = new LinkedHashSet<>();
    map.results(
        slope -> {
          found.add(slope);
          return slope;
        });
    Map<Node, Store> slopes = new LinkedHashMap<>();
    for (Node slope : found) {
      Node.Address at = new Node.Address(SLOPES, Node.Address.ITEM, found.size(), slopes.size());
      slopes.put(slope, new Store(at, false, false, slope));
    }
    List<Node> values =
        map.results(slope -> graph.load(Objects.requireNonNull(slopes.get(slope)).address()));
    List<Store> products =
        IntStream.range(0, values.size()).mapToObj(i -> stores.get(i).of(values.get(i))).toList();
    return List.of(
        new Routine(kernel, Form.SLOPES, List.copyOf(slopes.values())),
        new Routine(kernel, Form.PRODUCT, products));
  }

  /** Returns it ready to be written out: no notes on slopes, and no adding of zero. */
  Routine plain(Graph graph) {
    List<Store> kept =
        stores.stream()
            .map(store -> store.of(graph.plain(store.value())))
            .filter(store -> !(store.accumulate() && store.value().is(0)))
            .toList();
    return new Routine(kernel, form, kept);
  }

  private static Node.Address tangentOf(Node.Address a) {
    return a.in(a.array() + TANGENT);
  }
}
