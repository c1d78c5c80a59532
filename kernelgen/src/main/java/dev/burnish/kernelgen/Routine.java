package dev.burnish.kernelgen;

import dev.burnish.kernelgen.Program.Role;
import java.util.ArrayList;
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
    PRODUCT("Product", "product");

    final String suffix;
    final String method;

    Form(String suffix, String method) {
      this.suffix = suffix;
      this.method = method;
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

  /** A product is too short to repay gathering its items into lanes. */
  boolean lanes() {
    return kernel.lanes() && form != Form.PRODUCT && !stores.isEmpty();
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
    Derivative derivative =
        new Derivative(
            graph,
            load ->
                role(load.address().array()) == Role.VARYING
                    ? graph.load(tangentOf(load.address()))
                    : graph.constant(0));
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
