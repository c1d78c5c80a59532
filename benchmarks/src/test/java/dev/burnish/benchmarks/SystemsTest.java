package dev.burnish.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemsTest {
  private final StringWriter output = new StringWriter();

  @Test
  void theDefaultsSolveTheStandardSystemsAndClaimNoOther() {
    assertThat(run("systems")).as(output::toString).isEqualTo(Main.MET);
    assertThat(output.toString()).contains("| 69 ");
  }

  @Test
  void aFalseClaimIsAMiss() {
    assertThat(run("systems", "--only", "Wood", "--set", "absolute_tolerance=1e3"))
        .isEqualTo(Main.MISSED);
  }

  @ParameterizedTest
  @CsvSource({
    "Powell singular, 14.66288",
    "Powell badly scaled, 1.065487",
    "Wood, 8550.557",
    "helical valley, 50",
    "Brown almost linear, 16.53022",
    "discrete boundary value, 0.02808058",
    "trigonometric, 0.08411753",
    "variably dimensioned, 2240213",
    "Broyden tridiagonal, 4.582576",
    "Broyden banded, 18.97367"
  })
  void theSystemsStartFromTheirKnownNorms(String name, double known) {
    NonlinearSystem system =
        NonlinearSystem.all().stream().filter(s -> s.name().equals(name)).findAny().orElseThrow();
    double norm = Arrays.stream(system.function().apply(system.start(1))).reduce(0, Math::hypot);
    assertThat(norm / known).isCloseTo(1, within(1e-6));
  }

  private int run(String... arguments) {
    PrintWriter writer = new PrintWriter(output, true);
    return Main.commandLine().setOut(writer).setErr(writer).execute(arguments);
  }
}
