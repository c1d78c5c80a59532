package dev.burnish.flow.ranks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.SmallDucts;
import dev.burnish.flow.SmallFlows;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.deform.Deformation;
import dev.burnish.rans.Quantity;
import dev.burnish.spi.Processor;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The derivative by a wall's shape equals differences of converged flows, on any ranks. */
class ShapeGradientTest {
  private static final Plugins PLUGINS = Plugins.discover();
  private static final double STEP = 1e-7;

  @Test
  void ofATurbulentAirfoilsDrag() {
    assertExact(SmallFlows.airfoil("solver.tolerance=1e-13"), Quantity.CD);
  }

  @Test
  void ofItsDragUnderTheWallLaw() {
    CaseFile meshedForLess = SmallFlows.airfoil("solver.tolerance=1e-13");
    assertExact(meshedForLess.with(List.of("flow.reynolds=4e6")), Quantity.CD);
  }

  @ParameterizedTest
  @EnumSource(names = "LINE", mode = EnumSource.Mode.EXCLUDE)
  void ofTheMomentOnADuctsWall(Shape shape, @TempDir Path folder) {
    CaseFile file =
        new SmallDucts(folder)
            .of(
                SmallDucts.duct(shape, 4, 0.8),
                "flow={equations='laminar', mach=0.3, reynolds=100}",
                "solver.tolerance=1e-13");
    assertExact(file, Quantity.CM);
  }

  private static void assertExact(CaseFile file, Quantity quantity) {
    FlowCase flowCase = file.load();
    Stack stack = file.stack(PLUGINS);
    Deformation deformation =
        Deformation.of(
            flowCase.mesh(),
            flowCase.boundaryNames(CaseBoundary::isSolid),
            flowCase.boundaryNames(each -> each.type().equals("symmetry")));
    double[] wave = wave(flowCase.mesh());
    double[] alone = ThreadRanks.lead(own -> byVertex(flowCase, stack, own, quantity), 1);
    double[] spread = ThreadRanks.lead(own -> byVertex(flowCase, stack, own, quantity), 1, 2, 1);
    double[] byWall = deformation.pulledBack(alone);

    double difference = 0;
    for (double step : new double[] {STEP, -STEP}) {
      Mesh moved = deformation.moved(Arrays.stream(wave).map(move -> step * move).toArray());
      FlowSolution flow =
          ThreadRanks.lead(
              own ->
                  new FlowSolver(dev.burnish.flow.Moved.of(flowCase, moved), stack, own)
                      .solve(SmallFlows.TO_THE_END),
              1);
      difference += quantity.in(flow.coefficients().total()) / (2 * step);
    }

    assertThat(IntStream.range(0, wave.length).mapToDouble(at -> byWall[at] * wave[at]).sum())
        .isCloseTo(difference, withinPercentage(1e-4));
    double largest = Arrays.stream(alone).map(Math::abs).max().orElseThrow();
    assertThat(spread).containsExactly(alone, within(1e-8 * largest));
  }

  private static double[] byVertex(
      FlowCase flowCase, Stack stack, Processor processor, Quantity quantity) {
    FlowSolver solver = new FlowSolver(flowCase, stack, processor);
    solver.solve(SmallFlows.TO_THE_END);
    return solver.gradients(List.of(quantity), 1e-11, Map.of()).get(0).byVertex();
  }

  /** Returns a smooth displacement along every axis. */
  private static double[] wave(Mesh mesh) {
    double[] x = mesh.coordinates();
    int dim = mesh.dimension();
    return IntStream.range(0, x.length)
        .mapToDouble(
            at -> {
              int point = at - at % dim;
              return Math.sin(at % dim + 3 * x[point] + 5 * x[point + 1] + x[point + dim - 1]);
            })
        .toArray();
  }
}
