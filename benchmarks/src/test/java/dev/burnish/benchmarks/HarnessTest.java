package dev.burnish.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burnish.flow.FlowCase;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Kernels;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarnessTest {
  private static final String SMALL_RUN = "naca0012_euler_M0.85_a1_q0.35";

  private final StringWriter output = new StringWriter();

  @Test
  void theSweepHasEnoughDistinctRuns() throws IOException {
    assertThat(SweepRun.all().stream().map(SweepRun::name))
        .hasSizeGreaterThanOrEqualTo(150)
        .doesNotHaveDuplicates();
  }

  @Test
  void aRunThatFailsIsAMissWithItsCause() {
    assertThat(run("sweep", "--only", SMALL_RUN, "--set", "max_steps=1")).isEqualTo(Main.MISSED);
    assertThat(output.toString()).contains("MISSED", "step-limit", "limited by");
  }

  @Test
  void theManualTakesNoPartialOrTunedTable() {
    assertThat(run("sweep", "--docs", "--only", SMALL_RUN)).isEqualTo(Main.BAD_INPUT);
    assertThat(run("verify", "--docs", "--set", "max_steps=1")).isEqualTo(Main.BAD_INPUT);
  }

  @Test
  void aMissingMeasurementMeetsNoTarget() {
    Targets targets = new Targets();
    targets.withinPercent("Cf", new Curve(new double[] {0, 1}, new double[] {1, 1}).at(2), 1, 1);
    assertThat(targets.report().met()).isFalse();
  }

  @Test
  void onlyTheMarkedPartOfAPageIsRewritten(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("page.md");
    Files.writeString(file, "above\n<!-- begin a -->old<!-- end a -->\nbelow");
    DocsPage page = new DocsPage(file);
    page.rewrite("a", "new");
    assertThat(file).hasContent("above\n<!-- begin a -->\n\nnew\n\n<!-- end a -->\nbelow");
    assertThatThrownBy(() -> page.rewrite("b", "new")).isInstanceOf(BadInputException.class);
  }

  @Test
  void aKeptSolutionReturnsUnderItsOwnLabelOnly(@TempDir Path folder) throws IOException {
    FlowCase flow = new SweepRun("naca0012", "euler", "0.5", "2", "-", "q0.35").load();
    Solution solution = Solution.of(flow, new Solver(Kernels.best(), 1, List.of("max_steps=1")));
    Path path = folder.resolve("kept");
    new SolutionFile(path, "one").write(solution);
    Solution read = new SolutionFile(path, "one").read(flow).orElseThrow();
    assertThat(read.run()).isEqualTo(solution.run());
    assertThat(read.surface()).isEqualTo(solution.surface());
    assertThat(read.fields()).usingRecursiveComparison().isEqualTo(solution.fields());
    assertThat(new SolutionFile(path, "other").read(flow)).isEmpty();
  }

  private int run(String... arguments) {
    PrintWriter writer = new PrintWriter(output, true);
    return Main.commandLine().setOut(writer).setErr(writer).execute(arguments);
  }
}
