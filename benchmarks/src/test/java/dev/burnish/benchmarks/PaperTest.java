package dev.burnish.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burnish.benchmarks.KeptRun.Work;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaperTest {
  @TempDir Path folder;

  @Test
  void workEndsAtTheOrdersAskedForAndWithItsTimeStep() throws IOException {
    keep("rotor/paper", "converged", 0, solve(1, 10, 10, 7) + solve(2, 4, 5, 3));
    KeptRun run = KeptRun.in(folder.resolve("rotor/paper")).orElseThrow();
    assertThat(run.work(1, 7.5)).contains(new Work(8, 56, 8, 8, "converged"));
    assertThat(run.work(2, 8)).contains(new Work(4, 12, 4, 5, "converged"));
    assertThat(run.work(3, 8)).isEmpty();
    assertThat(run.smoothingShare()).isEqualTo("30%");
  }

  @ParameterizedTest
  @CsvSource({
    "converged, 9, converged, 9, 20, met",
    "converged, 9, converged, 9, 19, MISSED",
    "converged, 9, stalled,   2,  5, met",
    "stalled,   2, stalled,   2, 50, MISSED",
    "converged, 9, interrupted, 2, 50, not run"
  })
  void smoothingMustHalveTheVectorsOrConvergeAlone(
      String status, int orders, String otherStatus, int otherOrders, int vectors, String verdict)
      throws IOException {
    keep("wing-body/paper", status, 0, solve(0, 9, orders, 10));
    keep("wing-body/paper-unsmoothed", otherStatus, 0, solve(0, 9, otherOrders, vectors));
    assertThat(verdict("wing-body: vectors")).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({"6, 51, met", "6, 50, MISSED", "5, 500, MISSED"})
  void multigridMustTakeUnderAFifthOfTheCycles(int orders, int rkCycles, String verdict)
      throws IOException {
    keep("rae2822/multigrid", "converged", 0, solve(0, 10, orders, 0));
    keep("rae2822/rk", "step-limit", 0, solve(0, rkCycles, 3, 0));
    assertThat(verdict("rae2822: cycles")).isEqualTo(verdict);
  }

  @Test
  void forcesAreJudgedOnceEveryPresetHasRun() throws IOException {
    for (String run : List.of("default", "paper", "paper-unsmoothed", "paper-multigrid")) {
      keep("rae2822/" + run, "converged", 0.7, solve(0, 9, 10, 5));
    }
    assertThat(verdict("rae2822: largest")).isEqualTo("not run");
    keep("rae2822/switching", "converged", 0.7 + 9e-8, solve(0, 9, 10, 5));
    assertThat(verdict("rae2822: largest")).isEqualTo("met");
    keep("rae2822/switching", "converged", 0.7 + 2e-7, solve(0, 9, 10, 5));
    assertThat(verdict("rae2822: largest")).isEqualTo("MISSED");
  }

  @Test
  void drawsWhatIsKeptIntoEveryPartOfThePage() throws IOException {
    keep("rotor/paper", "converged", 0, solve(1, 4, 8, 7) + solve(2, 3, 8, 3) + solve(3, 2, 8, 3));
    StringWriter output = new StringWriter();
    int status =
        Main.commandLine()
            .setOut(new PrintWriter(output, true))
            .execute("paper", "--draw", "--results=" + folder);

    assertThat(status).isEqualTo(Main.MISSED);
    assertThat(output.toString().replaceAll(" +", " "))
        .contains("| rotor, step 3 | `paper` | 2 | 6 | 2.0 | 8.0 | converged | 30% | 5 / 91 |")
        .contains("| wing-body | `paper` | | | | | not run |", "Not run: `paper-unsmoothed`.")
        .contains("plots/paper-rotor-details.svg")
        .doesNotContain("plots/paper-wing-body");
    assertThat(output.toString().lines().filter(line -> line.startsWith("## ")))
        .containsExactlyElementsOf(
            Files.readAllLines(DocsPage.PAPER.file()).stream()
                .filter(line -> line.startsWith("<!-- begin "))
                .map(line -> line.replace("<!-- begin", "##").replace(" -->", ""))
                .toList());
  }

  @Test
  void laterKeysWinAndOnlyGeneratedMeshesTakeAFineness() throws IOException {
    List<Experiment> listed = list("a/wing.toml x=1 y=1\n  rk y=2\nrae2822\n  paper\n");
    PaperCommand command = new PaperCommand();
    command.fineness = 0.5;
    command.settings = List.of("preset=default", "time.steps=2");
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
    Path kept = keep("wing/rk", "converged", 0.7, solve(0, 2, 8, 0));
    Path program = Files.writeString(folder.resolve("refuse"), "#!/bin/sh\necho error: $3; exit 2");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    Experiment experiment = list("wing.toml\n  rk").get(0);

    assertThatThrownBy(() -> new Launcher(List.of(), program, List.of()).run(experiment, kept))
        .hasMessageStartingWith("--set=solver.preset=rk; see ");
    assertThat(KeptRun.in(kept)).isPresent();
  }

  @Test
  void ordersCountFromTheSolversReferenceAndNotFromALargerStart() throws IOException {
    Path run = keep("rotor/paper", "converged", 0, solve(1, 10, 10, 7));
    Files.writeString(
        run.resolve("summary.json"), "{\"status\": \"converged\", \"reference_residual\": 0.25}");
    assertThat(KeptRun.in(run).flatMap(kept -> kept.work(1, 8)).map(Work::steps)).contains(9L);
  }

  @Test
  void thinnedCurveKeepsItsEndsAndPeaks() {
    double[] x = IntStream.range(0, 10_000).asDoubleStream().toArray();
    Curve thin = Curve.of(x, at -> at == 4321 ? 7 : 0).thinned(100);
    assertThat(thin.x()).hasSizeLessThan(110).startsWith(0).endsWith(9999);
    assertThat(thin.y()).contains(7);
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

  private Path keep(String name, String status, double lift, String rows) throws IOException {
    Path run = Files.createDirectories(folder.resolve(name));
    Files.writeString(
        run.resolve("history.csv"),
        "time_step,step,seconds,residual,cfl,accepted,krylov_vectors,cl,ct" + rows);
    Files.writeString(
        run.resolve("summary.json"),
        """
        {"status": "%s", "cl": %s, "cd": 0.01, "seconds_by_component":
          {"smoother": 1, "smoother.preconditioner": 2, "linear.preconditioner.smoother": 7}}
        """
            .formatted(status, lift));
    return run;
  }

  private List<Experiment> list(String text) throws IOException {
    return Experiment.read(Files.writeString(folder.resolve("list.txt"), text));
  }

  private String verdict(String quantity) throws IOException {
    KeptRuns runs = new KeptRuns(Experiment.read(new PaperCommand().list), folder);
    String table = PaperTargets.report(runs, true).toString();
    String row = table.lines().filter(line -> line.contains(quantity)).findFirst().orElseThrow();
    return row.split("\\|", -1)[4].strip();
  }
}
