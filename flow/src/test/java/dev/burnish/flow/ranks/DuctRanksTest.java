package dev.burnish.flow.ranks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.core.Plugins;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.SmallDucts;
import dev.burnish.flow.SmallFlows;
import dev.burnish.mesh.Shape;
import dev.burnish.spi.Processor;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sums over openings and disks are the same on any ranks. */
class DuctRanksTest {
  @Test
  void ranksGiveTheSameFlowThroughADiskAndAMassFlowOutlet(@TempDir Path folder) {
    CaseFile file =
        new SmallDucts(folder)
            .of(
                SmallDucts.withDisk(SmallDucts.duct(Shape.QUADRILATERAL, 12, 1), 12, 0.5),
                "flow={equations='laminar', mach=0.1, reynolds=50, pressure=1e5, axisymmetric=true}",
                "boundaries.xmax={type='mass-flow-outflow', mass_flow=100}",
                SmallDucts.DISK);
    Function<Processor, FlowSolution> solve =
        processor ->
            new FlowSolver(file.load(), file.stack(Plugins.discover()), processor)
                .solve(SmallFlows.TO_THE_END);
    FlowSolution spread = ThreadRanks.lead(solve, 1, 2, 1);
    FlowSolution alone = ThreadRanks.lead(solve, 1);
    assertThat(spread.outcome().converged()).isTrue();
    assertThat(spread.openings())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a / b - 1) < 1e-8, Double.class)
        .isEqualTo(alone.openings());
  }
}
