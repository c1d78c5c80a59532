package dev.burnish.flow.cases;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burnish.flow.CaseFile;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshSourceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          geometry = "wingbody"                    | did you mean "wing-body"?
          geomtry = "rotor"                        | geometry
          geometry = "rotor", fineness = 0.2       | must be from 0.4 to 3
          geometry = "rotor", airfoil = "naca0012" | mesh.airfoil
          """)
  void mistakeInAGeometryIsRefusedBeforeMeshing(String keys, String message, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("case.toml");
    Files.writeString(file, "mesh = { " + keys + " }\nflow = { mach = 0.5, reynolds = 1e6 }\n");
    assertThatThrownBy(() -> CaseFile.read(file, List.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
