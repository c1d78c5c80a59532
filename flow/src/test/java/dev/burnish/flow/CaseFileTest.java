package dev.burnish.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.mesh.Shape;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Reference;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseFileTest {
  private static final String CHANNEL =
      """
      mesh = "a box.su2"  # café
      [flow]
      mach = 0.2
      reynolds = 5_000_000
      [boundaries]
      xmin = "inflow"
      xmax = { type = "outflow", pressure_ratio = 0.9 }
      ymin = "wall"
      ymax = { type = "slip-wall", forces = false }
      """;
  private static final String AIRFOIL =
      """
      mesh = { airfoil = "naca0012", fineness = 0.2 }
      flow = { mach = 0.5, reynolds = 1e6 }
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeMesh() {
    Su2Writer.write(folder.resolve("a box.su2"), BoxMesh.of(Shape.QUADRILATERAL, 2));
  }

  @Test
  void whatIsLeftOutTakesItsDefault() throws IOException {
    FlowCase flowCase = load(CHANNEL);
    assertThat(flowCase.equations()).isEqualTo(Equations.RANS);
    assertThat(flowCase.freestream()).isEqualTo(new Freestream(0.2, 0, 0, 5e6, 288.15));
    assertThat(flowCase.reference()).isEqualTo(new Reference(1, 1, 0, 0, 0));
    assertThat(flowCase.boundaryNames(CaseBoundary::forces)).containsExactly("ymin");
    assertThat(flowCase.boundaryNames(CaseBoundary::isSolid)).containsExactly("ymin", "ymax");
    BoundaryCondition.Inflow inflow = (BoundaryCondition.Inflow) condition(flowCase, "xmin");
    assertThat(inflow.totalPressureRatio()).isCloseTo(1.02828, within(1e-5));
    assertThat(inflow.totalTemperatureRatio()).isCloseTo(1.008, within(1e-12));
  }

  @Test
  void overridesReachEveryTable() throws IOException {
    FlowCase flowCase =
        load(
            CHANNEL,
            "flow.alpha=1",
            "flow.alpha = -2.5",
            "flow.equations=Laminar",
            "flow.reynolds_length=1000",
            "flow.temperature=300",
            "reference={area=2, length=3}",
            "reference.moment_center=[0.25, 1]",
            "boundaries.\"ymin\".temperature=350",
            "boundaries.xmax.type=farfield");
    assertThat(flowCase.equations()).isEqualTo(Equations.LAMINAR);
    assertThat(flowCase.freestream()).isEqualTo(new Freestream(0.2, -2.5, 0, 5000, 300));
    assertThat(flowCase.reference()).isEqualTo(new Reference(2, 3, 0.25, 1, 0));
    assertThat(condition(flowCase, "ymin")).isEqualTo(new BoundaryCondition.IsothermalWall(350));
    assertThat(condition(flowCase, "xmax")).isEqualTo(new BoundaryCondition.FarField());
  }

  @Test
  void wallSlipsInEulerFlow() throws IOException {
    FlowCase flowCase = load(CHANNEL.replace("reynolds = 5_000_000", "equations = 'euler'"));
    assertThat(flowCase.boundaries())
        .contains(new CaseBoundary("ymin", "slip-wall", new BoundaryCondition.SlipWall(), true));
  }

  @Test
  void caseOverridesTheKindsThatComeWithTheMesh() throws IOException {
    assertThat(load(AIRFOIL).boundaries())
        .extracting(CaseBoundary::type)
        .containsExactly("wall", "farfield");
    assertThat(load(AIRFOIL, "boundaries.airfoil=slip-wall").boundaries())
        .extracting(CaseBoundary::type)
        .containsExactly("slip-wall", "farfield");
  }

  @Test
  void mesherTakesItsKeys() throws IOException {
    assertThat(load(AIRFOIL, "mesh.cells=triangles").mesh().cells().get(0).shape())
        .isEqualTo(Shape.TRIANGLE);
    double[] plain = load(AIRFOIL).mesh().coordinates();
    for (String key :
        List.of("mesh.trailing_edge=blunt", "mesh.farfield=50", "mesh.fineness=0.3")) {
      assertThat(load(AIRFOIL, key).mesh().coordinates()).as(key).isNotEqualTo(plain);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void windowsEditorsChangeNothing(String encoding) throws IOException {
    Path file = folder.resolve("windows.toml");
    Files.writeString(file, "\ufeff" + CHANNEL.replace("\n", "\r\n"), Charset.forName(encoding));
    FlowCase flowCase = CaseFile.read(file, List.of()).load();
    assertThat(flowCase.freestream()).isEqualTo(load(CHANNEL).freestream());
    assertThat(flowCase.boundaries()).isEqualTo(load(CHANNEL).boundaries());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          mach =         | mahc =     | :3: flow.mahc is not a key; did you mean "mach"?
          [flow]         | [flwo]     | :2: flwo is not a key; did you mean "flow"?
          mach = 0.2     | alpha = 1  | :2: flow.mach is missing
          reynolds =     | #          | :2: flow.reynolds is missing
          0.2            | nan        | :3: flow.mach must be a finite number
          0.2            | -inf       | :3: flow.mach must be a finite number
          0.2            | -1         | :3: flow.mach must be from 0 to 50
          0.2            | "0.2"      | :3: flow.mach must be a number
          0.2            | 2020-01-01 | :3: flow.mach cannot be a date
          0.2            | 0,2        | Write numbers like 0.5
          5_000_000      | -1         | :4: flow.reynolds must be positive
          "wall"         | "wal"      | :8: boundaries.ymin cannot be "wal"; did you mean "wall"?
          "wall"         | wall       | Put text in quotes
          "wall"         | “wall”     | Use straight quotes
          mach =         | mach\u00a0= | no-break space
          [boundaries]   | [flow]     | Give each table once
          "wall"         | {}         | :8: boundaries.ymin.type is missing
          pressure_ratio | pressure   | :7: boundaries.xmax.pressure is not a key
          false          | 0          | :9: boundaries.ymax.forces must be true or false
          ymin =         | Ymin =     | :8: boundaries.Ymin is not a boundary of the mesh; did you mean "ymin"?
          ymin =         | #          | :5: [boundaries] gives no condition for the mesh's "ymin"
          a box.su2      | a bux.su2  | does not exist; did you mean "a box.su2"?
          a box.su2      | C:\\meshes | forward slashes
          "a box.su2"    | 3          | :1: mesh must be a file's name in quotes
          """)
  void mistakeInTheFileIsPlaced(String right, String wrong, String message) {
    assertThatThrownBy(() -> load(CHANNEL.replace(right, wrong)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(folder.resolve("case.toml") + ":")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          flow.alpha                  | write KEY=VALUE
          flow..alpha=1               | write a dotted key
          =1                          | write a dotted key
          flow.alpha=                 | the value is not TOML
          flow.alpha=[1,              | the value is not TOML
          flow.alfa=1                 | did you mean "alpha"?
          flow.mach.x=1               | flow.mach is not a table
          flow.sideslip=1             | must be 0 on a 2D mesh
          flow.up=z                   | must be "y" on a 2D mesh
          flow.up=x                   | must be "y" or "z"
          reference.moment_center=[1] | must be [x, y, z] or [x, y]
          mesh.fineness=100           | must be from 0.2 to 16
          mesh.cells=triangle         | did you mean "triangles"?
          mesh.airfoil=naca12         | is no NACA code
          boundaries."a=b"=wall       | is not a boundary of the mesh
          """)
  void mistakeInAnOverrideIsPlaced(String assignment, String message) {
    assertThatThrownBy(() -> load(AIRFOIL, assignment))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("--set " + assignment + ": ")
        .hasMessageContaining(message);
  }

  @Test
  void keysAreCheckedBeforeTheMeshIsRead() throws IOException {
    Files.writeString(folder.resolve("a box.su2"), "not a mesh");
    assertThatThrownBy(() -> load(CHANNEL, "boundaries.ymin=wal")).hasMessageContaining("\"wall\"");
  }

  @Test
  void sizeAndNestingAreLimited() {
    for (String text :
        List.of(
            CHANNEL + "#".repeat(1 << 20),
            "a = " + "[".repeat(50_000),
            "a = " + "{a = ".repeat(50_000),
            "a.".repeat(50_000) + "a = 1",
            "[" + "a.".repeat(50_000) + "a]")) {
      assertThatThrownBy(() -> load(text))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("case.toml");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1e-4"})
  void aFlowThatNothingDrivesIsRefused(String mach) {
    assertThatThrownBy(() -> load(AIRFOIL.replace("0.5", mach)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(":2: flow.mach must be at least 0.001, unless");
  }

  private FlowCase load(String text, String... overrides) throws IOException {
    Path file = Files.writeString(folder.resolve("case.toml"), text);
    return CaseFile.read(file, List.of(overrides)).load();
  }

  private static BoundaryCondition condition(FlowCase flowCase, String name) {
    return flowCase.boundaries().stream()
        .filter(boundary -> boundary.name().equals(name))
        .findFirst()
        .orElseThrow()
        .condition();
  }
}
