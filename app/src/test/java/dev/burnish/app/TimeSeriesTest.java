package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files of time-accurate runs, and of the lines command. */
class TimeSeriesTest {
  private static final String PITCHING = "../examples/pitching-airfoil.toml";

  @TempDir Path out;

  private Invocation run(String command, String file, String... settings) {
    List<Object> arguments =
        new ArrayList<>(List.of(command, file, "--out", out, "--set=mesh.fineness=0.2"));
    for (String setting : settings) {
      arguments.add("--set=" + setting);
    }
    return Invocation.of(arguments.toArray());
  }

  private List<Double> column(String file, String name) throws IOException {
    List<String> lines = Files.readAllLines(out.resolve(file));
    int at = List.of(lines.get(0).split(",")).indexOf(name);
    return lines.stream().skip(1).map(line -> Double.valueOf(line.split(",")[at])).toList();
  }

  private JsonNode summary() throws IOException {
    return new ObjectMapper().readTree(out.resolve("summary.json").toFile());
  }

  @Test
  void aPitchingAirfoilLeavesForcesAndFlowsByTimeStep() throws IOException {
    assertThat(
            run("run", PITCHING, "time.steps=4", "time.steps_per_period=16", "time.write_every=2")
                .status())
        .isZero();
    assertThat(column("forces.csv", "pitch").get(3)).isCloseTo(2.51, within(1e-12));
    assertThat(column("forces.csv", "cl"))
        .isSorted()
        .allMatch(cl -> cl > 0)
        .endsWith(summary().get("cl").asDouble());
    assertThat(column("history.csv", "time_step").stream().distinct())
        .containsExactly(1.0, 2.0, 3.0, 4.0);
    assertThat(summary().get("time_steps").asInt()).isEqualTo(4);
    assertThat(out.resolve("flow.pvd"))
        .content()
        .contains("series/flow_000002.vtu", "series/flow_000004.vtu");
    assertThat(out.resolve("series/surface_000004.vtu"))
        .hasSameBinaryContentAs(out.resolve("surface.vtu"));

    Path note = Files.writeString(out.resolve("series/notes.txt"), "the user's");
    assertThat(run("run", Invocation.EXAMPLE).status()).isZero();
    assertThat(out.resolve("forces.csv")).doesNotExist();
    assertThat(out.resolve("flow.pvd")).doesNotExist();
    assertThat(out.resolve("series").toFile().listFiles()).containsExactly(note.toFile());
  }

  @Test
  void aTurningGridWithFixedCyclesCompletesAndReportsTorque() throws IOException {
    Invocation turning =
        run(
            "run",
            PITCHING,
            "motion.rotation={radius=20, tip_mach=0.1}",
            "time.steps=2",
            "time.steps_per_period=3600",
            "time.cycles=3",
            "solver.preset=multigrid");
    assertThat(turning.status()).as(turning.err()).isZero();
    assertThat(summary().get("status").asText()).isEqualTo("completed");
    assertThat(summary().get("newton_steps").asInt()).isEqualTo(6);
    assertThat(column("forces.csv", "azimuth").get(1)).isCloseTo(0.2, within(1e-12));
    assertThat(column("history.csv", "cq")).endsWith(summary().get("cq").asDouble());
  }

  @Test
  void linesAndAgglomeratesAreWrittenWithoutASolve() {
    Invocation lines = run("lines", Invocation.EXAMPLE);
    assertThat(lines.out()).containsPattern("[1-9][0-9,]{2,} edges lie on lines");
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("lines.vtu", "agglomerates.vtu");
    assertThat(out.resolve("agglomerates.vtu"))
        .content(StandardCharsets.ISO_8859_1)
        .contains("agglomerate_2", "shade_2");
  }
}
