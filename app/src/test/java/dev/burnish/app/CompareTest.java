package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareTest {
  @TempDir Path folder;

  @Test
  void runThatFailsLosesNoOther() throws IOException {
    long began = System.nanoTime();
    Invocation compare =
        invoke("compare --presets rk,paper --set solver.max_steps=40 --set solver.tolerance=1e-5");
    double elapsed = (System.nanoTime() - began) * 1e-9;

    assertThat(compare.status()).as(compare.err()).isEqualTo(3);
    assertThat(compare.out()).containsPattern("\nrk +step-limit +40 +0 .*\\Rpaper +converged ");
    List<String> rows = Files.readAllLines(folder.resolve("compare.csv"));
    assertThat(rows).hasSize(3);
    assertThat(rows.get(0))
        .isEqualTo(
            "preset,status,newton_steps,krylov_vectors,seconds,residual_drop,cl,cd,warnings");
    assertThat(rows.get(2))
        .startsWith("paper,converged,")
        .contains("," + summary("paper", "/cd") + ",");
    assertThat(folder.resolve("report.html")).content().contains(">step-limit<", ">converged<");
    assertThat(summary("rk", "/seconds").asDouble() + summary("paper", "/seconds").asDouble())
        .as("each run counts its own time only")
        .isLessThan(elapsed);
  }

  @Test
  void laterRunGivesTheBitsOfARunOnItsOwn() throws IOException {
    String flags = " --set solver.tolerance=0.1";
    assertThat(invoke("compare --presets default,paper" + flags).status()).isZero();
    assertThat(invoke("run --set solver.preset=paper" + flags).status()).isZero();
    assertThat(folder.resolve("paper/flow.vtu")).hasSameBinaryContentAs(folder.resolve("flow.vtu"));
  }

  @Test
  void presetSkipsTheComponentsThatItDoesWithout() throws IOException {
    Invocation compare =
        invoke(
            "compare --presets paper,paper-unsmoothed,rk --set solver.max_steps=0"
                + " --set solver.smoother.type=rk --set solver.smoother.cycles=3"
                + " --set solver.controller.growth=3");
    assertThat(compare.out())
        .contains("paper-unsmoothed does without solver.smoother", "rk does without solver.contr");
    assertThat(summary("paper", "/stack/smoother/cycles").asInt()).isEqualTo(3);
    assertThat(summary("rk", "/stack/smoother/cycles").asInt()).isEqualTo(3);
    assertThat(summary("paper-unsmoothed", "/stack/smoother/type").asText()).isEqualTo("none");
    assertThat(summary("paper-unsmoothed", "/stack/controller/growth").asInt()).isEqualTo(3);
  }

  @Test
  void presetsThatTheCaseMakesEqualAreNoted() {
    String compare = "compare --presets paper,paper-unsmoothed --set solver.max_steps=0";
    assertThat(invoke(compare).out()).doesNotContain("the same");
    assertThat(invoke(compare + " --set solver.smoother.type=none").out())
        .contains("make paper and paper-unsmoothed the same");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          compare                                                 | --presets
          compare --presets ,                                     | names none
          compare --presets paper,papr                            | did you mean "paper"?
          compare --presets paper,../up                           | no preset is named "../up"
          compare --presets paper,paper                           | "paper" twice
          compare --presets rk --set solver.preset=paper          | name it in --presets
          compare --presets rk,paper --set solver.linear.vectors=1 | with the preset paper: --set
          """)
  void badInputIsRefusedBeforeAnyRun(String command, String message) {
    Invocation refused = invoke(command);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }

  private Invocation invoke(String command) {
    List<Object> arguments = new ArrayList<>(List.of(command.split(" ")));
    arguments.addAll(
        List.of(Invocation.EXAMPLE, "--set=mesh.fineness=0.2", "--threads=1", "--out", folder));
    return Invocation.of(arguments.toArray());
  }

  private JsonNode summary(String preset, String pointer) throws IOException {
    Path file = folder.resolve(preset).resolve("summary.json");
    return new ObjectMapper().readTree(file.toFile()).requiredAt(pointer);
  }
}
