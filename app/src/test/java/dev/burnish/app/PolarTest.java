package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.app.results.Range;
import dev.burnish.app.terminal.Digits;
import dev.burnish.mesh.Shape;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The polar command. */
class PolarTest {
  @TempDir Path out;

  private Invocation polar(String flags) {
    List<Object> arguments = new ArrayList<>(List.of("polar", "naca2412", "--out", out));
    arguments.addAll(List.of("--set=mesh.fineness=0.2", "--set=flow.equations=euler"));
    arguments.addAll(List.of(flags.split(" ", -1)));
    return Invocation.of(arguments.toArray());
  }

  private List<String> column(String name) throws IOException {
    List<String> lines = Files.readAllLines(out.resolve("polar.csv"));
    int at = List.of(lines.get(0).split(",", -1)).indexOf(name);
    return lines.stream().skip(1).map(line -> line.split(",", -1)[at]).toList();
  }

  private double[] numbers(String name) throws IOException {
    return column(name).stream().mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void aSweepGivesTheForcesOfRunsOfTheirOwnInFewerSteps() throws IOException {
    Invocation sweep = polar("--mach 0.3,0.4 --alpha -2:2:2");
    assertThat(sweep.status()).as(sweep.err()).isZero();
    assertThat(numbers("alpha")).containsExactly(-2, 0, 2, -2, 0, 2);
    assertThat(out.resolve("mach_0.4_alpha_-2/report.html")).exists();
    double[] lifts = numbers("cl");
    double[] steps = numbers("newton_steps");
    String slope = Digits.fixed((lifts[5] - lifts[3]) / 4, 4);
    assertThat(sweep.out()).containsIgnoringWhitespaces("Mach 0.4: Lift slope: " + slope);
    assertThat(out.resolve("report.html")).content().contains(slope, "did not reach the maximum");

    assertThat(polar("--mach 0.4 --alpha -2").out()).containsIgnoringWhitespaces("earlier-1");
    assertThat(column("folder")).containsExactly("alpha_-2");
    assertThat(numbers("cl")[0]).isCloseTo(lifts[3], within(1e-7));
    assertThat(numbers("newton_steps")[0]).isGreaterThan(steps[3]);
  }

  @Test
  void aSweepOfSideslipGivesTheLateralForces() throws IOException {
    Path file = Channel.write(out.resolve("cube"), Shape.HEXAHEDRON, 3, "wall");
    String[] flags = {"--sideslip=-4:4:4", "--set=boundaries.ymin=farfield", "--overwrite"};
    Channel.run("polar", file, out, flags);
    Invocation sweep =
        Invocation.of("polar", file, "--out", out, "--threads=1", flags[0], flags[1], flags[2]);

    assertThat(sweep.status()).as(sweep.err()).isZero();
    assertThat(sweep.out()).containsSubsequence("side", "roll", "yaw", "sideslip_0", "sideslip_4");
    assertThat(Files.readAllLines(out.resolve("polar.csv")).get(0))
        .endsWith(",seconds,folder,sideslip,c_side,c_roll,c_yaw,warnings");
    assertThat(numbers("sideslip")).containsExactly(-4, 0, 4);
    double[] side = numbers("c_side");
    double[] drag = numbers("cd");
    assertThat(side[0]).isNotCloseTo(0, within(1e-4)).isCloseTo(-side[2], within(1e-6));
    assertThat(drag[0]).isCloseTo(drag[2], within(1e-6));
    assertThat(out.resolve("sideslip_-4/summary.json"))
        .content()
        .contains("from sideslip_4, sideslip_0", "\"c_yaw\": " + column("c_yaw").get(0));
    assertThat(out.resolve("report.html")).content().contains("yaw against sideslip");
  }

  @Test
  void aFailedPointLosesNoOther() throws IOException {
    Invocation sweep = polar("--mach 0.3 --cl 0.2,-40,0.4 --set=solver.max_steps=30");

    assertThat(sweep.status()).as(sweep.err()).isEqualTo(3);
    assertThat(sweep.out())
        .containsIgnoringWhitespaces("failed from another flow", "2 of 3 points converged")
        .containsIgnoringWhitespaces("Greatest lift: 0.400");
    assertThat(numbers("cl")[2]).isCloseTo(0.4, within(1e-6));
  }

  @Test
  void anUnfinishedSweepGoesOnWithoutSolvingAnythingTwice() throws IOException {
    polar("--mach 0.3 --alpha 0,1");
    String history = Files.readString(out.resolve("alpha_1/history.csv"));
    Path table = out.resolve("polar.csv");
    Files.writeString(table, Files.readString(table) + "2.0,,,,not-run,0.3,,,,,,,,alpha_2\n");

    assertThat(polar("--mach 0.3 --alpha 0:2").out()).containsIgnoringWhitespaces("resuming");

    assertThat(column("status")).containsExactly("converged", "converged", "converged");
    assertThat(out.resolve("alpha_1/history.csv")).hasContent(history);
    assertThat(out.resolve("alpha_2/summary.json")).content().contains("from alpha_0, alpha_1");
  }

  @Test
  void aPointThatResumesFromAnEarlierReleaseSaysWhatChanged() throws IOException {
    Path point = Files.createDirectory(out.resolve("alpha_2"));
    Files.copy(
        Path.of("../flow/src/test/resources/format-1/steady.bin"), point.resolve("checkpoint.bin"));

    Invocation sweep = polar("--mach 0.4 --alpha 2 --restart");

    assertThat(sweep.status()).as(sweep.err()).isZero();
    assertThat(point.resolve("summary.json")).content().contains("other [reference] values");
    assertThat(sweep.out()).containsIgnoringWhitespaces("alpha_2: the checkpoint had other");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-4:3:2 | -4 -2 0 2",
        "0:0.3:0.1 | 0 0.1 0.2 0.3",
        "2:0 | 2 1 0",
        "2:0:-1, 1.0, 1e1 | 2 1 0 10"
      })
  void rangesAreExactAndIncludeTheirEnds(String text, String values) {
    assertThat(Range.parse("--alpha", text))
        .map(BigDecimal::toPlainString)
        .containsExactly(values.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--alpha 2 | needs --mach",
        "--threads 1 | say what to sweep",
        "--mach 0.3 --alpha 0:4:0 | the step is 0",
        "--mach 0.3 --alpha 0:4:-1 | leads away",
        "--mach 0.3 --alpha 0:1:10 | FROM:TO:STEP",
        "--mach 0.3 --alpha 0:4:1e-9 | more than 10000",
        "--mach 0.3 --alpha two | write a number",
        "--mach 0.3,-1 | flow.mach",
        "--mach 0.3 --alpha 1 --cl 1 | not both",
        "--mach 0.3 --sideslip 0,2 | 0 on a 2D mesh",
        "--mach 0.3 --reynolds 1e6 | no use",
        "--mach 0.3 --set=time={steps=2,step=1} | steady"
      })
  void mistakesAreFoundBeforeAnythingIsWritten(String flags, String message) {
    Invocation sweep = polar(flags);

    assertThat(sweep.status()).isEqualTo(2);
    assertThat(sweep.err()).contains(message);
    assertThat(out).isEmptyDirectory();
  }
}
