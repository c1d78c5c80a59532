package dev.burnish.flow.ranks;

import static dev.burnish.flow.SmallFlows.EULER;
import static dev.burnish.flow.SmallFlows.TO_THE_END;
import static dev.burnish.flow.SmallFlows.UNSMOOTHED;
import static dev.burnish.flow.SmallFlows.airfoil;
import static dev.burnish.flow.SmallFlows.lift;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.Plugins;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.Checkpoint;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.FlowState;
import dev.burnish.rans.SurfacePoint;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Processor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A solve that is spread over ranks is the same solve. */
class RanksTest {
  private static final Plugins PLUGINS = Plugins.discover();
  private static final String TIGHT = "solver.tolerance=1e-12";
  private static final String PITCHING = "motion.pitch={amplitude=2, reduced_frequency=0.1}";

  @TempDir Path folder;

  private static <T> T on(CaseFile file, Function<FlowSolver, T> work, int... threads) {
    return ThreadRanks.lead(processor -> work.apply(solver(file, processor)), threads);
  }

  private static FlowSolver solver(CaseFile file, Processor processor) {
    return new FlowSolver(file.load(), file.stack(PLUGINS), processor);
  }

  private static FlowSolution solve(CaseFile file, int... threads) {
    FlowSolution solution = on(file, solver -> solver.solve(TO_THE_END), threads);
    assertThat(solution.outcome().converged()).as(solution.outcome().toString()).isTrue();
    return solution;
  }

  private static void assertSame(FlowSolution spread, FlowSolution alone) {
    assertThat(lift(spread)).isCloseTo(lift(alone), within(1e-9));
    assertThat(spread.coefficients().viscous().drag())
        .isCloseTo(alone.coefficients().viscous().drag(), within(1e-10));
    for (int k = 0; k < alone.fields().size(); k++) {
      assertThat(spread.fields().get(k).values())
          .containsExactly(alone.fields().get(k).values(), within(1e-4));
    }
    assertThat(spread.surface().stream().map(SurfacePoint::vertex))
        .containsExactlyElementsOf(alone.surface().stream().map(SurfacePoint::vertex).toList());
    assertThat(spread.surface().stream().mapToDouble(SurfacePoint::yPlus).toArray())
        .containsExactly(
            alone.surface().stream().mapToDouble(SurfacePoint::yPlus).toArray(), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"quadrilaterals", "triangles"})
  void ranksOfUnequalThreadsGiveTheSameFlow(String cells) {
    CaseFile file = airfoil(TIGHT, "mesh.cells=" + cells);
    assertSame(solve(file, 1, 2, 1), solve(file, 1));
  }

  @Test
  void ranksGiveTheSameFlowWithSstAndQcr() {
    CaseFile file = airfoil(TIGHT, "turbulence={model=\"sst-2003m\", qcr=true}");
    FlowSolution spread = solve(file, 1, 2);
    FlowSolution alone = solve(file, 1);
    assertThat(lift(spread)).isCloseTo(lift(alone), within(1e-9));
    assertThat(spread.coefficients().viscous().drag())
        .isCloseTo(alone.coefficients().viscous().drag(), within(1e-10));
  }

  @Test
  void factorsThatShareTheMatrixServeAboutAsWellOnTriangles() {
    String triangles = "mesh.cells=triangles";
    String ilu = "solver.linear.preconditioner.smoother={fill=0, share_above=%d}";
    FlowSolution copied = solve(airfoil(TIGHT, triangles, ilu.formatted(500)), 1, 2);
    FlowSolution shared = solve(airfoil(TIGHT, triangles, ilu.formatted(0)), 1, 2);
    assertSame(shared, copied);
    assertThat(lift(shared)).isNotEqualTo(lift(copied));
    assertThat(shared.outcome().krylovVectors())
        .isLessThan(copied.outcome().krylovVectors() * 3 / 2);
  }

  /** With the same parts, threads and ranks differ by round-off, so a stale halo would show. */
  @ParameterizedTest
  @ValueSource(strings = {"default", "paper", "paper-multigrid", "rk", "multigrid"})
  void ranksTakeTheStepsThatThreadsDo(String preset) {
    CaseFile file =
        airfoil(
            EULER,
            "mesh.cells=triangles",
            "mesh.fineness=0.25",
            "solver.max_steps=3",
            "solver.preset=" + preset);
    Function<FlowSolver, Double> drop = solver -> solver.solve(TO_THE_END).outcome().residualDrop();
    assertThat(on(file, drop, 1, 1, 1)).isCloseTo(on(file, drop, 3), within(0.02));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aKrylovVectorTakesTwoSumsAndOneMoreForAVortex(boolean vortex) {
    int[] sums = new int[2];
    for (int k = 0; k < 2; k++) {
      CaseFile file =
          airfoil(
              EULER,
              "boundaries.farfield={type='farfield', vortex=" + vortex + "}",
              "solver.max_steps=1",
              UNSMOOTHED,
              "solver.linear={tolerance=1e-4, tightest=1e-4, acceptable=0.99}",
              "solver.linear.max_vectors=" + (1 + k));
      sums[k] =
          ThreadRanks.lead(
              processor -> {
                solver(file, processor).solve(TO_THE_END);
                return ((ThreadRanks) processor.ranks()).sums;
              },
              1,
              1);
    }
    assertThat(sums[1] - sums[0]).isEqualTo(vortex ? 3 : 2);
  }

  @Test
  void aMovingGridRestartsToTheSameBitsAndOnOtherRanks() {
    CaseFile file = airfoil(EULER, TIGHT, PITCHING, "time={steps_per_period=20, steps=3}");
    List<Checkpoint> saved = new ArrayList<>();
    FlowSolution whole =
        on(
            file,
            solver ->
                solver.solve(
                    (step, density, forces) ->
                        step.timeStep() != 2
                            || step.number() != 2
                            || saved.add(solver.checkpoint())),
            1,
            1);
    Function<FlowSolver, FlowSolution> resume = solver -> solver.resume(saved.get(0), TO_THE_END);
    assertThat(lift(on(file, resume, 1, 1))).isEqualTo(lift(whole));
    assertSame(on(file, resume, 1, 1, 1), whole);
    assertSame(on(file, resume, 1), whole);
  }

  @Test
  void aSweepStartsFromItsNeighboursAndFindsATargetLift() {
    Function<FlowSolver, FlowSolution> sweep =
        solver -> {
          List<FlowState> flows = new ArrayList<>();
          FlowSolution last = null;
          for (int alpha = 0; alpha < 3; alpha++) {
            FlowSolver turned = solver.atAlpha(alpha);
            last = turned.solveFrom(flows, TO_THE_END);
            flows.add(turned.checkpoint().flow());
          }
          return last;
        };
    FlowSolution warm = on(airfoil(EULER, TIGHT, UNSMOOTHED), sweep, 1, 1);
    FlowSolution cold = solve(airfoil(EULER, TIGHT, UNSMOOTHED), 1);
    assertSame(warm, cold);
    assertThat(warm.outcome().steps()).isLessThan(cold.outcome().steps());
    FlowSolution found =
        solve(airfoil(EULER, "flow.alpha=0", "flow.target_cl=" + lift(cold)), 1, 1);
    assertThat(found.freestream().alpha()).isCloseTo(2, within(1e-4));
  }

  @Test
  void piecesCutBeforehandGiveTheSameBitsOrAreRefused() throws IOException {
    CaseFile plain = airfoil(EULER);
    FlowSolver.partition(plain.load(), 2, 1, Optional.empty(), folder);
    CaseFile cut = plain.with(List.of("partitions='" + folder + "'"));
    double lift = lift(solve(plain, 1, 1));
    assertThat(lift(solve(cut, 1, 1))).isEqualTo(lift);
    assertThat(lift(solve(cut, 2, 1))).isCloseTo(lift, within(1e-8));
    assertRefused(cut.with(List.of("mesh.airfoil=naca0012")), "rank-0.bin is of another mesh");
    FlowSolver.partition(plain.load(), 3, 1, Optional.empty(), folder);
    assertRefused(cut, "another number of ranks");
    for (String name : List.of("rank-0.bin", "rank-1.bin")) {
      byte[] bytes = Files.readAllBytes(folder.resolve(name));
      bytes[bytes.length / 2] ^= 1;
      Files.write(folder.resolve(name), bytes);
    }
    assertRefused(cut, "is damaged");
  }

  private static void assertRefused(CaseFile file, String cause) {
    assertThatThrownBy(() -> solve(file, 1, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
