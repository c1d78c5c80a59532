package dev.burnish.flow;

import static dev.burnish.flow.SmallDucts.DISK;
import static dev.burnish.flow.SmallDucts.MASS_IN;
import static dev.burnish.flow.SmallDucts.MASS_OUT;
import static dev.burnish.flow.SmallDucts.duct;
import static dev.burnish.flow.SmallDucts.through;
import static dev.burnish.flow.SmallDucts.withDisk;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.Gas;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ducts, disks and axisymmetric flows, solved on defaults. */
class InternalFlowTest {
  private static final double DENSITY = 101_325 / (287.058 * 288.15);
  private static final String REVOLVED = "flow.axisymmetric=true";

  private final SmallFlows flows = new SmallFlows(1);
  private final SmallDucts ducts;

  InternalFlowTest(@TempDir Path folder) {
    ducts = new SmallDucts(folder);
  }

  @AfterEach
  void close() {
    flows.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {MASS_IN, MASS_OUT})
  void aGivenMassFlowPassesToRoundOff(String opening) {
    FlowSolution solved = solve(duct(Shape.QUADRILATERAL, 10, 0.7), opening);
    assertThat(through(solved, "xmin").massFlow()).isCloseTo(30, within(1e-9));
    assertThat(through(solved, "xmax").massFlow()).isCloseTo(-30, within(1e-9));
    assertThat(through(solved, "xmax").totalTemperature()).isCloseTo(288.15 * 1.002, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "velocity=20, temperature_ratio=1.25; 0.8",
        "velocity=[20, 0], density_ratio=1.5; 1.5"
      })
  void aGivenVelocityBringsItsOwnGas(String keys, double densityRatio) {
    FlowSolution solved =
        solve(
            duct(Shape.TRIANGLE, 6, 1),
            "flow.mach=0.05",
            "boundaries.xmin={type='velocity-inflow', " + keys + "}");
    assertThat(through(solved, "xmax").massFlow())
        .isCloseTo(-20 * densityRatio * DENSITY, within(1e-7));
    assertThat(through(solved, "xmax").mach())
        .isCloseTo(20 / Gas.AIR.soundSpeed(288.15 / densityRatio), within(1e-9));
  }

  @Test
  void aProfileIsInterpolatedOverAFace() {
    String profile = "{y=[0, 1, 0, 1, 0.5], z=[0, 0, 1, 1, 0.5], velocity_x=[20, 30, 24, 34, 27]}";
    FlowSolution solved =
        solve(
            duct(Shape.HEXAHEDRON, 4, 1),
            "boundaries.xmin={type='velocity-inflow', density_ratio=1, profile=" + profile + "}");
    assertThat(through(solved, "xmin").massFlow()).isCloseTo(27 * DENSITY, within(1e-9));
  }

  @Test
  void aProfileOfTotalPressureShearsTheFlow() {
    String profile = "{y=[0, 1], total_pressure=[101825, 102325], total_temperature=[300, 300]}";
    FlowSolution solved =
        solve(
            duct(Shape.QUADRILATERAL, 8, 1),
            "boundaries.xmin={type='inflow', profile=" + profile + "}");
    // Bernoulli's speed, from 500 Pa to 1000 Pa.
    double expected =
        Math.sqrt(2 * 101_325 / (287.058 * 300)) * (Math.pow(1000, 1.5) - Math.pow(500, 1.5)) / 750;
    assertThat(through(solved, "xmin").massFlow()).isCloseTo(expected, withinPercentage(0.3));
  }

  @ParameterizedTest
  @EnumSource(names = {"TRIANGLE", "HEXAHEDRON"})
  void aDiskThatFillsADuctCompressesWithoutLoss(Shape shape) {
    FlowSolution solved = solve(withDisk(duct(shape, 4, 1), 4, 1), MASS_IN, DISK);
    double[] pressure = field(solved, "pressure");
    assertThat(pressure[4] - pressure[0]).isCloseTo(300.0 / 101_325, within(1e-10));
    OpeningFlow in = through(solved, "xmin");
    OpeningFlow out = through(solved, "xmax");
    assertThat(Math.pow(out.totalTemperature() / in.totalTemperature(), 3.5))
        .isCloseTo(out.totalPressure() / in.totalPressure(), within(1e-10));
    assertThat(through(solved, "disk").disk().orElseThrow().power())
        .isCloseTo(
            30 * 3.5 * 287.058 * (out.totalTemperature() - in.totalTemperature()),
            withinPercentage(1e-5));
  }

  @Test
  void aDiskGivesTheThrustAskedFor() {
    FlowSolution solved =
        solve(
            withDisk(duct(Shape.QUADRILATERAL, 8, 1), 8, 0.5),
            REVOLVED,
            "boundaries.disk={type='actuator-disk', partner='back', thrust=200}");
    assertThat(through(solved, "disk").disk().orElseThrow().thrust()).isCloseTo(200, within(1e-8));
    assertThat(through(solved, "back").massFlow())
        .isCloseTo(-through(solved, "disk").massFlow(), within(1e-11));
  }

  @Test
  void aUniformFlowAlongTheAxisIsExactOnAnyMesh() {
    Mesh mesh = duct(Shape.TRIANGLE, 6, 1);
    Random random = new Random(1);
    for (int v = 7; v < 42; v++) {
      mesh.coordinates()[2 * v + 1] += 0.08 * (random.nextDouble() - 0.5);
    }
    FlowSolution solved =
        solve(
            mesh,
            REVOLVED,
            "flow.equations=laminar",
            "flow.reynolds=10",
            "flow.pressure=101325",
            "boundaries.ymax=slip-wall");
    assertThat(solved.outcome().steps()).isZero();
    assertThat(through(solved, "xmin").massFlow())
        .isCloseTo(Math.PI * DENSITY * 0.1 * Gas.AIR.soundSpeed(288.15), within(1e-9));
  }

  @Test
  void theWallOfANozzleIsPushedAlongTheAxisOnly() {
    FlowSolution solved = solve(duct(Shape.QUADRILATERAL, 10, 0.7), REVOLVED, MASS_IN);
    assertThat(SmallFlows.lift(solved)).isZero();
    assertThat(solved.coefficients().total().pitch()).isZero();
    assertThat(through(solved, "xmax").massFlow()).isCloseTo(-30, within(1e-9));
  }

  @Test
  void aRestartGivesTheSameBitsAndKnowsItsProfile() {
    Mesh mesh = withDisk(duct(Shape.QUADRILATERAL, 6, 1), 6, 0.5);
    String inflow =
        "boundaries.xmin={type='inflow', profile={r=[0, 1], total_pressure_ratio=[1.02, %s]}}";
    CaseFile file =
        ducts.of(
            mesh,
            REVOLVED,
            DISK,
            inflow.formatted(1.02),
            "boundaries.xmax={type='mass-flow-outflow', mass_flow=130}");
    FlowSolver stopped = flows.solver(file);
    stopped.solve((step, density, forces) -> step.number() < 2);
    Checkpoint checkpoint = stopped.checkpoint();
    assertThat(flows.solver(file).resume(checkpoint, SmallFlows.TO_THE_END).openings())
        .isEqualTo(flows.solver(file).solve(SmallFlows.TO_THE_END).openings());
    assertThat(flows.solver(file.with(List.of(inflow.formatted(1.01)))).differences(checkpoint))
        .containsExactly("boundaries.xmin.values");
  }

  @Test
  void gasThatFlowsBackIntoAnOutflowComesFromRest() {
    FlowSolution solved =
        solve(
            duct(Shape.QUADRILATERAL, 4, 1),
            "boundaries.xmin={type='outflow', pressure_ratio=1.01}");
    assertThat(through(solved, "xmax").totalPressureRatio()).isCloseTo(1.01, within(1e-4));
    assertThat(through(solved, "xmax").totalTemperatureRatio()).isCloseTo(1.002, within(1e-4));
  }

  @Test
  void aDevelopedProfileCrossesAShortChannelUnchanged() {
    double[] heights = IntStream.rangeClosed(0, 24).mapToDouble(k -> k / 24.0).toArray();
    double[] speeds =
        Arrays.stream(heights).map(y -> 0.015 * Gas.AIR.soundSpeed(288.15) * (1 - y * y)).toArray();
    String profile =
        "{y=" + Arrays.toString(heights) + ", velocity=" + Arrays.toString(speeds) + "}";
    FlowSolution solved =
        solve(
            BoxMesh.of(Shape.QUADRILATERAL, 24),
            "flow={equations='laminar', mach=0.01, reynolds=5}",
            "boundaries.xmin={type='velocity-inflow', profile=" + profile + "}");
    assertThat(solved.coefficients().total().drag()).isCloseTo(6.0 / 5, withinPercentage(1));
  }

  private FlowSolution solve(Mesh mesh, String... settings) {
    FlowSolution solved = flows.solver(ducts.of(mesh, settings)).solve(SmallFlows.TO_THE_END);
    assertThat(solved.outcome().converged()).as(solved.outcome().toString()).isTrue();
    return solved;
  }

  private static double[] field(FlowSolution solved, String name) {
    return solved.fields().stream()
        .filter(f -> f.name().equals(name))
        .findAny()
        .orElseThrow()
        .values();
  }
}
