package dev.burnish.kernelgen;

import dev.burnish.kernelgen.Program.Parameter;
import dev.burnish.kernelgen.Program.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A kernel reduced to what it stores for one item. */
record Routine(String name, List<Parameter> parameters, boolean lanes, List<Store> stores) {
  static final String SLOPES_SUFFIX = "Slopes";
  private static final String TANGENT = "Tangent";
  private static final Parameter SLOPES = new Parameter("slopes", Role.ARRAY, "");

  record Store(Node.Address address, boolean accumulate, boolean single, Node value) {
    Store of(Node other) {
      return new Store(address, accumulate, single, other);
    }
  }

  /** Returns the routine that stores the derivatives of these stores along the tangent arrays. */
  Routine tangent(Graph graph) {
    List<Parameter> extended = new ArrayList<>();
    Set<String> varying = new LinkedHashSet<>();
    for (Parameter parameter : parameters) {
      extended.add(parameter);
      if (parameter.role() == Role.VARYING) {
        varying.add(parameter.name());
        extended.add(new Parameter(parameter.name() + TANGENT, Role.ARRAY, parameter.type()));
      }
    }
    Derivative derivative =
        new Derivative(
            graph,
            load ->
                varying.contains(load.address().array())
                    ? graph.load(tangentOf(load.address()))
                    : graph.constant(0));
    List<Store> tangents = new ArrayList<>();
    for (Store store : stores) {
      // An array that is only written receives the derivative in place of the value.
      Node.Address address = store.address();
      Node.Address target = varying.contains(address.array()) ? tangentOf(address) : address;
      tangents.add(new Store(target, store.accumulate(), false, derivative.of(store.value())));
    }
    return new Routine(name + TANGENT, extended, lanes, tangents);
  }

  /**
   * Splits a plain tangent into a routine that stores the slopes at a state, and one that
   * multiplies a direction by them.
   *
   * @param primal the routine that this is the tangent of
   */
  List<Routine> split(Graph graph, Routine primal) {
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
      Node.Address at =
          new Node.Address(SLOPES.name(), Node.Address.ITEM, found.size(), slopes.size());
      slopes.put(slope, new Store(at, false, false, slope));
    }
    List<Node> products =
        map.results(slope -> graph.load(Objects.requireNonNull(slopes.get(slope)).address()));
    return List.of(
        new Routine(
            primal.name + SLOPES_SUFFIX, primal.withSlopes(), lanes, List.copyOf(slopes.values())),
        new Routine(primal.name + "Product", withSlopes(), false, storing(products)));
  }

  /** Returns whether it makes slopes or a matrix, which then serve many products. */
  boolean runsOnceAStep() {
    return name.endsWith(SLOPES_SUFFIX)
        || parameters.stream().anyMatch(p -> p.role() == Role.BLOCKS);
  }

  private List<Parameter> withSlopes() {
    return Stream.concat(parameters.stream(), Stream.of(SLOPES)).toList();
  }

  private List<Store> storing(List<Node> values) {
    return IntStream.range(0, values.size())
        .mapToObj(i -> stores.get(i).of(values.get(i)))
        .toList();
  }

  /** Returns it ready to be written out: no notes on slopes, and no adding of zero. */
  Routine plain(Graph graph) {
    List<Store> kept =
        stores.stream()
            .map(store -> store.of(graph.plain(store.value())))
            .filter(store -> !(store.accumulate() && store.value().is(0)))
            .toList();
    return new Routine(name, parameters, lanes, kept);
  }

  private static Node.Address tangentOf(Node.Address a) {
    return a.in(a.array() + TANGENT);
  }
}
