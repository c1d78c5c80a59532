package dev.burnish.benchmarks.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burnish.benchmarks.Invocation;
import dev.burnish.benchmarks.report.Report;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HardTest {
  private static final String BASELINE = "baseline solver.smoother.type=none\n";
  private static final String RUN =
      "tiny benchmarks/airfoil.toml flow.equations=euler flow.mach=0.5 mesh.fineness=0.2\n";

  @TempDir Path folder;

  @Test
  void theSuiteHasItsRunsAndABaselineWithNoSmoother() throws IOException {
    HardSuite suite = HardSuite.read(new HardCommand().list);
    assertThat(suite.runs()).hasSizeGreaterThanOrEqualTo(16);
    assertThat(suite.baseline()).contains("solver.smoother.type=none");
  }

  @Test
  void aSearchChangesOneVariantAndReplacesNoKeptRun() throws IOException {
    Files.writeString(folder.resolve("list.txt"), BASELINE + RUN);
    Invocation whole = hard();
    Invocation search = hard("--variant=baseline", "--set=max_steps=1");

    assertThat(whole.status()).as(whole.output()).isZero();
    assertThat(whole.output()).contains("Geometric mean");
    assertThat(search.status()).isZero();
    assertThat(search.output()).contains("default: 1 of 1", "baseline: 0 of 1", "step-limit");
    assertThat(whole.output()).endsWith(hard("--reuse").output()).endsWith(hard("--draw").output());
    assertThat(hard("--variant=default", "--set=max_steps=1").status()).isEqualTo(1);
  }

  @Test
  void gmshMakesAMeshBesideTheResults() throws IOException {
    assumeTrue(
        "true".equals(System.getenv("CI"))
            || Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(place -> new File(place, "gmsh").canExecute()),
        "Gmsh is not installed");
    Files.writeString(
        folder.resolve("list.txt"), BASELINE + "flap benchmarks/two-elements/case.toml");

    assertThat(hard("--variant=baseline", "--set=max_steps=0").output())
        .contains("baseline: 0 of 1");
    assertThat(folder.resolve("flap/mesh.msh")).exists();
  }

  @Test
  void meansAreOfTheRunsThatBothConverge() {
    List<Pair> pairs =
        List.of(
            new Pair("a", solve(true, 100, 2), solve(true, 200, 2)),
            new Pair("b", solve(true, 100, 1), solve(true, 800, 9)),
            new Pair("c", solve(true, 100, 1), solve(false, 9000, 90)));
    Report report = new SmoothingGain(pairs).report(List.of());

    assertThat(report.passed()).isTrue();
    assertThat(report.toString().replaceAll(" +", " "))
        .containsSubsequence("| Geometric mean | | | 4.00× | 3.00× |", "Not converged", "`c`");
  }

  @ParameterizedTest
  @ValueSource(strings = {"alone", "a case stray", "../up case", "tiny case"})
  void aBadLineIsNamed(String line) throws IOException {
    Path list = Files.writeString(folder.resolve("list.txt"), BASELINE + RUN + line);
    assertThatThrownBy(() -> HardSuite.read(list)).hasMessageContaining("list.txt:3: ");
  }

  private Invocation hard(String... flags) {
    Stream<String> usual =
        Stream.of(
            "hard", "--list=" + folder.resolve("list.txt"), "--results=" + folder, "--warm-up=0");
    return Invocation.of(Stream.concat(usual, Stream.of(flags)).toArray(String[]::new));
  }

  private static Optional<TimedSolve> solve(boolean converged, int vectors, double seconds) {
    return Optional.of(
        new TimedSolve(converged, "stalled", 10, vectors, seconds, 0.2, "a machine"));
  }
}
