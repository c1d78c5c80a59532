package dev.burnish.flow.ranks;

import static dev.burnish.flow.SmallFlows.EULER;
import static dev.burnish.flow.SmallFlows.TO_THE_END;
import static dev.burnish.flow.SmallFlows.airfoil;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.Stack;
import dev.burnish.flow.Accuracy;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.FlowState;
import dev.burnish.flow.MeshError;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.Quantity;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeshErrorTest {
  private static final Stack STACK = Stack.defaults().with("tolerance", 1e-9);

  private static MeshError errorOf(CaseFile file, int... threads) {
    return errorOf(file.load(), file.accuracy().orElseThrow(), List.of(), threads);
  }

  private static MeshError errorOf(
      FlowCase flowCase, Accuracy accuracy, List<FlowState> start, int... threads) {
    return ThreadRanks.lead(
        processor -> {
          FlowSolver solver = new FlowSolver(flowCase, STACK, processor);
          solver.solveFrom(start, TO_THE_END);
          return MeshError.of(flowCase, solver, STACK, processor, accuracy, work -> true)
              .orElseThrow();
        },
        threads);
  }

  private static MeshError.Bar bar(MeshError error, Quantity quantity) {
    return Objects.requireNonNull(error.bars().get(quantity));
  }

  @Test
  void theBarHoldsDalembertsZeroOnAnyRanks() {
    CaseFile file =
        airfoil(
            EULER, "mesh.fineness=0.2", "flow.mach=0.4", "flow.alpha=4", "accuracy.estimate=true");
    MeshError alone = errorOf(file, 1);
    MeshError.Bar drag = bar(alone, Quantity.CD);
    assertThat(drag.error()).isBetween(Math.abs(drag.value()), 0.01);
    assertThat(alone.shares().values())
        .hasSize(2)
        .allMatch(s -> Math.abs(Arrays.stream(s).sum() - 1) < 1e-9);
    assertThat(bar(errorOf(file, 1, 1), Quantity.CD).error())
        .isCloseTo(drag.error(), within(0.05 * drag.error()));
  }

  @Test
  void aPeriodicMeshIsRefinedWithinItsBar(@TempDir Path folder) {
    Mesh mesh = BoxMesh.of(Shape.TRIANGLE, 5);
    double[] x = mesh.coordinates();
    for (int at = 0; at < x.length; at += 2) {
      double radius = 1 + x[at];
      x[at] = radius * Math.cos(x[at + 1]);
      x[at + 1] = radius * Math.sin(x[at + 1]);
    }
    Su2Writer.write(folder.resolve("gap.su2"), mesh);
    CaseFile file =
        CaseFile.of(
            List.of(
                "mesh='" + folder.resolve("gap.su2") + "'",
                "flow={equations='laminar', mach=0, reynolds=20}",
                "motion.rotation={radius=1, tip_mach=0.05}",
                "boundaries={xmin='wall', xmax='farfield', ymin={type='periodic', partner='ymax'}}",
                "accuracy.cd=1e-4"));
    MeshError coarse = errorOf(file, 1);
    MeshError.Next next = coarse.refined(0, 1000).orElseThrow();
    MeshError fine =
        errorOf(next.flowCase(), file.accuracy().orElseThrow(), List.of(next.start()), 1);
    assertThat(next.flowCase().mesh().vertices()).isGreaterThan(mesh.vertices());
    assertThat(bar(fine, Quantity.CQ).value())
        .isCloseTo(bar(coarse, Quantity.CQ).value(), within(bar(coarse, Quantity.CQ).error()));
  }

  @Test
  void refusesWhatHasNoBar() {
    assertThatThrownBy(() -> airfoil("accuracy.estimate=true", "time={step=0.1, steps=1}"))
        .hasMessageContaining("needs a steady flow");
    assertThatThrownBy(() -> airfoil("accuracy.cl=0.01", "flow.target_cl=0.5"))
        .hasMessageContaining("fixes the lift");
    assertThatThrownBy(() -> airfoil("accuracy.cd=0")).hasMessageContaining("accuracy.cd");
    assertThat(airfoil("accuracy.estimate=false").accuracy()).isEmpty();
  }
}
