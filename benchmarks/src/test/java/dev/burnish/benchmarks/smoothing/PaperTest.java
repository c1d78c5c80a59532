package dev.burnish.benchmarks.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burnish.benchmarks.Invocation;
import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.benchmarks.harness.Experiment;
import dev.burnish.benchmarks.harness.KeptRun;
import dev.burnish.benchmarks.harness.KeptRun.Work;
import dev.burnish.benchmarks.harness.Launcher;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class PaperTest {
  @TempDir Path folder;

  @Test
  void workEndsAtTheOrdersAskedForAndWithItsTimeStep() throws IOException {
    keep("rotor/paper", "converged", solve(1, 10, 10, 7) + solve(2, 4, 5, 3));
    KeptRun run = KeptRun.in(folder.resolve("rotor/paper")).orElseThrow();
    assertThat(run.work(1, 7.5)).contains(new Work(8, 56, 8, true));
    assertThat(run.work(2, 8)).contains(new Work(4, 12, 5, true));
    assertThat(run.work(3, 8)).isEmpty();
  }

  @Test
  void onlyRunsThatBothConvergeHaveARatio() throws IOException {
    keep("wing-body/paper", "converged", solve(0, 8, 8, 10));
    keep("wing-body/paper-unsmoothed", "stalled", solve(0, 8, 2, 20));
    keep("rotor/paper", "converged", solve(1, 4, 8, 7) + solve(2, 3, 8, 3));
    keep("rotor/paper-unsmoothed", "converged", solve(1, 8, 8, 7));

    assertThat(Invocation.of("paper", "--draw", "--results=" + folder).output())
        .contains("| Wing-body, `paper` | 8 / 160, to 2.0 orders | 8 / 80 | |")
        .contains("| Rotor, `paper` | 8 / 56 | 4 / 28 | 2.00 |")
        .contains("| Rotor, `default` | not run | not run | |");
  }

  @Test
  void aRowThatLacksARunStaysAsThePageHasIt() throws IOException {
    KeptRun run = KeptRun.in(keep("run", "converged", solve(1, 4, 8, 7))).orElseThrow();
    Path page =
        Files.writeString(
            folder.resolve("page.md"),
            "| Rotor, `paper`  | a | b | c |\n| Rotor, `default` | d | e | f |");
    Map<String, KeptRun> runs =
        Map.of("rotor/paper", run, "rotor/default", run, "rotor/default-unsmoothed", run);

    assertThat(
            new PaperTables(runs, new DocsPage(page), true)
                .smoothing()
                .toString()
                .replaceAll(" +", " "))
        .contains(
            "| Rotor, `paper` | a | b | c |", "| Rotor, `default` | 4 / 28 | 4 / 28 | 1.00 |");
    assertThat(PaperFigures.of(runs)).isEmpty();
  }

  @Test
  void laterKeysWinAndOnlyGeneratedMeshesTakeAFineness() throws IOException {
    List<Experiment> listed = list("a/wing.toml x=1 y=1\n  rk y=2\nrae2822\n  paper\n");
    PaperCommand command = new PaperCommand();
    new CommandLine(command)
        .parseArgs("--fineness=0.5", "--set=preset=default", "--set=time.steps=2");
    assertThat(listed).map(Experiment::name).containsExactly("wing/rk", "rae2822/paper");
    assertThat(listed.get(0).keys()).containsExactly("solver.preset=rk", "x=1", "y=2");
    assertThat(command.adjusted(listed.get(0)).keys()).contains("mesh.fineness=0.5");
    assertThat(command.adjusted(listed.get(1)).keys())
        .containsExactly("solver.preset=default", "time.steps=2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"  paper", "a\n  paper stray", "a\n  ../up", "a\n  rk\n  rk"})
  void badListIsRefused(String text) {
    assertThatThrownBy(() -> list(text)).isInstanceOf(BadInputException.class);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it runs no shell scripts")
  void runThatIsRefusedLeavesTheKeptOne() throws IOException {
    Path kept = keep("wing/rk", "converged", solve(0, 2, 8, 0));
    Path program = Files.writeString(folder.resolve("refuse"), "#!/bin/sh\necho error: $3; exit 2");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    Experiment experiment = list("wing.toml\n  rk").get(0);

    assertThatThrownBy(() -> new Launcher(List.of(), program, List.of()).run(experiment, kept))
        .hasMessageStartingWith("--set=solver.preset=rk; see ");
    assertThat(KeptRun.in(kept)).isPresent();
  }

  @Test
  void ordersCountFromTheSolversReferenceAndNotFromALargerStart() throws IOException {
    Path run = keep("rotor/paper", "converged", solve(1, 10, 10, 7));
    Files.writeString(
        run.resolve("summary.json"), "{\"status\": \"converged\", \"reference_residual\": 0.25}");
    assertThat(KeptRun.in(run).flatMap(kept -> kept.work(1, 8)).map(Work::steps)).contains(9);
  }

  /** Returns history rows in which each step takes a second, and the same share of the orders. */
  private static String solve(int timeStep, int steps, double orders, int vectors) {
    StringBuilder rows = new StringBuilder();
    for (int step = 0; step <= steps; step++) {
      double residual = Math.pow(10, -orders * step / steps);
      rows.append("\n" + timeStep + "," + step + "," + step + "," + residual);
      rows.append(step == 0 ? ",0,1,0" : ",10,1," + vectors).append(",0.5,0.01");
    }
    return rows.toString();
  }

  private Path keep(String name, String status, String rows) throws IOException {
    Path run = Files.createDirectories(folder.resolve(name));
    Files.writeString(
        run.resolve("history.csv"),
        "time_step,step,seconds,residual,cfl,accepted,krylov_vectors,cl,ct" + rows);
    Files.writeString(run.resolve("summary.json"), "{\"status\": \"" + status + "\"}");
    return run;
  }

  private List<Experiment> list(String text) throws IOException {
    return Experiment.read(Files.writeString(folder.resolve("list.txt"), text));
  }
}
