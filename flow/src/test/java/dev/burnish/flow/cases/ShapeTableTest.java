package dev.burnish.flow.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.settings.Table;
import dev.burnish.core.settings.TomlText;
import dev.burnish.flow.CaseFile;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapeTableTest {
  private static final Path M6 = Path.of("../examples/onera-m6.toml");

  @TempDir Path folder = Path.of("");

  @Test
  void theM6HasNasasReferenceValues() throws IOException {
    Table root = completed(Files.readString(M6), M6);
    assertThat(number(root, "reference", "area")).isCloseTo(1.153151, within(1e-6));
    assertThat(number(root, "reference", "length")).isCloseTo(0.801673, within(1e-6));
    assertThat(number(root, "flow", "reynolds_length")).isEqualTo(1);
    assertThat(GeometryDefaults.notes(root).get(0))
        .contains("reference.area = 1.15315")
        .doesNotContain("reynolds");
  }

  @Test
  void aSurfaceGivesItsShadowAndItsLengthUnlessTheCaseHasItsOwn() throws IOException {
    Files.writeString(
        folder.resolve("a.ugrid"),
        "4 4 0 0 0 0 0\n0 1 1\n40 1 1\n0 7 1\n0 1 9\n1 2 3\n1 2 4\n2 3 4\n1 3 4\n1 1 1 1\n");
    String text = "mesh.surface = 'a.ugrid'\nflow.reynolds = 1e6\n";
    Path file = folder.resolve("case.toml");
    assertThat(number(completed(text, file), "reference", "area")).isCloseTo(120, within(1e-6));
    assertThat(number(completed(text, file), "flow", "reynolds_length")).isEqualTo(40);
    Table given = completed(text + "flow.up = 'y'\nreference.length = 6", file);
    assertThat(number(given, "reference", "area")).isCloseTo(160, within(1e-6));
    assertThat(number(given, "flow", "reynolds_length")).isEqualTo(6);
  }

  @Test
  void aCaseThatIsWrittenElsewhereFindsItsSections() throws IOException {
    CaseFile original = CaseFile.read(M6, List.of());
    Path moved = folder.resolve("moved.toml");
    Files.writeString(moved, original.toToml(moved));
    assertThat(CaseFile.read(moved, List.of()).toToml(M6)).isEqualTo(original.toToml(M6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          leading_edge = [0, 2], chord = 1            | :3: mesh.wing.section[1].leading_edge must be [x, y, z]
          leading_edge = [0, 2, 0], cord = 1          | did you mean "chord"?
          leading_edge = [0, 2, 0], chord = 0         | chord must be positive
          leading_edge = [0, 0, 2], chord = 1         | with y along the span
          leading_edge = [0, -2, 0], chord = 1        | give the half of the wing at y > 0
          """)
  void aMistakeInASectionIsRefusedBeforeMeshing(String keys, String message) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("case.toml"),
            "flow = { mach = 0.5, reynolds = 1e6 }\n"
                + "mesh.wing.section = [{ airfoil = '0012', leading_edge = [0, 0, 0], chord = 1 },\n"
                + ("{ airfoil = '0012', " + keys + " }]\n"));
    assertThatThrownBy(() -> CaseFile.read(file, List.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static Table completed(String text, Path file) {
    return GeometryDefaults.completed(TomlText.parse(text, "case", line -> "case:" + line), file);
  }

  private static double number(Table root, String table, String key) {
    return root.table(table).require(key, "").number();
  }
}
