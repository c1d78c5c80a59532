package dev.burnish.kernelgen;

import dev.burnish.kernelgen.Program.Expression;
import dev.burnish.kernelgen.Program.Form;
import dev.burnish.kernelgen.Program.Parameter;
import dev.burnish.kernelgen.Program.Role;
import dev.burnish.kernelgen.Program.Statement;
import dev.burnish.kernelgen.Value.Tuple;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs one variant of a program symbolically, inlining every function, to get straight-line code.
 */
final class Evaluator {
  private final Program program;
  private final Map<String, Integer> variant;
  private final Graph graph = new Graph();
  private final Builtins builtins = new Builtins(graph);
  private final Map<String, Parameter> parameters = new HashMap<>();
  private final List<Routine.Store> stores = new ArrayList<>();

  Evaluator(Program program, Map<String, Integer> variant) {
    this.program = program;
    this.variant = variant;
  }

  /** Returns a kernel as it is stated, and then the forms of its tangent if it has one. */
  List<Routine> forms(Program.Kernel kernel) {
    Routine stated = stated(kernel);
    List<Routine> forms = new ArrayList<>(List.of(stated.plain(graph)));
    if (kernel.hasTangent()) {
      Routine tangent = stated.tangent(graph).plain(graph);
      forms.add(tangent);
      forms.addAll(kernel.lanes() ? tangent.split(graph) : List.of());
    }
    return forms;
  }

  /** Returns the forms that run backwards, given those of {@link #forms}. */
  List<Routine> reverseForms(List<Routine> forms) {
    List<Routine> reverse = new ArrayList<>();
    for (Routine routine : forms) {
      if (routine.form() == Routine.Form.TANGENTS) {
        reverse.add(routine.transposed(graph, Routine.Form.ADJOINTS));
        reverse.add(stated(routine.kernel()).sensitivities(graph));
      } else if (routine.form() == Routine.Form.PRODUCT) {
        reverse.add(routine.transposed(graph, Routine.Form.TRANSPOSED_PRODUCT));
      }
    }
    return reverse;
  }

  private Routine stated(Program.Kernel kernel) {
    parameters.clear();
    stores.clear();
    kernel.parameters().forEach(parameter -> parameters.put(parameter.name(), parameter));
    run(kernel.body(), new HashMap<>());
    return new Routine(kernel, Routine.Form.VALUES, List.copyOf(stores));
  }

  Shape shape(String record) {
    List<Program.Field> fields = program.records.get(record);
    if (fields == null) {
      throw new IllegalArgumentException("no record is named \"" + record + "\"");
    }
    if (fields.isEmpty()) {
      return Shape.NUMBER.absent();
    }
    List<Shape> parts = new ArrayList<>();
    for (Program.Field field : fields) {
      Shape part = field.type() == null ? Shape.NUMBER : shape(field.type());
      for (int i = field.extents().size() - 1; i >= 0; i--) {
        part = part.repeated(integer(field.extents().get(i), Map.of()));
      }
      boolean present = field.present() == null || integer(field.present(), Map.of()) > 0;
      parts.add(present ? part : part.absent());
    }
    return new Shape(fields.stream().map(Program.Field::name).toList(), parts, true);
  }

  private void run(List<Statement> body, Map<String, Value> scope) {
    for (Statement statement : body) {
      Expression target = statement.target();
      Value value = evaluate(statement.value(), scope);
      if (target.form() == Form.NAME && !statement.accumulate()) {
        scope.put(target.text(), value);
        continue;
      }
      try {
        store(target, statement.accumulate(), value);
      } catch (IllegalArgumentException e) {
        throw new SourceError(target.place(), String.valueOf(e.getMessage()));
      }
    }
  }

  private void store(Expression target, boolean accumulate, Value value) {
    Parameter array = target.form() == Form.INDEX ? arrayOf(target) : null;
    if (array == null) {
      throw new IllegalArgumentException("only a name or an element of an array can be assigned");
    }
    boolean blocks = array.role() == Role.BLOCKS;
    Shape record = shape(array.type());
    Shape shape = blocks ? record.withEachNumberAs(record) : record;
    String index = indexOf(target);
    shape.write(
        0,
        value,
        (offset, node) -> {
          Node.Address address = new Node.Address(array.name(), index, shape.size(), offset);
          stores.add(new Routine.Store(address, accumulate, blocks, node));
        });
  }

  private Value evaluate(Expression e, Map<String, Value> scope) {
    try {
      return switch (e.form()) {
        case NUMBER -> graph.constant(Double.parseDouble(e.text()));
        case NAME -> lookUp(e.text(), scope);
        case CALL -> call(e.text(), operands(e, scope));
        case FIELD -> evaluate(e.operands().get(0), scope).field(e.text());
        case INDEX -> index(e, scope);
        case LIST -> Tuple.list(operands(e, scope));
        case RECORD -> new Tuple(List.of(e.text().split(" ", -1)), operands(e, scope));
        case IF -> choose(e.operands(), scope);
      };
    } catch (IllegalArgumentException | IndexOutOfBoundsException problem) {
      throw new SourceError(e.place(), String.valueOf(problem.getMessage()));
    }
  }

  private List<Value> operands(Expression e, Map<String, Value> scope) {
    return e.operands().stream().map(operand -> evaluate(operand, scope)).toList();
  }

  private int integer(Expression e, Map<String, Value> scope) {
    return evaluate(e, scope).number().integer();
  }

  private Value lookUp(String name, Map<String, Value> scope) {
    Value local = scope.get(name);
    Parameter parameter = parameters.get(name);
    Integer setting = variant.get(name);
    Expression constant = program.constants.get(name);
    if (local != null) {
      return local;
    } else if (parameter != null && parameter.role() == Role.UNIFORM) {
      return read(parameter, "");
    } else if (setting != null) {
      return graph.constant(setting);
    } else if (constant != null) {
      return evaluate(constant, Map.of());
    }
    throw new IllegalArgumentException("nothing is named \"" + name + "\"");
  }

  private Value call(String name, List<Value> arguments) {
    Program.Function function = program.functions.get(name);
    if (function == null) {
      return builtins.call(name, arguments);
    }
    if (function.parameters().size() != arguments.size()) {
      throw new IllegalArgumentException(name + " takes " + function.parameters());
    }
    Map<String, Value> scope = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      scope.put(function.parameters().get(i), arguments.get(i));
    }
    run(function.body(), scope);
    return evaluate(function.result(), scope);
  }

  private Value index(Expression e, Map<String, Value> scope) {
    Parameter array = scope.containsKey(e.operands().get(0).text()) ? null : arrayOf(e);
    if (array != null) {
      return read(array, indexOf(e));
    }
    Value list = evaluate(e.operands().get(0), scope);
    return list.tuple().items().get(integer(e.operands().get(1), scope));
  }

  private @Nullable Parameter arrayOf(Expression element) {
    Expression array = element.operands().get(0);
    Parameter parameter = array.form() == Form.NAME ? parameters.get(array.text()) : null;
    return parameter == null || parameter.role() == Role.UNIFORM ? null : parameter;
  }

  private String indexOf(Expression element) {
    String name = element.operands().get(1).text();
    Parameter index = parameters.get(name);
    if (!name.equals(Node.Address.ITEM) && (index == null || index.role() != Role.INDEX)) {
      throw new IllegalArgumentException("an array is indexed by item or by an index parameter");
    }
    return name;
  }

  private Value read(Parameter array, String index) {
    Shape shape = shape(array.type());
    return shape.read(
        0,
        offset -> graph.load(new Node.Address(array.name(), index, shape.size(), offset)),
        graph.constant(0));
  }

  private Value choose(List<Expression> parts, Map<String, Value> scope) {
    Value condition = evaluate(parts.get(0), scope);
    if (condition instanceof Node known && known.isConstant()) {
      return evaluate(parts.get(known.constant > 0 ? 1 : 2), scope);
    }
    return builtins.choose(condition, evaluate(parts.get(1), scope), evaluate(parts.get(2), scope));
  }
}
