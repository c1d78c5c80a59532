package dev.burnish.kernelgen;

import dev.burnish.kernelgen.Program.Parameter;
import dev.burnish.kernelgen.Program.Role;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A kernel reduced to what it stores for one item. */
record Routine(String name, List<Parameter> parameters, boolean lanes, List<Store> stores) {
  private static final String TANGENT = "Tangent";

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
    return new Node.Address(a.array() + TANGENT, a.index(), a.stride(), a.offset());
  }
}
