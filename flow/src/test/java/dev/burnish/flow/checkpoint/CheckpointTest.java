package dev.burnish.flow.checkpoint;

import static dev.burnish.flow.SmallFlows.EULER;
import static dev.burnish.flow.SmallFlows.TO_THE_END;
import static dev.burnish.flow.SmallFlows.lift;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.Outcome;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.Checkpoint;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.SmallFlows;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Saving a solve, and going on with it. */
class CheckpointTest {
  /** Written by the first release. Never write it anew: every later release must open it. */
  private static final Path FORMAT_1 = Path.of("src/test/resources/format-1/checkpoint.bin");

  @AutoClose final SmallFlows flows = new SmallFlows(2);
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow.alpha=2",
        "turbulence.model=sst-m turbulence.qcr=true",
        "flow.equations=euler flow.target_cl=0.8",
        "flow.equations=euler solver.preset=paper-multigrid solver.tolerance=1e-3",
        "flow.equations=euler solver.preset=multigrid solver.max_steps=12",
        "flow.equations=euler motion.pitch={amplitude=3,reduced_frequency=0.1}"
            + " time={steps=3,steps_per_period=16} solver.tolerance=1e-4"
      })
  void aResumedSolveTakesTheSameStepsToTheSameBits(String given) throws IOException {
    String[] settings = given.split(" ", -1);
    FlowSolver solver = flows.solver(settings);
    List<Step> steps = new ArrayList<>();
    List<Checkpoint> checkpoints = new ArrayList<>();
    FlowSolution whole =
        solver.solve(
            (step, density, forces) -> steps.add(step) && checkpoints.add(solver.checkpoint()));

    for (int at : new int[] {steps.size() * 2 / 3, steps.size() - 1}) {
      List<Step> rest = new ArrayList<>();
      FlowSolution resumed =
          flows
              .solver(settings)
              .resume(throughAFile(checkpoints.get(at)), (step, density, forces) -> rest.add(step));
      assertThat(rest).isEqualTo(steps.subList(at + 1, steps.size()));
      assertThat(resumed)
          .usingRecursiveComparison()
          .comparingOnlyFields("coefficients", "freestream", "fields", "outcome.krylovVectors")
          .isEqualTo(whole);
    }
  }

  @Test
  void otherThreadsAndAnotherStackGoOnToTheSameAnswer() throws IOException {
    FlowSolution whole = flows.solver(EULER).solve(TO_THE_END);
    FlowSolver stopped = flows.solver(EULER, "solver.preset=rk", "solver.max_steps=30");
    stopped.solve(TO_THE_END);
    try (SmallFlows three = new SmallFlows(3)) {
      List<Step> rest = new ArrayList<>();
      FlowSolution resumed =
          three
              .solver(EULER)
              .resume(throughAFile(stopped.checkpoint()), (step, d, forces) -> rest.add(step));
      assertThat(rest.get(0).number()).isEqualTo(31);
      assertThat(lift(resumed)).isCloseTo(lift(whole), within(1e-7));
    }
  }

  @Test
  void aResumedSolveRemakesTheFactorsThatItHadKept() throws IOException {
    List<Step> steps = new ArrayList<>();
    FlowSolution whole = flows.solver().solve((step, density, forces) -> steps.add(step));

    for (int at = steps.size() - 4; at < steps.size() - 1; at++) {
      FlowSolver stopped = flows.solver("solver.max_steps=" + at);
      stopped.solve(TO_THE_END);
      List<Step> rest = new ArrayList<>();
      FlowSolution resumed =
          flows.solver().resume(throughAFile(stopped.checkpoint()), (step, d, f) -> rest.add(step));
      assertThat(rest).isEqualTo(steps.subList(at + 1, steps.size()));
      assertThat(lift(resumed)).isEqualTo(lift(whole));
    }
    List<Step> renewing = new ArrayList<>();
    flows.solver("solver.refactor_above=0").solve((step, d, f) -> renewing.add(step));
    assertThat(renewing).as("some steps kept their factors").isNotEqualTo(steps);
  }

  @Test
  void anotherStackGoesOnFromARejectedStep() throws IOException {
    FlowSolver stopped =
        flows.solver(
            EULER,
            "solver.max_steps=1",
            "solver.linear={max_vectors=1,tolerance=1e-9,acceptable=1e-9}");
    List<Step> steps = new ArrayList<>();
    stopped.solve((step, density, forces) -> steps.add(step));
    assertThat(steps.get(1).accepted()).isFalse();

    FlowSolution resumed =
        flows
            .solver(EULER, "solver.controller.type=ser")
            .resume(throughAFile(stopped.checkpoint()), TO_THE_END);
    assertThat(resumed.outcome().converged()).isTrue();
  }

  @Test
  void aCheckpointOfAnotherCaseIsNotResumed() {
    FlowSolver solver = flows.solver(EULER);
    solver.solve(TO_THE_END);
    Checkpoint done = solver.checkpoint();

    assertThat(flows.solver(EULER, "solver.tolerance=1e-12").differences(done)).isEmpty();
    assertThat(flows.solver(EULER, "flow.mach=0.5", "flow.alpha=1").differences(done))
        .containsExactly("alpha", "mach");
    assertThat(flows.solver(EULER, "solver.residual.fourth_difference=0.05").differences(done))
        .containsExactly("solver.residual.fourth_difference");
    assertThatThrownBy(() -> flows.solver(EULER, "mesh.cells=triangles").resume(done, TO_THE_END))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("differs in mesh");
  }

  @Test
  void theFirstFormatStillOpens() {
    Checkpoint checkpoint = Checkpoint.read(FORMAT_1);
    CaseFile file = CaseFile.read(FORMAT_1.resolveSibling("case.toml"), List.of());
    List<Step> rest = new ArrayList<>();
    FlowSolution resumed = flows.solver(file).resume(checkpoint, (step, d, f) -> rest.add(step));

    assertThat(checkpoint.position()).isEqualTo(new Checkpoint.Position(0, 3, 0));
    assertThat(rest.get(0).number()).isEqualTo(4);
    assertThat(resumed.outcome().converged()).isTrue();
    assertThat(lift(resumed)).isCloseTo(lift(flows.solver(file).solve(TO_THE_END)), within(1e-7));
  }

  @Test
  void anyDamageIsRefused() throws IOException {
    byte[] good = Files.readAllBytes(FORMAT_1);
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int at = trial < 60 ? trial : random.nextInt(good.length);
      byte[] bad = Arrays.copyOf(good, trial % 3 == 0 ? at : good.length + trial % 3 - 1);
      if (bad.length == good.length) {
        bad[at] ^= (byte) (1 << random.nextInt(8));
      }
      Path file = Files.write(folder.resolve("bad.bin"), bad);
      assertThatThrownBy(() -> Checkpoint.read(file))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("bad.bin", "damaged");
    }
  }

  @Test
  void aWriteReplacesTheLastCheckpointAndNoOtherFile() throws IOException {
    Path file = Files.copy(FORMAT_1, folder.resolve(Checkpoint.FILE));
    Path last = Files.createLink(folder.resolve(Checkpoint.FILE + ".part"), file);
    FlowSolver solver = flows.solver(EULER, "solver.max_steps=0");
    solver.solve(TO_THE_END);
    solver.checkpoint().write(file);

    assertThat(Checkpoint.read(file).position().step()).isZero();
    assertThat(last).as("not written in place").hasSameBinaryContentAs(FORMAT_1);
  }

  @Test
  void anotherThreadCancelsASolve() {
    FlowSolver solver = flows.solver(EULER);
    FlowSolution solution =
        solver.solve(
            (step, density, forces) -> {
              if (step.number() == 2) {
                CompletableFuture.runAsync(solver::cancel).join();
              }
              return true;
            });
    assertThat(solution.outcome().reason()).isEqualTo(Outcome.Reason.INTERRUPTED);
    assertThat(solution.outcome().steps()).isEqualTo(2);
  }

  private Checkpoint throughAFile(Checkpoint checkpoint) throws IOException {
    checkpoint.write(folder.resolve(Checkpoint.FILE));
    return Checkpoint.read(folder.resolve(Checkpoint.FILE));
  }
}
