package dev.burnish.kernelgen;

import dev.burnish.kernelgen.Value.Tuple;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The operators and functions that physics files need not define. */
final class Builtins {
  /** No array of a physics file can have a name that starts so. */
  private static final String DIRECTION = "d ";

  private final Graph graph;

  Builtins(Graph graph) {
    this.graph = graph;
  }

  Value call(String name, List<Value> arguments) {
    Graph g = graph;
    Value a = arguments.isEmpty() ? g.constant(0) : arguments.get(0);
    Value b = arguments.isEmpty() ? a : arguments.get(arguments.size() - 1);
    return switch (name + "/" + arguments.size()) {
      case "+/2" -> a.zip(b, g::add);
      case "-/2" -> a.zip(b, g::subtract);
      case "*/2" -> a.zip(b, g::multiply);
      case "//2" -> a.zip(b, g::divide);
      case "quotient/2" -> a.zip(b, g::quotient);
      case "^/2" -> a.zip(b, g::power);
      case "</2" -> a.zip(b, (x, y) -> g.select(x, y, g.constant(1), g.constant(0)));
      case ">/2" -> call("<", List.of(b, a));
      case "negate/1" -> a.map(g::negate);
      case "sqrt/1" -> a.map(g::sqrt);
      case "log/1" -> a.map(g::log);
      case "min/2" -> a.zip(b, (x, y) -> g.select(x, y, x, y));
      case "max/2" -> a.zip(b, (x, y) -> g.select(x, y, y, x));
      case "sum/1" ->
          a instanceof Tuple list
              ? list.items().stream().reduce((x, y) -> x.zip(y, g::add)).orElseThrow()
              : a;
      case "diagonal/1" ->
          a instanceof Tuple rows ? each(rows, i -> rows.items().get(i).entry(rows, i)) : a;
      case "outer/2" ->
          Tuple.list(a.tuple().items().stream().map(x -> x.number().zip(b, g::multiply)).toList());
      case "transpose/1" -> transpose(a.tuple());
      case "identity/1" -> identity(a.number().integer());
      case "withSlope/3" -> withSlope(a, arguments.get(1), b.number());
      case "jacobian/2" -> jacobian(a, b);
      default ->
          throw new IllegalArgumentException(
              "no function \"" + name + "\" takes " + arguments.size() + " arguments");
    };
  }

  /** Chooses by a comparison, or by any number that is positive for true. */
  Value choose(Value conditions, Value yes, Value no) {
    if (conditions instanceof Tuple all) {
      return each(all, i -> choose(all.items().get(i), yes.entry(all, i), no.entry(all, i)));
    }
    Node condition = conditions.number();
    boolean comparison =
        condition.op == Node.Op.SELECT && condition.operand(2).is(1) && condition.operand(3).is(0);
    Node low = comparison ? condition.operand(0) : graph.constant(0);
    Node high = comparison ? condition.operand(1) : condition;
    return yes.zip(no, (x, y) -> graph.select(low, high, x, y));
  }

  private static Tuple each(Tuple shape, IntFunction<Value> entry) {
    return new Tuple(
        shape.names(), IntStream.range(0, shape.items().size()).mapToObj(entry).toList());
  }

  private Value withSlope(Value value, Value x, Node slope) {
    return value.zip(x, (v, by) -> graph.sloped(v, by, slope));
  }

  private static Value transpose(Tuple rows) {
    return Tuple.list(
        IntStream.range(0, rows.items().get(0).tuple().items().size())
            .mapToObj(
                c -> Tuple.list(rows.items().stream().map(r -> r.tuple().items().get(c)).toList()))
            .toList());
  }

  private Value identity(int size) {
    List<Value> rows = new ArrayList<>();
    for (int r = 0; r < size; r++) {
      int row = r;
      rows.add(
          Tuple.list(
              IntStream.range(0, size).mapToObj(c -> graph.constant(c == row ? 1 : 0)).toList()));
    }
    return Tuple.list(rows);
  }

  /** Returns a value shaped like x, each of whose entries is the derivative of f by that entry. */
  private Value jacobian(Value f, Value x) {
    Map<Node, Node> directions = new HashMap<>();
    for (Node entry : x.numbers()) {
      if (entry.op == Node.Op.LOAD) {
        directions.put(entry, graph.load(entry.address().in(DIRECTION + entry.address().array())));
      } else if (!entry.isConstant()) {
        throw new IllegalArgumentException("a jacobian is taken by values read from an array");
      }
    }
    Node zero = graph.constant(0);
    Derivative derivative = new Derivative(graph, load -> directions.getOrDefault(load, zero));
    List<Node> entries = f.numbers();
    List<Map<Node, Node>> slopes =
        LinearMap.slopes(
            graph, entries.stream().map(derivative::of).toList(), directions::containsValue);
    return byEach(
        x,
        by -> {
          Node direction = directions.get(by);
          return f.map(
              entry ->
                  direction == null
                      ? zero
                      : slopes.get(entries.indexOf(entry)).getOrDefault(direction, zero));
        });
  }

  private static Value byEach(Value x, Function<Node, Value> function) {
    return x instanceof Tuple tuple
        ? each(tuple, i -> byEach(tuple.items().get(i), function))
        : function.apply(x.number());
  }
}
