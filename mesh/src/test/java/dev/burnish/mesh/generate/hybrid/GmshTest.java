package dev.burnish.mesh.generate.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class GmshTest {
  /** Skips the test where Gmsh is absent, except in CI, where it must be present. */
  public static void requireGmsh() {
    boolean present = true;
    try {
      Gmsh.installed().mesh(2, "", Map.of());
    } catch (BadInputException e) {
      present = !(e.getCause() instanceof IOException);
    }
    assumeTrue(present || "true".equals(System.getenv("CI")), "Gmsh is absent");
    assertThat(present).as("Gmsh is present").isTrue();
  }

  @Test
  void aMissingProgramSaysHowToInstallIt(@TempDir Path folder) {
    String program = folder.resolve("gmsh").toString();
    assertThatThrownBy(() -> new Gmsh(program).mesh(2, "", Map.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            program, "apt-get install gmsh", "brew install gmsh", "Windows", "BURNISH_GMSH");
  }

  @Test
  void aFailureQuotesTheProgram() {
    requireGmsh();
    assertThatThrownBy(() -> Gmsh.installed().mesh(2, "Point(1) = {nowhere, 0, 0};\n", Map.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("Its last lines were", "nowhere");
  }
}
