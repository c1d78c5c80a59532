package dev.burnish.kernelgen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
  private static final String HEAD =
      """
      record Pair { a, b, c if wide }
      record One { value }
      kernel k(x: varying Pair[], out: One[]) {
        p = x[item]
      """;
  private static final Map<String, double[]> ARRAYS =
      Map.of("x", new double[] {2, 3}, "xTangent", new double[] {5, 7});

  private static List<Routine> compile(String expression) {
    Program program = new Program();
    Parser.parse("test.phys", HEAD + "out[item] = { value: " + expression + " }\n}", program);
    return new Evaluator(program, Map.of("wide", 0)).routines();
  }

  private static double value(Node n) {
    return switch (n.op) {
      case CONSTANT -> n.constant;
      case LOAD -> ARRAYS.get(n.address().array())[n.address().offset()];
      case ADD -> value(n.operand(0)) + value(n.operand(1));
      case SUBTRACT -> value(n.operand(0)) - value(n.operand(1));
      case MULTIPLY -> value(n.operand(0)) * value(n.operand(1));
      case NEGATE -> -value(n.operand(0));
      case RECIPROCAL -> 1 / value(n.operand(0));
      case SQRT -> Math.sqrt(value(n.operand(0)));
      case POWER -> Math.pow(value(n.operand(0)), value(n.operand(1)));
      case SELECT -> value(n.operand(value(n.operand(0)) < value(n.operand(1)) ? 2 : 3));
      case SLOPED -> throw new AssertionError("a slope was left in");
    };
  }

  private static void check(String expression, double value, double tangent) {
    List<Routine> routines = compile(expression);
    assertThat(value(routines.get(0).stores().get(0).value())).isCloseTo(value, within(1e-12));
    assertThat(value(routines.get(1).stores().get(0).value())).isCloseTo(tangent, within(1e-12));
  }

  @Test
  void differentiatesEachOperation() {
    check("p.a * p.b - p.a + 1", 5, 5 * 3 + 2 * 7 - 5);
    check("-p.a^3 / p.b", -8 / 3.0, -12 * 5 / 3.0 + 8 * 7 / 9.0);
    check(
        "sqrt(p.a) + p.b^0.5",
        Math.sqrt(2) + Math.sqrt(3),
        2.5 / Math.sqrt(2) + 3.5 / Math.sqrt(3));
    check("if p.a > p.b then p.a else max(p.b, 1)^2", 9, 42);
    check("withSlope(p.a, p.b, 10)", 2, 70);
    check("sum(sum(transpose(outer([p.a, 1], [p.b, 4])) * identity(2)))", 10, 29);
    check("jacobian(p.a^2 * p.b, p).a", 12, 2 * 5 * 3 + 2 * 2 * 7);
  }

  @Test
  void absentFieldsFoldAwayAndEqualTermsAreShared() {
    Node result =
        compile("p.c * sqrt(p.a) + (p.a + p.b) * (p.b + p.a)").get(0).stores().get(0).value();
    assertThat(result.op).isEqualTo(Node.Op.MULTIPLY);
    assertThat(result.operand(0)).isSameAs(result.operand(1));
  }

  @Test
  void mistakesNameTheFileAndLine() {
    assertThatThrownBy(() -> compile("p.d")).hasMessageStartingWith("test.phys:5: no field \"d\"");
    assertThatThrownBy(() -> compile("q")).hasMessage("test.phys:5: nothing is named \"q\"");
    assertThatThrownBy(() -> compile("(1")).hasMessage("test.phys:5: expected \")\", found \"}\"");
    assertThatThrownBy(() -> compile("sum([1, 2] * [1])")).hasMessageContaining("sizes differ");
  }
}
