package dev.burnish.flow.su2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.flow.FlowCase;
import dev.burnish.flow.cases.Problems;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Motion;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What SU2 8.5 was seen to make of its options, beside what older versions do. */
class Su2VersionsTest {
  private static final String IN_TIME = "TIME_MARCHING= TIME_STEPPING\nTIME_STEP= 0.001";

  private final Su2Files files;

  Su2VersionsTest(@TempDir Path folder) {
    files = new Su2Files(folder);
  }

  /** The speeds are those that SU2 prints for a rate of -0.5, at Mach 2 and 288.15 K. */
  @ParameterizedTest
  @CsvSource({
    "RIGID_MOTION, DIMENSIONAL, 0.5",
    "RIGID_MOTION, FREESTREAM_VEL_EQ_MACH, 170.149",
    "RIGID_MOTION, FREESTREAM_PRESS_EQ_ONE, 143.802",
    "RIGID_MOTION, FREESTREAM_VEL_EQ_ONE, 340.297",
    "ROTATING_FRAME, FREESTREAM_VEL_EQ_MACH, 0.5",
    "STEADY_TRANSLATION, FREESTREAM_VEL_EQ_MACH, 0.5"
  })
  void onlyARigidMotionTranslatesInReferenceSpeeds(String kind, String scaling, double speed)
      throws IOException {
    FlowCase flowCase =
        files.load(
            IN_TIME,
            "MACH_NUMBER= 2",
            "FREESTREAM_TEMPERATURE= 288.15",
            "TRANSLATION_RATE= -0.5 0 0",
            "GRID_MOVEMENT= " + kind,
            "REF_DIMENSIONALIZATION= " + scaling);

    assertThat((flowCase.freestream().mach() - 2) * 340.297).isCloseTo(speed, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"grid, grid.su2", "grid_1.5, grid_1.5.su2", "grid.su2, grid.su2", "grid, grid"})
  void aMeshMayBeNamedWithoutItsEnding(String given, String file) throws IOException {
    Files.copy(files.folder().resolve("square.su2"), files.folder().resolve(file));
    assertThat(files.load("MESH_FILENAME= " + given).mesh().vertices()).isEqualTo(9);
  }

  @ParameterizedTest
  @CsvSource({"M2.5, M2.5.csv", "M2.5.dat, M2.5.csv", "M2.old, M2.dat"})
  void aRestartsNameMayHoldADot(String given, String found) throws IOException {
    Files.writeString(files.folder().resolve("M2.dat"), "");
    Files.writeString(files.folder().resolve("M2.5.csv"), "");

    assertThat(
            files.load("RESTART_SOL= YES", "SOLUTION_FILENAME= " + given).checkpointing().start())
        .hasValue(files.folder().resolve(found));
  }

  @Test
  void newerNumericsAreListedWithoutTheFilesFolder() throws IOException {
    FlowCase flowCase =
        files.load(
            "RAMP_MUSCL= YES",
            "MAX_UPDATE_FLOW= 0.2",
            "RAMP_OUTLET= YES",
            "SBS_IN_BOX= NO",
            "STOCHASTIC_BACKSCATTER= NO",
            "RESTART_SOL= YES",
            "SOLUTION_FILENAME= " + files.folder().resolve("absent"));

    assertThat(String.join("\n", flowCase.notes()))
        .contains("RAMP_MUSCL, MAX_UPDATE_FLOW, RAMP_OUTLET", "case.cfg:", "absent.dat")
        .doesNotContain(files.folder().toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "STOCHASTIC_BACKSCATTER= YES",
        "PYTHON_CUSTOM_SOURCE= YES",
        "MARKER_CREATE_COPY= ymin, other",
        "RAMP_OUTLET= YES"
      })
  void newerPhysicsIsRefused(String option) {
    assertThatThrownBy(() -> files.load(IN_TIME, option))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(option, "which Burnish does not have");
  }

  @Test
  void anInletMayFollowItsNormal() throws IOException {
    FlowCase flowCase =
        files.load(
            "MARKER_FAR= xmax, ymax",
            "MARKER_INLET= xmin, 302, 120000, 1, 1, 0",
            "INLET_USE_NORMAL= YES");

    assertThat(Problems.conditionsOf(flowCase).get("xmin"))
        .isInstanceOfSatisfying(
            BoundaryCondition.Inflow.class,
            inflow -> assertThat(inflow.direction()).hasValue(new Motion.Triple(1, 0, 0)));
  }
}
