package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.burnish.app.terminal.ErrorDigits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccuracyTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTheCase() throws IOException {
    Files.writeString(
        folder.resolve("case.toml"),
        """
        mesh = { airfoil = "naca0012", fineness = 0.2 }
        flow = { equations = "euler", mach = 0.4, target_cl = 0.5 }
        accuracy = { estimate = true }
        """);
  }

  @Test
  void endsWithItsBestAnswerAndGoesOnAfterAKill() throws IOException {
    String[] tight = {"--set=accuracy.cd=1e-7", "--set=accuracy.max_vertices=1400"};
    Invocation first = Invocation.inFolder(folder, "run", "out", tight);
    assertThat(first.status()).isEqualTo(3);
    assertThat(first.out()).contains("accuracy.max_vertices allows", "not of the turbulence");
    JsonNode summary = Invocation.summary(folder, "out");
    double cd = summary.get("cd").asDouble();
    assertThat(summary.get("accuracy_met").asBoolean()).isFalse();
    assertThat(summary.get("vertices").asInt()).isBetween(900, 1400);
    assertThat(summary.get("cd_error").asDouble())
        .isBetween(Math.abs(cd), summary.at("/meshes/0/cd_error").asDouble());
    assertThat(summary.get("alpha_error").asDouble()).isPositive();
    assertThat(folder.resolve("out/report.html")).content().contains("Error of the mesh", " ± ");
    assertThat(folder.resolve("out/earlier-1")).doesNotExist();

    // As a kill leaves it, before the last mesh's first checkpoint.
    Files.delete(folder.resolve("out/summary.json"));
    Files.delete(folder.resolve("out/checkpoint.bin"));
    assertThat(Invocation.inFolder(folder, "run", "out", tight).out())
        .contains("going on with mesh")
        .doesNotContain("Mesh 1,");
    assertThat(Invocation.summary(folder, "out").get("meshes")).isEqualTo(summary.get("meshes"));
    assertThat(
            Invocation.inFolder(folder, "run", "out", "--restart", "--set=accuracy.cd=0.1")
                .status())
        .isZero();
    assertThat(Invocation.summary(folder, "out").get("vertices"))
        .isEqualTo(summary.get("vertices"));

    Invocation.inFolder(
        folder,
        "run",
        "again",
        "--set=accuracy=false",
        "--set=mesh=" + folder.resolve("out/refined.su2"),
        "--set=boundaries={airfoil='wall', farfield='farfield'}");
    assertThat(Invocation.summary(folder, "again").get("cd").asDouble())
        .isCloseTo(cd, within(1e-7));
  }

  @Test
  void aFlowThatHasNotConvergedGetsNoBar() throws IOException {
    assertThat(Invocation.inFolder(folder, "run", "out", "--set=solver.max_steps=1").status())
        .isEqualTo(3);
    assertThat(Invocation.summary(folder, "out").has("cd_error")).isFalse();
  }

  @Test
  void polarsAndGradientsHaveBars() throws IOException {
    assertThat(Invocation.inFolder(folder, "polar", "polar", "--alpha=2").status()).isZero();
    assertThat(folder.resolve("polar/polar.csv")).content().contains(",cl_error,cd_error,");
    assertThat(Invocation.inFolder(folder, "gradient", "gradient", "--of=cd").status()).isZero();
    assertThat(Invocation.summary(folder, "gradient").get("cd_error").asDouble()).isPositive();
  }

  @Test
  void aComparisonSaysThatItHasNoBars() {
    assertThat(Invocation.inFolder(folder, "compare", "out", "--presets=default").out())
        .contains("compare gives no error bars");
  }

  @Test
  void showsOnlyTheDigitsThatABarSupports() {
    assertThat(ErrorDigits.both(0.0122345, 4.2e-4, 7)).isEqualTo("0.0122 ± 0.0005");
    assertThat(ErrorDigits.both(0.0122345, 1.31e-4, 7)).isEqualTo("0.01223 ± 0.00014");
    assertThat(ErrorDigits.both(0.5, 1e-12, 6)).isEqualTo("0.500000 ± 0.000001");
    assertThat(ErrorDigits.both(0.5, 0, 6)).isEqualTo("0.500000");
  }
}
