package dev.burnish.flow.ranks;

import static dev.burnish.flow.SmallFlows.TO_THE_END;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.Plugins;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.Checkpoint;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sector of a wavy drum that turns in a box of still air, as a case file gives it. */
class PeriodicFlowTest {
  private static final Plugins PLUGINS = Plugins.discover();
  private static final int CELLS = 12;

  @TempDir Path folder;

  @BeforeEach
  void writeTheMesh() {
    Mesh mesh = BoxMesh.of(Shape.QUADRILATERAL, CELLS);
    double[] x = mesh.coordinates();
    for (int at = 0; at < x.length; at += 2) {
      double r = 1 + 0.02 * Math.sin(2 * Math.PI * x[at + 1]) + Math.expm1(5 * x[at]) / 200;
      double angle = Math.PI / 4 * x[at + 1];
      x[at] = r * Math.cos(angle);
      x[at + 1] = r * Math.sin(angle);
    }
    Su2Writer.write(folder.resolve("drum.su2"), mesh);
  }

  private CaseFile drum(String... more) {
    List<String> all =
        new ArrayList<>(
            List.of(
                "mesh='" + folder.resolve("drum.su2") + "'",
                "flow={mach=0, reynolds=2e4}",
                "motion.rotation={radius=1, tip_mach=0.3}",
                "boundaries={xmin='wall', xmax='farfield', ymin={type='periodic', partner='ymax'}}",
                "solver.tolerance=1e-12"));
    all.addAll(List.of(more));
    return CaseFile.of(all);
  }

  private static <T> T on(CaseFile file, Function<FlowSolver, T> work, int... threads) {
    return ThreadRanks.lead(
        processor -> work.apply(new FlowSolver(file.load(), file.stack(PLUGINS), processor)),
        threads);
  }

  private static void assertSame(FlowSolution one, FlowSolution other, double tolerance) {
    assertThat(one.outcome().converged()).as(one.outcome().toString()).isTrue();
    assertThat(one.surface()).hasSize(CELLS + 1);
    for (int k = 0; k < other.fields().size(); k++) {
      assertThat(one.fields().get(k).values())
          .containsExactly(other.fields().get(k).values(), within(tolerance));
    }
  }

  @Test
  void ranksCutFilesAndCheckpointsGiveTheSameFlow() {
    List<Checkpoint> saved = new ArrayList<>();
    FlowSolution alone =
        on(
            drum(),
            solver ->
                solver.solve(
                    (step, density, forces) ->
                        step.number() != 3 || saved.add(solver.checkpoint())),
            1);
    Function<FlowSolver, FlowSolution> resume = solver -> solver.resume(saved.get(0), TO_THE_END);
    FlowSolver.partition(drum().load(), 3, 1, Optional.empty(), folder.resolve("cut"));

    assertThat(alone.fields().get(0).values()).hasSize((CELLS + 1) * (CELLS + 1)).doesNotContain(0);
    assertSame(on(drum(), resume, 1), alone, 0);
    assertSame(on(drum(), resume, 2, 1), alone, 1e-6);
    CaseFile cut =
        drum("partitions='" + folder.resolve("cut") + "'", "solver.preset=paper-multigrid");
    assertSame(on(cut, solver -> solver.solve(TO_THE_END), 1, 1, 1), alone, 1e-6);
  }

  @Test
  void theCaseTellsWhatItFound() {
    assertThat(drum().load().notes())
        .containsExactly("Boundary 'ymax' is 'ymin', turned by 45 degrees about (0, 0).");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "boundaries.ymin.partner=ymx  | ymax",
        "boundaries.ymin.partner=ymin | must be another boundary",
        "boundaries.ymax=wall         | another type or partner",
        "boundaries={xmin='periodic', xmax='periodic', ymin='wall', ymax='farfield'} | misses the nearest"
      })
  void aWrongPartnerIsRefused(String setting, String message) {
    assertThatThrownBy(() -> drum(setting).load())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
