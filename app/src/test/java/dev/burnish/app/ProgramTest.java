package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real program, in a process of its own and on the module path. */
class ProgramTest {
  private static final String CASE =
      """
      mesh = { airfoil = "naca2412", fineness = 0.25 }
      flow = { mach = 0.5, alpha = 2, reynolds = 1e6 }
      reference.moment_center = [0.25, 0, 0]
      """;

  @TempDir Path folder;

  @Test
  void convergesAndWritesTheSameBitsTwice() throws Exception {
    Invocation first = finish(start(List.of(), "--threads=2"));
    assertThat(first.status()).as(first.err()).isZero();
    assertThat(first.out()).contains("Converged");
    Path results = folder.resolve("small wing.out");
    JsonNode summary = summary(results);
    checkSummary(summary);
    checkHistory(Files.readAllLines(results.resolve("history.csv")), summary);
    checkSurface(Files.readAllLines(results.resolve("surface.csv")));

    assertThat(finish(start(List.of(), "--threads=2", "--out=again")).status()).isZero();
    for (String name : List.of("surface.csv", "surface.vtu", "flow.vtu")) {
      assertThat(folder.resolve("again").resolve(name))
          .hasSameBinaryContentAs(results.resolve(name));
    }
    assertThat(summary(folder.resolve("again")).get("cd")).isEqualTo(summary.get("cd"));
  }

  /**
   * Each call waits for the JIT, so that the garbage does not depend on the machine's speed. Until
   * it is compiled any vector code boxes, so here that comes early.
   */
  @Test
  void vectorKernelsBoxNothingUnderTheLaunchersFlags() throws Exception {
    List<String> jvmFlags =
        List.of(
            "@" + Path.of("../dist/jvm.options").toAbsolutePath(),
            "-Xbatch",
            "-XX:CompileCommand=CompileThresholdScaling,dev.burnish.linalg.Vector*::*,0.01",
            "-XX:CompileCommand=CompileThresholdScaling,*VectorGradients::*,0.01",
            "-Xlog:gc:file=collections");
    Invocation run = finish(start(jvmFlags, "--set=mesh.fineness=0.5", "--threads=1"));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(summary(folder.resolve("small wing.out")).get("kernels").asText())
        .isEqualTo("vector");
    assertThat(Files.readAllLines(folder.resolve("collections")))
        .filteredOn(line -> line.contains("Pause Young"))
        .hasSizeBetween(1, 10);
  }

  @Test
  void stepLimitEndsWithStatusThreeAndSaysWhere() throws Exception {
    Invocation run =
        finish(start(List.of(), "--set=solver.max_steps=1", "--kernels=scalar", "--out=out"));
    assertThat(run.status()).as(run.err()).isEqualTo(3);
    assertThat(run.out()).contains("equation at (", "the boundary \"", "limited by");
    JsonNode summary = summary(folder.resolve("out"));
    assertThat(summary.get("status").asText()).isEqualTo("step-limit");
    assertThat(summary.get("kernels").asText()).isEqualTo("scalar");
  }

  @Test
  void badInputEndsWithStatusTwoAndWritesNothing() throws Exception {
    Invocation run = finish(start(List.of(), "--set=flow.mahc=0.5", "--out=out"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("did you mean \"mach\"?").doesNotContain("\tat ");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "only it has /dev/full")
  void outputThatCannotBeWrittenIsAnError() throws Exception {
    Invocation check =
        finish(builder("check", List.of(), "--json").redirectOutput(new File("/dev/full")).start());
    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains("standard output cannot be written");
  }

  @Test
  void lackOfMemoryIsSaidPlainly() throws Exception {
    Invocation run = finish(start(List.of("-Xmx24m"), "--set=mesh.fineness=2"));
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains("out of memory").doesNotContain("\tat ");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it has no SIGTERM")
  void signalEndsWithTheResultsWritten() throws Exception {
    Process process = start(List.of(), "--set=solver.preset=rk", "--out=out");
    BufferedReader lines = process.inputReader();
    assertThat(lines.lines().anyMatch(line -> line.startsWith("    0 "))).isTrue();
    process.toHandle().destroy();
    assertThat(lines.lines()).anyMatch(line -> line.contains("interrupted"));
    assertThat(process.waitFor()).isEqualTo(3);
    assertThat(summary(folder.resolve("out")).get("status").asText()).isEqualTo("interrupted");
    assertThat(folder.resolve("out/flow.vtu")).isNotEmptyFile();
    assertThat(folder.resolve("out/checkpoint.bin")).isNotEmptyFile();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it has no SIGTERM")
  void signalEndsAWholeComparison() throws Exception {
    Process process = start("compare", List.of(), "--presets=rk,paper", "--out=out");
    BufferedReader lines = process.inputReader();
    assertThat(lines.lines().anyMatch(line -> line.startsWith("    0 "))).isTrue();
    process.toHandle().destroy();
    assertThat(lines.lines()).anyMatch(line -> line.matches("paper +not-run"));
    assertThat(process.waitFor()).isEqualTo(3);
    assertThat(folder.resolve("out/compare.csv"))
        .content()
        .contains("\nrk,interrupted,", "\npaper,not-run,,,,,,,\n");
    assertThat(folder.resolve("out/paper")).isEmptyDirectory();
  }

  private static void checkSummary(JsonNode summary) {
    assertThat(summary.get("format").asInt()).isEqualTo(1);
    assertThat(summary.get("status").asText()).isEqualTo("converged");
    assertThat(summary.get("kernels").asText()).isEqualTo("vector");
    assertThat(summary.get("threads").asInt()).isEqualTo(2);
    assertThat(summary.get("ranks").asInt()).isEqualTo(1);
    assertThat(summary.get("vertices").asInt()).isGreaterThan(500);
    assertThat(summary.get("seconds").asDouble()).isPositive();
    assertThat(summary.get("alpha").asDouble()).isEqualTo(2);
    assertThat(summary.get("residual_drop").asDouble()).isGreaterThanOrEqualTo(10);
    assertThat(summary.at("/stack/smoother/type").asText()).isEqualTo("adaptive");
    assertThat(summary.at("/smoother/kept").asInt())
        .isBetween(1, summary.at("/smoother/runs").asInt());
    assertThat(summary.at("/smoother/time_share").asDouble()).isStrictlyBetween(0.0, 1.0);
    // Thin-airfoil theory with Prandtl-Glauert gives cl 0.52 and cm -0.06.
    assertThat(summary.get("cl").asDouble()).isBetween(0.35, 0.6);
    assertThat(summary.get("cm").asDouble()).isBetween(-0.08, -0.02);
    assertThat(summary.get("cd_pressure").asDouble() + summary.get("cd_viscous").asDouble())
        .isCloseTo(summary.get("cd").asDouble(), within(1e-15));
  }

  private static void checkHistory(List<String> rows, JsonNode summary) {
    assertThat(rows.get(0))
        .isEqualTo(
            "time_step,step,seconds,residual,residual_density,cfl,step_length,accepted,"
                + "krylov_vectors,cl,cd,cm");
    assertThat(rows).hasSize(summary.get("newton_steps").asInt() + 2);
    assertThat(column(rows, 8).stream().mapToInt(Double::intValue).sum())
        .isEqualTo(summary.get("krylov_vectors").asInt());
    assertThat(column(rows, 3)).first().isEqualTo(summary.get("reference_residual").asDouble());
    assertThat(column(rows, 9)).last().isEqualTo(summary.get("cl").asDouble());
  }

  private static void checkSurface(List<String> rows) {
    assertThat(rows.get(0)).isEqualTo("boundary,x,y,z,cp,cf_x,cf_y,cf_z,y_plus");
    assertThat(rows.subList(1, rows.size())).allMatch(row -> row.startsWith("airfoil,"));
    assertThat(column(rows, 1)).allMatch(x -> x > -0.01 && x < 1.01);
    assertThat(column(rows, 4)).anyMatch(cp -> cp > 0.8).anyMatch(cp -> cp < -0.5);
    assertThat(column(rows, 5).stream().mapToDouble(Double::doubleValue).sum()).isPositive();
  }

  private static List<Double> column(List<String> rows, int index) {
    return rows.stream().skip(1).map(row -> Double.valueOf(row.split(",")[index])).toList();
  }

  private static JsonNode summary(Path results) throws IOException {
    return new ObjectMapper().readTree(results.resolve("summary.json").toFile());
  }

  private Process start(List<String> jvmFlags, String... flags) throws IOException {
    return start("run", jvmFlags, flags);
  }

  private Process start(String verb, List<String> jvmFlags, String... flags) throws IOException {
    return builder(verb, jvmFlags, flags).start();
  }

  private ProcessBuilder builder(String verb, List<String> jvmFlags, String... flags)
      throws IOException {
    Files.writeString(folder.resolve("small wing.toml"), CASE);
    String modulePath =
        Path.of("target/classes").toAbsolutePath()
            + File.pathSeparator
            + Files.readString(Path.of("target/module-path"));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmFlags);
    command.addAll(List.of("--add-modules=jdk.incubator.vector", "--module-path", modulePath));
    command.addAll(List.of("-m", "dev.burnish.app/dev.burnish.app.Main", verb, "small wing.toml"));
    command.addAll(List.of(flags));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectError(folder.resolve("errors").toFile());
  }

  private Invocation finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Invocation(process.waitFor(), out, Files.readString(folder.resolve("errors")));
  }
}
