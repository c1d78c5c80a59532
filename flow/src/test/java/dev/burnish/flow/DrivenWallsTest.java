package dev.burnish.flow;

import static dev.burnish.flow.SmallFlows.TO_THE_END;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.mesh.generate.BoxMesh;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Walls that slide, spin or heat the gas. */
class DrivenWallsTest {
  private static final int AROUND = 48;
  private static final int ACROSS = 12;
  private static final double KELVIN = 273.15;
  private static final double REYNOLDS = 20;

  @AutoClose final SmallFlows flows = new SmallFlows(2);
  @TempDir Path folder;

  @Test
  void aSpinningHeatedCylinderInAnotherHasCouettesTorqueAndFouriersTemperature() {
    FlowSolution flow =
        flows.solver(ring("inner={type='wall', spin=[0, 0, 2], heat_flux=0.3}")).solve(TO_THE_END);

    // At radii of 1 and 2 the torque is 16 pi mu omega / 3, and it drags the outer wall leftward.
    assertThat(flow.outcome().succeeded()).isTrue();
    double torque = 16 * Math.PI / 3 * 2 / REYNOLDS;
    assertThat(flow.boundaryForces())
        .hasEntrySatisfying(
            "inner", f -> assertThat(f.total().pitch()).isCloseTo(torque, withinPercentage(1)))
        .hasEntrySatisfying(
            "outer", f -> assertThat(f.total().pitch()).isCloseTo(-torque, withinPercentage(1)));
    double conductivity = 1.716e-5 * 3.5 * 287.058 / 0.72;
    assertThat(KELVIN * (field(flow, "temperature")[0] - 1))
        .isCloseTo(0.3 * Math.log(2) / conductivity, withinPercentage(1));
  }

  @Test
  void aLidSlidesAlongItselfButNotInItsCorners() {
    String still = "={type='wall', temperature=273.15}";
    CaseFile cavity =
        inStillAir(
            BoxMesh.of(Shape.QUADRILATERAL, 32),
            "ymax={type='wall', velocity=[30, 1]}",
            "ymin" + still,
            "xmin" + still,
            "xmax" + still);
    FlowSolution flow = flows.solver(cavity.with(List.of("flow.reynolds=100"))).solve(TO_THE_END);

    assertThat(flow.outcome().succeeded()).isTrue();
    double[] velocity = field(flow, "velocity");
    int corner = 32 * 33;
    assertThat(velocity[3 * corner]).isCloseTo(0, within(1e-8));
    assertThat(velocity[3 * (corner + 4)]).isCloseTo(30 / Math.hypot(30, 1), within(1e-8));
    assertThat(velocity[3 * (corner + 4) + 1]).isCloseTo(0, within(1e-8));
    // In the middle, from Ghia, Ghia and Shin.
    assertThat(velocity[3 * (16 * 33 + 16)]).isCloseTo(-0.2058, withinPercentage(5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          inner={type='wall', velocity=[10, 0]}                     | across itself, by 64%
          inner={type='wall', spin=2, center=[0.5, 0]}              | across itself
          inner={type='wall', spin=[2, 0, 0]}                       | only about z
          inner={type='wall', spin=2e5}                             | is the mesh in metres?
          inner={type='wall', center=[0, 0]}                        | add spin
          inner={type='wall', spin=2, heat_flux=1, temperature=300} | keep one of the two
          outer='wall'                                              | give a wall a temperature
          """)
  void aWallThatCannotBeIsRefused(String boundary, String message) {
    assertThatThrownBy(() -> ring("inner={type='wall', spin=2}", boundary).load())
        .hasMessageContaining(message);
  }

  private static double[] field(FlowSolution flow, String name) {
    return flow.fields().stream()
        .filter(field -> field.name().equals(name))
        .findFirst()
        .orElseThrow()
        .values();
  }

  private CaseFile ring(String... boundaries) {
    double[] points = new double[2 * AROUND * (ACROSS + 1)];
    for (int v = 0; v < points.length / 2; v++) {
      int row = v / AROUND;
      double radius = 1 + row / (double) ACROSS;
      points[2 * v] = radius * Math.cos(2 * Math.PI * v / AROUND);
      points[2 * v + 1] = radius * Math.sin(2 * Math.PI * v / AROUND);
    }
    int[] cells =
        IntStream.range(0, AROUND * ACROSS)
            .flatMap(v -> IntStream.of(v, v + AROUND, next(v) + AROUND, next(v)))
            .toArray();
    Mesh mesh =
        new Mesh(
            2,
            points,
            List.of(new Elements(Shape.QUADRILATERAL, cells)),
            List.of(circle("inner", 0), circle("outer", ACROSS)));
    List<String> all = new ArrayList<>(List.of("outer={type='wall', temperature=273.15}"));
    all.addAll(List.of(boundaries));
    return inStillAir(mesh, all.toArray(String[]::new));
  }

  private static Boundary circle(String name, int row) {
    int[] ends =
        IntStream.range(row * AROUND, (row + 1) * AROUND)
            .flatMap(v -> IntStream.of(v, next(v)))
            .toArray();
    return new Boundary(name, List.of(new Elements(Shape.LINE, ends)));
  }

  private static int next(int vertex) {
    return vertex - vertex % AROUND + (vertex + 1) % AROUND;
  }

  private CaseFile inStillAir(Mesh mesh, String... boundaries) {
    Path file = folder.resolve("mesh.su2");
    Su2Writer.write(file, mesh);
    List<String> keys = new ArrayList<>();
    keys.add("mesh='" + file + "'");
    keys.add("flow={equations='laminar', mach=0, reynolds=20, temperature=273.15}");
    keys.add("gas.viscosity='constant'");
    for (String boundary : boundaries) {
      keys.add("boundaries." + boundary);
    }
    return CaseFile.of(keys);
  }
}
