package dev.burnish.flow.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burnish.core.settings.Table;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.settings.Overrides;
import dev.burnish.flow.su2.Su2Files;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.BoundaryData;
import dev.burnish.mesh.BoundaryDetails;
import dev.burnish.mesh.BoundaryDetails.Section;
import dev.burnish.mesh.BoundaryKind;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Motion;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a case's boundaries, and SU2's markers, meet what the mesh file says. */
class BoundariesTest {
  private static final Mesh SQUARE = BoxMesh.of(Shape.QUADRILATERAL, 1);
  private static final BoundaryData HOT = new BoundaryData("600 K", OptionalDouble.of(600));
  private static final BoundaryData OTHER = new BoundaryData("Thing = 3", OptionalDouble.empty());

  @TempDir Path folder;

  @Test
  void aWallTakesTheMeshFilesTemperatureUnlessTheCaseGivesOneOrNone() {
    assertThat(floor(HOT)).isEqualTo(new BoundaryCondition.IsothermalWall(600));
    assertThat(floor(HOT, "boundaries.ymin=wall")).isEqualTo(floor(HOT));
    assertThat(floor(HOT, "boundaries.ymin={type='wall', temperature=300}"))
        .isEqualTo(new BoundaryCondition.IsothermalWall(300));
    assertThat(floor(OTHER, "boundaries.ymin={type='wall', temperature=false}"))
        .isEqualTo(new BoundaryCondition.Wall());
    assertThat(floor(OTHER, "flow.equations=euler")).isEqualTo(new BoundaryCondition.SlipWall());
  }

  @ParameterizedTest
  @CsvSource({"wall,temperature", "inflow,total_pressure_ratio", "outflow,pressure_ratio"})
  void otherValuesOfTheMeshFileMustBeSettledByTheCase(String type, String key) {
    assertThatThrownBy(() -> floor(OTHER, "boundaries.ymin=" + type))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("\"ymin\" Thing = 3", key + " = ...");
    assertThat(floor(OTHER, "boundaries.ymin={type='%s', %s=2}".formatted(type, key))).isNotNull();
  }

  @Test
  void onlyTheCaseMayShutTheFlowIn() {
    assertThatThrownBy(() -> floor(HOT, "boundaries.ymax=wall", "boundaries.xmax=wall"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("the mesh file marks \"xmin\", \"ymin\" as walls");
    assertThat(floor(HOT, "boundaries={xmin='wall', xmax='wall', ymin='wall', ymax='wall'}"))
        .isEqualTo(floor(HOT));
  }

  @Test
  void su2sMarkersNameSectionsAndIgnoreTheMeshFilesValues() {
    List<Section> sections =
        SQUARE.boundaries().stream()
            .map(
                side -> new Section(new Boundary("s " + side.name(), side.faces()), Set.of("ymin")))
            .toList();
    MeshFile file = file(new BoundaryDetails(Map.of("ymin", HOT), Set.of("void"), sections));
    Table root =
        Su2Files.translate(
            "MARKER_HEATFLUX= symin, 0\nMARKER_FAR= sxmin, sxmax, symax\nMARKER_SYM= void", file);

    assertThat(root.table("boundaries").entries()).containsKey("s xmin");
    assertThat(match(root, file))
        .contains(new CaseBoundary("s ymin", "wall", new BoundaryCondition.Wall(), true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MARKER_MONITORING= ymim       | names \"ymim\", which the mesh lacks; did you mean \"ymin\"",
        "MARKER_MONITORING= xmin, Ymin | names \"Ymin\", which the mesh lacks; did you mean \"ymin\"",
        "MARKER_MONITORING= xmin       | names no wall",
        "MARKER_SYM= xmim              | names \"xmim\", which the mesh lacks; did you mean \"xmin\"",
        "MARKER_HEATFLUX= ymim, 0      | no marker \"ymim\"; did you mean \"ymin\""
      })
  void aMarkerListThatMissesItsBoundaryIsRefused(String option, String message) {
    assertThatThrownBy(() -> new Su2Files(folder).load(option))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSpareMonitoredNameIsHarmlessOnceEveryWallCounts() throws IOException {
    FlowCase flowCase = new Su2Files(folder).load("MARKER_MONITORING= ymin, flap");

    assertThat(flowCase.boundaryNames(CaseBoundary::forces)).containsExactly("ymin");
    assertThat(flowCase.notes()).anyMatch(note -> note.contains("no marker \"flap\""));
  }

  @Test
  void aMeshInARotatingFrameNeedsACaseThatTurns() {
    MeshFile still = new MeshFile(SQUARE, Map.of(), List.of(), 0, 0);
    MeshFile turning = new MeshFile(SQUARE, Map.of(), List.of(), 0, 0, still.details(), true);
    Motion.Rotation rotation = new Motion.Rotation(new Motion.Triple(0, 0, 1), 1, 0.5, 0);
    Motion rotor =
        new Motion(Motion.NONE.center(), rotation, Motion.NONE.pitch(), Motion.NONE.plunge());

    MotionTable.checkFrame(still, Motion.NONE, settings());
    MotionTable.checkFrame(turning, rotor, settings());
    assertThatThrownBy(() -> MotionTable.checkFrame(turning, Motion.NONE, settings()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("rotating frame", "[motion.rotation]");
  }

  private static BoundaryCondition floor(BoundaryData data, String... overrides) {
    MeshFile file = file(new BoundaryDetails(Map.of("ymin", data), Set.of(), List.of()));
    return match(Overrides.applied(List.of(overrides), settings()), file).stream()
        .filter(boundary -> boundary.name().equals("ymin"))
        .findFirst()
        .orElseThrow()
        .condition();
  }

  private static Table settings() {
    return Overrides.applied(List.of("flow.mach=0.2", "flow.reynolds=1e6"), new Table("", "case"));
  }

  private static List<CaseBoundary> match(Table root, MeshFile file) {
    Boundaries boundaries = new Boundaries(root.table("boundaries"), Conditions.read(root));
    return boundaries.match(boundaries.named(file));
  }

  private static MeshFile file(BoundaryDetails details) {
    Map<String, BoundaryKind> kinds = new HashMap<>();
    SQUARE.boundaries().forEach(side -> kinds.put(side.name(), BoundaryKind.WALL));
    kinds.put("ymax", BoundaryKind.FARFIELD);
    return new MeshFile(SQUARE, kinds, List.of(), 0, 0, details, false);
  }
}
