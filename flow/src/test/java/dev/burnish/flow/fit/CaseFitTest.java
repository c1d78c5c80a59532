package dev.burnish.flow.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burnish.flow.Bodies;
import dev.burnish.flow.Body;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.SmallFlows;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.Reference;
import dev.burnish.rans.Up;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A case that its mesh contradicts is refused, with lines that make it run. */
class CaseFitTest {
  @TempDir Path folder;

  private static Mesh mesh(String name) {
    return switch (name) {
      case "ellipse" -> Bodies.ellipse();
      case "millimetres" -> Bodies.moved(Bodies.ellipse(), p -> p.times(1000));
      case "small" -> Bodies.moved(Bodies.ellipse(), p -> p.times(0.15));
      case "far ellipse" -> Bodies.moved(Bodies.ellipse(), p -> p.plus(new Vec(50, -20, 0)));
      case "slab" -> Bodies.slab(1);
      case "thin slab" -> Bodies.slab(0.1);
      case "half" -> Bodies.plank(true);
      case "half, y up" -> Bodies.withYUp(Bodies.plank(true));
      case "whole" -> Bodies.plank(false);
      case "whole, y up" -> Bodies.withYUp(Bodies.plank(false));
      case "far whole" -> Bodies.moved(Bodies.plank(false), p -> p.plus(new Vec(50, 20, 0)));
      case "large whole" -> Bodies.moved(Bodies.plank(false), p -> p.times(1000));
      case "tapered" -> Bodies.taperedWing();
      default -> throw new IllegalArgumentException(name);
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          slab        | flow.alpha=4                     | at alpha 4 the wind crosses the symmetry plane "sides" | up = "y"
          slab        | flow.alpha=0                     | y seems to be up              | up = "y"
          slab        | flow.target_cl=0.3               | search for the target lift    | up = "y"
          slab        | flow.up=y;flow.sideslip=2        | at sideslip 2                 | sideslip = 0
          slab        | flow.up=z;flow.target_cl=0.3     | search for the target lift    | target_cl = false
          slab        | flow.up=y;boundaries.sides=wall  | round the body "body"         | sides = { type = "wall", forces = false }
          slab        | boundaries.sides={type='slip-wall', forces=false} | y seems to be up | up = "y"
          thin slab   | flow.alpha=4                     | planform area of 0.1          | up = "y";area = 0.1
          half        | flow.sideslip=5                  | crosses the symmetry plane "root" | sideslip = 0
          half        | flow.up=y;flow.alpha=3;reference.area=1 | at alpha 3             | alpha = 0
          half        | flow.sideslip=5;boundaries.root={type='wall', forces=false} | crosses the wall "root" | sideslip = 0
          half, y up  | flow.alpha=0                     | symmetry plane of constant z  | up = "y"
          whole, y up | flow.alpha=4                     | 1 when seen along y, and 0.1  | up = "y"
          millimetres | flow.alpha=4                     | a chord of 1000               | reynolds_length = 1000;area = 1000;length = 1000
          millimetres | reference={area=1000, length=1000} | for flow.reynolds_length    | reynolds_length = 1000
          millimetres | flow.equations=euler;reference.area=1000 | for reference.length  | length = 1000
          small       | flow.alpha=4                     | a chord of 0.15               | reynolds_length = 0.15;area = 0.15;length = 0.15
          tapered     | flow.alpha=4                     | for reference.area does not   | area = 1.5;length = 0.7778;moment_center = [0.6389, 0, 0.05]
          large whole | reference={area=1e6, length=1e3} | for flow.reynolds_length      | reynolds_length = 1000
          far whole   | flow.alpha=4                     | far from there                | moment_center = [50.25, 20.5, 0.05]
          far ellipse | motion.pitch={amplitude=1, reduced_frequency=1};time={steps=1, step=1} | motion.center is the origin | center = [50.25, -20]
          far whole   | flow.mach=0;motion.rotation={radius=1, tip_mach=0.5} | motion.center is the origin | center = [50.5, 20.5, 0.05]
          whole, y up | flow.mach=0;motion.rotation={radius=1, tip_mach=0.5} | the blades face along y | axis = [0, 1, 0]
          large whole | flow.mach=0;motion.rotation={radius=1e3, tip_mach=0.5} | 1000 mesh units across | reynolds_length = 1000
          ellipse     | boundaries.body=symmetry         | "body" is no plane            | body = "wall"
          slab        | flow.up=y;boundaries.body=symmetry | "body" is no plane          | body = "wall"
          ellipse     | boundaries.body=farfield         | cannot be the far field       | body = "wall"
          half        | boundaries.body=farfield         | cannot be the far field       | body = "wall"
          ellipse     | boundaries.far=wall              | no boundary lets the wind in  | far = "farfield"
          """)
  void theLinesOfARefusalMendTheCase(String mesh, String keys, String cause, String lines) {
    CaseFile file = caseOn(mesh(mesh), keys.split(";"));
    String message = catchThrowableOfType(BadInputException.class, file::load).getMessage();

    assertThat(message).contains(cause);
    List<String> offered = message.lines().map(line -> line.replaceFirst("  #.*", "")).toList();
    assertThat(offered).contains(lines.split(";"));
    assertThat(file.with(assignments(offered)).load().boundaryNames(CaseBoundary::forces))
        .containsExactly("body");
  }

  @Test
  void aWingIsMeasuredWhicheverAxisIsUp() {
    for (Up up : Up.values()) {
      Mesh wing = up == Up.Y ? Bodies.withYUp(Bodies.taperedWing()) : Bodies.taperedWing();
      Body body = Body.of(caseOn(wing, "reference.area=1", "flow.up=" + up).load()).orElseThrow();

      assertThat(body.form()).isEqualTo(Body.Form.HALF);
      assertThat(body.span()).isEqualTo(2);
      assertThat(body.planform()).isCloseTo(1.5, withinPercentage(0.001));
      assertThat(body.chord()).isCloseTo(7.0 / 9, withinPercentage(0.001));
      assertThat(body.quarterChord().x()).isCloseTo(4.0 / 9 + 7.0 / 36, withinPercentage(0.001));
    }
  }

  @Test
  void aFuselageIsNoPartOfTheWing() {
    // The inner half of the plank becomes a narrow body, 6 long at its middle.
    Mesh aircraft =
        Bodies.moved(
            Bodies.plank(true),
            p ->
                new Vec(p.y() == 0 ? 6 * p.x() - 2 : p.x(), p.y() == 0.5 ? 0.1 : 4 * p.y(), p.z()));
    Body body = Body.of(caseOn(aircraft, "reference.area=4").load()).orElseThrow();

    assertThat(body.wingAlone()).isTrue();
    assertThat(body.length()).isEqualTo(6);
    assertThat(new double[] {body.planform(), body.chord(), body.quarterChord().x()})
        .containsExactly(new double[] {4, 1, 0.25}, within(1e-9));
  }

  @Test
  void aSectionsMomentsAreAboutItsQuarterChordWhereverItLies() {
    double cos = Math.cos(0.4);
    double sin = Math.sin(0.4);
    Mesh turned =
        Bodies.moved(
            Bodies.ellipse(), p -> p.turned(new Vec(0, 0, 1), cos, -sin).plus(new Vec(70, 5, 0)));
    Reference plane = caseOn(turned).load().reference();
    Reference slab = caseOn(Bodies.slab(1), "flow.up=y").load().reference();

    assertThat(new double[] {plane.x(), plane.y(), slab.x(), slab.y(), slab.z()})
        .containsExactly(new double[] {70 + cos / 4, 5 - sin / 4, 0.25, 0, 0.5}, within(1e-9));
    assertThat(SmallFlows.airfoil("mesh.trailing_edge=blunt").load().reference())
        .isEqualTo(new Reference(1, 1, 0.25, 0, 0));
    assertThat(caseOn(turned, "reference.moment_center=[0, 0]").load().reference())
        .isEqualTo(new Reference(1, 1, 0, 0, 0));
  }

  @Test
  void whatTheCaseStatesStands() {
    FlowCase stated =
        caseOn(mesh("millimetres"), "reference={area=1, length=1}", "flow.reynolds_length=1")
            .load();
    FlowCase fin = caseOn(mesh("whole, y up"), "flow.up=z", "reference.area=1").load();

    assertThat(stated.reference().area()).isEqualTo(1);
    assertThat(fin.freestream().up()).isEqualTo(Up.Z);
  }

  @Test
  void aDuctNeedsNoReferences() {
    Mesh duct = Bodies.moved(BoxMesh.of(Shape.QUADRILATERAL, 2), p -> p.times(300));
    for (String ends :
        List.of("xmin='inflow', xmax='outflow'", "xmin='farfield', xmax='farfield'")) {
      assertThat(
              caseOn(duct, "boundaries={ymin='wall', ymax='wall', " + ends + "}")
                  .load()
                  .reference())
          .isEqualTo(new Reference(1, 1, 0, 0, 0));
    }
  }

  @Test
  void aBentBoundaryIsNoMirrorAndARoundedOneIs() {
    String types = "boundaries={ymin='symmetry', ymax='wall', xmin='inflow', xmax='outflow'}";
    Mesh box = BoxMesh.of(Shape.QUADRILATERAL, 8);
    Mesh bent = Bodies.moved(box, p -> p.plus(new Vec(0, 0.02 * p.x() * (1 - p.x()), 0)));
    Mesh rounded = Bodies.moved(box, p -> p.plus(new Vec(0, 1e-7 * Math.sin(50 * p.x()), 0)));

    assertThatThrownBy(caseOn(bent, types)::load).hasMessageContaining("ymin = \"slip-wall\"");
    assertThat(caseOn(rounded, types).load().boundaryNames(Crosswind::isMirror)).hasSize(1);
  }

  @Test
  void aSteadyPitchTurnsTheWindToo() {
    CaseFile pitched =
        caseOn(
            Bodies.slab(1), "flow.up=z", "motion.pitch={amplitude=0, reduced_frequency=1, mean=3}");

    assertThatThrownBy(pitched::load).hasMessageContaining("crosses the symmetry plane");
  }

  @Test
  void theLibraryRefusesAWindThroughAMirror() {
    try (SmallFlows flows = new SmallFlows(1)) {
      FlowSolver level = flows.solver(caseOn(Bodies.slab(1), "flow.up=z"));

      assertThatThrownBy(() -> level.atAlpha(2))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("at alpha 2 the wind crosses");
    }
  }

  @Test
  void su2sDefaultsStandButNotItsWindThroughAMirror() throws IOException {
    Su2Writer.write(folder.resolve("mesh.su2"), Bodies.taperedWing());
    String text =
        "SOLVER= EULER\nMACH_NUMBER= 0.3\nMARKER_EULER= body\nMARKER_FAR= far\nMARKER_SYM= root\n";
    Path level = Files.writeString(folder.resolve("level.cfg"), text);
    Path yawed = Files.writeString(folder.resolve("yawed.cfg"), text + "SIDESLIP_ANGLE= 5\n");

    assertThat(CaseFile.read(level, List.of()).load().reference().area()).isEqualTo(1);
    assertThatThrownBy(CaseFile.read(yawed, List.of())::load)
        .hasMessageContainingAll("yawed.cfg:6", "crosses", "--set 'flow.sideslip=0'");
  }

  /** Turns the tables at the end of a message into dotted keys. */
  private static List<String> assignments(List<String> lines) {
    List<String> assignments = new ArrayList<>();
    String table = "";
    for (String line : lines) {
      if (line.startsWith("[")) {
        table = line.substring(1, line.length() - 1);
      } else if (!table.isEmpty() && !line.isEmpty()) {
        assignments.add(table + "." + line);
      }
    }
    return assignments;
  }

  private CaseFile caseOn(Mesh mesh, String... keys) {
    List<String> all = Bodies.caseOn(mesh, folder, "{mach=0.3, reynolds=1e6}");
    mesh.boundaries().stream()
        .filter(boundary -> List.of("sides", "root").contains(boundary.name()))
        .forEach(boundary -> all.add("boundaries." + boundary.name() + "=symmetry"));
    all.addAll(List.of(keys));
    return CaseFile.of(all);
  }
}
