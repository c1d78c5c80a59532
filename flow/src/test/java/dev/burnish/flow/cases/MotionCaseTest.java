package dev.burnish.flow.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.Timing;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The {@code [motion]} and {@code [time]} tables. */
class MotionCaseTest {
  private static final String ROTOR = "motion.rotation = {radius = 5, tip_mach = 0.5";
  private static final String PITCH = "motion.pitch = {amplitude = 2, reduced_frequency = 0.1}";

  @TempDir Path folder;

  /** Takes the first lines of the case, with semicolons between them. */
  private FlowCase load(String lines, String... overrides) throws IOException {
    Su2Writer.write(folder.resolve("box.su2"), BoxMesh.of(Shape.QUADRILATERAL, 2));
    String text =
        lines.replace(";", "\n")
            + """

            mesh = "box.su2"
            flow = {equations = "euler", mach = 0.4}
            reference.length = 2
            boundaries = {xmin = "farfield", xmax = "farfield", ymin = "wall", ymax = "farfield"}
            """;
    return CaseFile.read(Files.writeString(folder.resolve("case.toml"), text), List.of(overrides))
        .load();
  }

  @Test
  void frequenciesAndStepsAreInReferenceUnits() throws IOException {
    FlowCase pitching = load(PITCH + ";time = {steps = 120, step = 0.25, scheme = 'bdf1'}");
    assertThat(pitching.motion().pitch().frequency()).isCloseTo(0.1 * 2 * 0.4 / 2, within(1e-15));
    Timing timing = pitching.timing().orElseThrow();
    assertThat(timing.steps().size()).isCloseTo(0.25 * 2 / 0.4, within(1e-15));
    assertThat(timing.steps().order()).isOne();
    assertThat(timing.writeEvery()).isEqualTo(3);
  }

  @Test
  void aPeriodIsOneTurnAndStillAirTakesTheTipSpeed() throws IOException {
    Timing timing =
        load(ROTOR + "};time = {steps = 1, steps_per_period = 360}", "flow.mach=0")
            .timing()
            .orElseThrow();
    assertThat(timing.steps().size() * 0.5 / 5).isCloseTo(Math.toRadians(1), within(1e-15));
    assertThat(timing.convectiveSize()).isCloseTo(Math.toRadians(1) * 5 / 2, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time.steps = 3 | flow.alpha=0 | time.step is missing",
        "time = {steps = 2.5, step = 1} | flow.alpha=0 | time.steps must be a whole number",
        "time = {steps = 2, steps_per_period = 9} | flow.alpha=0 | needs a [motion]",
        "time = {steps = 2, step = 1, steps_per_period = 9} | flow.alpha=0 | keep one",
        "time = {steps = 2, stepp = 1} | flow.alpha=0 | time.stepp is not a key",
        "motion.center = [1, 2] | flow.alpha=0 | moves nothing",
        PITCH + "| flow.alpha=0 | has no steady flow",
        ROTOR + "} | flow.alpha=0 | only in still air or with the freestream along its shaft",
        ROTOR + ", axis = [0, 0, 0]} | flow.alpha=0 | has no direction",
        ROTOR + ", axis = [1, 0, 0]} | flow.mach=0 | only about z",
        PITCH + ";time = {steps = 1, step = 1} | boundaries.ymax=symmetry | \"ymax\" out of itself"
      })
  void aFaultIsNamedWithItsLine(String lines, String override, String cause) {
    assertThatThrownBy(() -> load(lines, override))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("case.toml:1")
        .hasMessageContaining(cause);
  }

  @Test
  void stillAirNeedsAGridThatTurns() {
    assertThatThrownBy(() -> load("", "flow.mach=0")).hasMessageContaining("unless the grid turns");
  }
}
