package dev.burnish.benchmarks.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.benchmarks.Invocation;
import dev.burnish.benchmarks.harness.Benchmark;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemsTest {
  @Test
  void theDefaultsSolveTheStandardSystemsAndClaimNoOther() {
    Invocation run = Invocation.of("systems");
    assertThat(run.status()).as(run.output()).isEqualTo(Benchmark.PASSED);
    assertThat(run.output()).as("at least 60 of 69 solved").containsPattern("\\| 69 \\| 6\\d \\|");
  }

  @Test
  void aFalseClaimFails() {
    assertThat(
            Invocation.of("systems", "--only", "Wood", "--set", "absolute_tolerance=1e3").status())
        .isEqualTo(Benchmark.FAILED);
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
}
