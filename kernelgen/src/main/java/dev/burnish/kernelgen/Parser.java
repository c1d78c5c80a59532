package dev.burnish.kernelgen;

import dev.burnish.kernelgen.Program.Expression;
import dev.burnish.kernelgen.Program.Form;
import dev.burnish.kernelgen.Program.Role;
import dev.burnish.kernelgen.Program.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads one physics file into a program; {@code docs/physics-language.md} has the grammar. */
final class Parser {
  private static final List<List<String>> PRECEDENCE =
      List.of(List.of("<", ">"), List.of("+", "-"), List.of("*", "/"));

  private final Tokens tokens;
  private final Sources sources;
  private final Program program;

  Parser(Tokens tokens, Sources sources) {
    this.tokens = tokens;
    this.sources = sources;
    program = sources.program;
  }

  void parse() {
    while (!tokens.peek().isEmpty()) {
      String place = tokens.place();
      if (tokens.accept("include")) {
        sources.include(tokens.quoted(), place);
      } else {
        declaration(place, tokens.accept("default"));
      }
    }
  }

  private void declaration(String place, boolean yields) {
    String keyword = tokens.name();
    String name = tokens.name();
    switch (keyword) {
      case "variants" ->
          program.variants.put(name, enclosed("[", "]", () -> Integer.parseInt(tokens.take())));
      case "const" -> {
        tokens.expect("=");
        declare(program.constants, name, place, yields, expression());
      }
      case "record" ->
          declare(program.records, name, place, yields, enclosed("{", "}", this::field));
      case "def" -> declare(program.functions, name, place, yields, function());
      case "kernel" -> declare(program.kernels, name, place, yields, kernel(name));
      default -> throw new SourceError(place, "no declaration starts with \"" + keyword + "\"");
    }
  }

  /** A default yields to any other declaration of its name, before or after it. */
  private <T> void declare(
      Map<String, T> table, String name, String place, boolean yields, T value) {
    if (yields) {
      program.defaults.add(value);
      table.putIfAbsent(name, value);
      return;
    }
    T old = table.put(name, value);
    if (old != null && !program.defaults.contains(old)) {
      throw new SourceError(place, "\"" + name + "\" is declared twice");
    }
  }

  private Program.Field field() {
    String name = tokens.name();
    List<Expression> extents = new ArrayList<>();
    while (tokens.accept("[")) {
      extents.add(expression());
      tokens.expect("]");
    }
    String type = tokens.accept(":") ? tokens.name() : null;
    return new Program.Field(name, extents, type, tokens.accept("if") ? expression() : null);
  }

  private Program.Function function() {
    List<String> parameters = enclosed("(", ")", tokens::name);
    if (tokens.accept("=")) {
      return new Program.Function(parameters, List.of(), expression());
    }
    List<Statement> body = statementsUntil("return");
    Expression result = expression();
    tokens.expect("}");
    return new Program.Function(parameters, body, result);
  }

  private Program.Kernel kernel(String name) {
    List<Program.Parameter> parameters = enclosed("(", ")", this::parameter);
    boolean lanes = tokens.accept("lanes");
    return new Program.Kernel(name, parameters, lanes, statementsUntil("}"));
  }

  private Program.Parameter parameter() {
    String name = tokens.name();
    if (!tokens.accept(":")) {
      return new Program.Parameter(name, Role.INDEX, "");
    }
    boolean varying = tokens.accept("varying");
    boolean blocks = tokens.accept("blocks");
    String type = tokens.name();
    if (!tokens.accept("[")) {
      return new Program.Parameter(name, Role.UNIFORM, type);
    }
    tokens.expect("]");
    return new Program.Parameter(
        name, varying ? Role.VARYING : blocks ? Role.BLOCKS : Role.ARRAY, type);
  }

  private List<Statement> statementsUntil(String end) {
    tokens.expect("{");
    List<Statement> statements = new ArrayList<>();
    while (!tokens.accept(end)) {
      Expression target = postfix();
      boolean accumulate = tokens.accept("+=");
      if (!accumulate) {
        tokens.expect("=");
      }
      statements.add(new Statement(target, accumulate, expression()));
    }
    return statements;
  }

  private Expression expression() {
    String place = tokens.place();
    if (!tokens.accept("if")) {
      return binary(0);
    }
    Expression condition = expression();
    tokens.expect("then");
    Expression yes = expression();
    tokens.expect("else");
    return new Expression(Form.IF, "", List.of(condition, yes, expression()), place);
  }

  private Expression binary(int level) {
    if (level == PRECEDENCE.size()) {
      return unary();
    }
    Expression left = binary(level + 1);
    while (PRECEDENCE.get(level).contains(tokens.peek())) {
      left =
          new Expression(Form.CALL, tokens.take(), List.of(left, binary(level + 1)), left.place());
    }
    return left;
  }

  private Expression unary() {
    String place = tokens.place();
    if (tokens.accept("-")) {
      return new Expression(Form.CALL, "negate", List.of(unary()), place);
    }
    Expression base = postfix();
    return tokens.accept("^")
        ? new Expression(Form.CALL, "^", List.of(base, unary()), place)
        : base;
  }

  private Expression postfix() {
    Expression value = atom();
    while (true) {
      if (tokens.accept(".")) {
        value = new Expression(Form.FIELD, tokens.name(), List.of(value), value.place());
      } else if (tokens.accept("[")) {
        value = new Expression(Form.INDEX, "", List.of(value, expression()), value.place());
        tokens.expect("]");
      } else {
        return value;
      }
    }
  }

  private Expression atom() {
    String place = tokens.place();
    if (tokens.accept("(")) {
      Expression inner = expression();
      tokens.expect(")");
      return inner;
    }
    if (tokens.peek().equals("[")) {
      return new Expression(Form.LIST, "", enclosed("[", "]", this::expression), place);
    }
    if (tokens.peek().equals("{")) {
      List<String> names = new ArrayList<>();
      List<Expression> values = enclosed("{", "}", () -> namedValue(names));
      return new Expression(Form.RECORD, String.join(" ", names), values, place);
    }
    if (tokens.peek().matches("\\d.*")) {
      return new Expression(Form.NUMBER, tokens.take(), List.of(), place);
    }
    String name = tokens.name();
    return tokens.peek().equals("(")
        ? new Expression(Form.CALL, name, enclosed("(", ")", this::expression), place)
        : new Expression(Form.NAME, name, List.of(), place);
  }

  private Expression namedValue(List<String> names) {
    String place = tokens.place();
    String name = tokens.name();
    names.add(name);
    return tokens.accept(":") ? expression() : new Expression(Form.NAME, name, List.of(), place);
  }

  private <T> List<T> enclosed(String open, String close, Supplier<T> item) {
    tokens.expect(open);
    List<T> items = new ArrayList<>();
    while (!tokens.accept(close)) {
      items.add(item.get());
      if (!tokens.accept(",") && !tokens.peek().equals(close)) {
        throw tokens.unexpected("\",\" or \"" + close + "\"");
      }
    }
    return items;
  }
}
