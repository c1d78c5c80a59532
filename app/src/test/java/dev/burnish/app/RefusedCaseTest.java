package dev.burnish.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.app.terminal.ExitStatus;
import dev.burnish.mesh.Shape;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command stops at a case that its mesh contradicts, before it writes anything. */
class RefusedCaseTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check --set=flow.alpha=2",
        "run --set=flow.alpha=2",
        "compare --presets=default,paper --set=flow.alpha=2",
        "polar --alpha=0,2",
        "polar --cl=0.1"
      })
  void aWindThroughASymmetryPlaneIsBadInput(String command) throws IOException {
    Path out = folder.resolve("out");
    List<Object> arguments = new ArrayList<>(List.of(command.split(" ")));
    arguments.add(Channel.write(folder, Shape.HEXAHEDRON, 2, "wall"));
    arguments.add("--set=boundaries.'" + Channel.ROOF + "'=symmetry");
    if (!command.startsWith("check")) {
      arguments.add("--out=" + out);
    }
    Invocation refused = Invocation.of(arguments.toArray());

    assertThat(refused.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(refused.err())
        .contains("symmetry plane", "\n[flow]\n", "\nalpha = 0")
        .doesNotContain("\tat");
    assertThat(out).doesNotExist();
  }

  @Test
  void theReynoldsNumberIsGivenOnTheBodysOwnLength() throws IOException {
    Path file = Channel.write(folder, Shape.QUADRILATERAL, 2, "wall");
    String length = "--set=flow.reynolds_length=0.25";

    assertThat(Invocation.of("check", file, length).out()).contains("Reynolds 200 on the length");
    assertThat(Channel.run("run", file, folder.resolve("out"), length).out())
        .contains("Reynolds 200 on the length");
  }
}
