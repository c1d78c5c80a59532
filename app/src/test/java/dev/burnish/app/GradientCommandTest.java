package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradientCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTheCase() throws IOException {
    Files.writeString(
        folder.resolve("case.toml"),
        """
        mesh = { airfoil = "naca0012", fineness = 0.2 }
        flow = { equations = "laminar", mach = 0.4, alpha = 2, reynolds = 1000, reynolds_length = 2 }
        """);
  }

  private Invocation command(String name, String... flags) {
    Stream<Object> words =
        Stream.of(name, folder.resolve("case.toml"), "--threads=1", "--out", folder.resolve("out"));
    return Invocation.of(Stream.concat(words, Stream.of(flags)).toArray());
  }

  private JsonNode read(String file) throws IOException {
    return new ObjectMapper().readTree(folder.resolve("out/" + file).toFile());
  }

  @Test
  void followsTheCaseAsWrittenAndLeavesNoStaleFile() throws IOException {
    String target = "--set=flow.target_cl=0.1";
    assertThat(command("run", target).status()).isZero();
    Invocation restarted = command("gradient", "--of=CD", target, "--restart");
    assertThat(restarted.status()).as(restarted.err()).isZero();
    JsonNode drag = read("gradient.json").get("cd");
    assertThat(drag.get("value")).isEqualTo(read("summary.json").get("cd"));
    assertThat(drag.get("mach")).isEqualTo(drag.at("/at_fixed_lift/mach"));
    assertThat(folder.resolve("out/report.html")).content().contains("cd at fixed lift");

    command("run", target, "--set=flow.reynolds=1001");
    assertThat(folder.resolve("out/gradient.json")).doesNotExist();
    assertThat(folder.resolve("out/earlier-1/adjoint.vtu")).exists();
    assertThat(read("summary.json").get("cd").asDouble() - drag.get("value").asDouble())
        .isCloseTo(drag.get("reynolds").asDouble(), withinPercentage(0.2));
  }

  @Test
  void saysWhyThereAreNone() {
    assertThat(command("gradient", "--of=cd,cx").err()).contains("no coefficient is named \"cx\"");
    assertThat(command("gradient", "--of=c_yaw").err()).contains("c_yaw needs a 3D mesh");
    assertThat(command("gradient", "--set=time={step=0.1, steps=2}").err())
        .contains("need a steady flow");
    Invocation cut = command("run", "--set=gradient.of=cd", "--set=solver.max_steps=1");
    assertThat(cut.status()).isEqualTo(3);
    assertThat(cut.out()).contains("No gradients: they need a converged flow");
    assertThat(folder.resolve("out/gradient.json")).doesNotExist();
  }
}
