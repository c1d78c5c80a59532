package dev.burnish.flow;

import static dev.burnish.flow.SmallFlows.TO_THE_END;
import static dev.burnish.flow.SmallFlows.lift;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.mesh.Mesh;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.geometry.Vec;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A body has the same coefficients, whichever axis of its mesh is up. */
class UpAxisTest {
  @AutoClose private final SmallFlows flows = new SmallFlows(1);
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow.sideslip=6",
        "motion={pitch={amplitude=3, reduced_frequency=0.5, mean=2}, plunge={amplitude=0.1, reduced_frequency=1}};time={steps=1, step=0.5}"
      })
  void turningTheMeshChangesNoCoefficient(String keys) {
    Mesh wing = Bodies.plank(false);
    String all = keys + ";reference.moment_center=[0, 0, 0]";
    Coefficients.Part zUp = solve(wing, all).coefficients().total();
    Coefficients.Part yUp = solve(Bodies.withYUp(wing), all + ";flow.up=y").coefficients().total();

    assertThat(List.of(zUp.lift(), zUp.pitch(), zUp.roll(), zUp.yaw()))
        .allMatch(value -> Math.abs(value) > 1e-3);
    assertThat(yUp)
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-7, Double.class)
        .isEqualTo(zUp);
  }

  @Test
  void aSlabHasTheLiftOfItsSectionAndFindsItsAngle() {
    String sides = "flow.up=y;boundaries.sides=symmetry";
    FlowSolution plane = solve(Bodies.ellipse(), "flow.up=y");
    FlowSolution slab = solve(Bodies.slab(1), sides);
    FlowSolution zUp =
        solve(
            Bodies.moved(Bodies.slab(1), p -> new Vec(p.x(), -p.z(), p.y())),
            "boundaries.sides=symmetry");
    FlowSolution found =
        solve(Bodies.slab(1), sides + ";flow.alpha=3;flow.target_cl=" + lift(slab));

    assertThat(lift(plane)).isGreaterThan(0.05);
    assertThat(lift(slab)).isCloseTo(lift(zUp), within(1e-7));
    assertThat(lift(slab)).isCloseTo(lift(plane), within(1e-3 * lift(plane)));
    assertThat(found.freestream().alpha()).isCloseTo(4, within(1e-3));
  }

  private FlowSolution solve(Mesh mesh, String keys) {
    List<String> all =
        Bodies.caseOn(mesh, folder, "{equations='laminar', mach=0.3, alpha=4, reynolds=50}");
    all.addAll(List.of(keys.split(";")));
    FlowSolution solution = flows.solver(CaseFile.of(all)).solve(TO_THE_END);
    assertThat(solution.outcome().converged()).isTrue();
    return solution;
  }
}
