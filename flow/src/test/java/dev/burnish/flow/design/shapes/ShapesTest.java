package dev.burnish.flow.design.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.flow.Bodies;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.SmallFlows;
import dev.burnish.flow.design.Problem;
import dev.burnish.flow.design.search.Sums;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.generate.Airfoil;
import dev.burnish.mesh.generate.AirfoilMesher;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapesTest {
  @TempDir Path folder;

  private static Shapes airfoil(String... settings) {
    return Problem.of(SmallFlows.airfoil(settings), "case").shapes();
  }

  private Shapes on(Mesh mesh, String flow, String design) {
    List<String> all =
        new ArrayList<>(Bodies.caseOn(mesh, folder, "{equations='euler', " + flow + "}"));
    all.add("design=" + design);
    all.add("reference={area=1.5, length=1}");
    if (mesh.boundaries().get(0).name().equals("airfoil")) {
      all.add("boundaries={airfoil='wall', farfield='farfield'}");
    } else if (mesh.dimension() == 3) {
      all.add("boundaries.root=symmetry");
    }
    return Problem.of(CaseFile.of(all), "case").shapes();
  }

  private static double[] random(int size, double most) {
    return new Random(size).doubles(size, -most, most).toArray();
  }

  private static double size(Walls walls, Mesh mesh) {
    return walls.slices().stream()
        .mapToDouble(slice -> Math.abs(slice.signedArea(mesh, walls.up())))
        .sum();
  }

  @Test
  void splinesSumToOneAndOnlyOneReachesEachEnd() {
    Splines splines = new Splines(7, t -> t * t);
    for (double t = 0; t <= 1; t += 1.0 / 32) {
      assertThat(Arrays.stream(splines.at(t)).sum()).isCloseTo(1, within(1e-14));
    }
    assertThat(splines.at(0)[0]).isEqualTo(1);
    assertThat(splines.at(1)[6]).isEqualTo(1);
    assertThat(new Splines(7, t -> t).at(0.5))
        .containsExactly(new double[] {0, 0, 1 / 6.0, 2 / 3.0, 1 / 6.0, 0, 0}, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theAreaAndTheSlopesAreThoseOfTheMovedWalls(int dimension) {
    Shapes shapes =
        dimension == 2 ? airfoil("design={}") : on(Bodies.taperedWing(), "mach=0.3", "{}");
    Walls walls = shapes.walls();
    double[] x = random(shapes.count(), 0.05);
    assertThat(shapes.areaRatio(x))
        .isNotCloseTo(1, within(1e-4))
        .isCloseTo(
            size(walls, shapes.withMovedWalls(x)) / size(walls, walls.mesh()), within(1e-12));
    double[] weights = random(walls.mesh().coordinates().length, 1);
    assertThat(Sums.dot(shapes.slope(weights), x))
        .isCloseTo(Sums.dot(weights, shapes.displacement(x)), within(1e-12));
  }

  @Test
  void aRevolvedSectionHasTheVolumeOfPappusRule() {
    Mesh ring = Bodies.moved(Bodies.ellipse(), point -> point.plus(new Vec(0, 20, 0)));
    Shapes shapes = on(ring, "mach=0.3", "{}");
    Walls walls = shapes.walls();
    Enclosure first = Enclosure.of(walls, ring, true);
    assertThat(first.size()).isCloseTo(2 * 20 * size(walls, ring), within(1e-10));
    double[] x = random(shapes.count(), 1e-6);
    assertThat(Enclosure.of(walls, shapes.withMovedWalls(x), true).size() - first.size())
        .isCloseTo(Sums.dot(shapes.slope(first.byVertex()), x), within(1e-11));
  }

  @Test
  void theBoundsKeepTheThickness() {
    Shapes shapes = airfoil("design={min_thickness_ratio=0.3}");
    assertThat(shapes.thicknessRatio(shapes.lower())).isCloseTo(0.3, within(1e-12));
    assertThat(shapes.areaRatio(shapes.lower())).isCloseTo(0.3, within(0.01));
  }

  @Test
  void aWingHasTheSameShapesWithEitherAxisUp() {
    Shapes zUp = on(Bodies.taperedWing(), "mach=0.3", "{}");
    Shapes yUp = on(Bodies.withYUp(Bodies.taperedWing()), "mach=0.3, up='y'", "{}");
    double[] x = random(zUp.count(), 0.05);
    assertThat(yUp.withMovedWalls(x).coordinates())
        .containsExactly(Bodies.withYUp(zUp.withMovedWalls(x)).coordinates(), within(1e-9));
  }

  @Test
  void twistKeepsTheRootAndTheVolume() {
    Shapes shapes = on(Bodies.taperedWing(), "mach=0.3", "{variables='twist'}");
    double[] x = new double[shapes.count()];
    Arrays.fill(x, 0.1);
    assertThat(shapes.areaRatio(x)).isCloseTo(1, within(2e-3));
    for (double share : new double[] {1e-9, 1 - 1e-9}) {
      Curve section = shapes.walls().sectionAt(share).get(0);
      double[] rise = section.along(vertex -> shapes.displacement(x)[3 * vertex + 2]);
      double[] along = section.coordinate(shapes.walls().mesh(), 0);
      for (int i = 1; i < rise.length; i++) {
        assertThat(rise[i] - rise[0])
            .isCloseTo(share < 0.5 ? 0 : -0.1 * (along[i] - along[0]), within(1e-6));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sharp", "blunt"})
  void theCoordinatesMeshAgainToTheSameArea(String edge) throws IOException {
    Shapes shapes = airfoil("mesh.fineness=0.5", "mesh.trailing_edge=" + edge, "design={}");
    Mesh moved = shapes.withMovedWalls(random(shapes.count(), 0.003));
    Path file = folder.resolve("shape.dat");
    Files.writeString(file, Selig.rows(shapes.walls(), moved).orElseThrow());
    Mesh again =
        AirfoilMesher.mesh(Airfoil.read(file), new AirfoilMesher.Settings(1e6, 0.5, false, 100));
    Walls walls = on(again, "mach=0.3", "{}").walls();
    assertThat(size(walls, walls.mesh()) / size(shapes.walls(), moved)).isCloseTo(1, within(3e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "design.variables=twist | twist is for a wing",
        "design.variables=twst | did you mean",
        "design.variables=[] | is empty",
        "design.minimize=cl | design.minimize cannot be",
        "design.boundaries=farfield | which is no wall",
        "design.min_thickness_ratio=0 | from 0.01 to 1",
        "design.condition=[{mach=-1}] | design.condition[0].mach must be from 0",
        "design.condition=[{weight=0}] | must be positive",
        "flow.alpha=1 | there is no [design] table"
      })
  void refusesWhatCannotBeDone(String setting, String message) {
    assertThatThrownBy(() -> airfoil(setting))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
