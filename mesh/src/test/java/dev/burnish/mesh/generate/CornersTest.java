package dev.burnish.mesh.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.generate.curves.Point;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CornersTest {
  private static final Sections PLAIN = Sections.smooth(50, 0.12, 0, 1, 0.002);

  private final Path file;

  CornersTest(@TempDir Path folder) {
    file = folder.resolve("wing.dat");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.5, 0.7})
  void doubleWedgeHasFlatFacesAndAVertexOnItsRidge(double ridge) throws IOException {
    List<Point> wall = wall(Sections.doubleWedge(0.04, ridge).readFrom(file));
    for (Point point : wall) {
      double height = 0.02 * Math.min(point.x() / ridge, (1 - point.x()) / (1 - ridge));
      assertThat(Math.abs(point.y())).isCloseTo(height, within(1e-12));
    }
    assertHas(wall, List.of(new Point(ridge, 0.02), new Point(ridge, -0.02)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-10, 5, 20, 55})
  void flapKeepsItsHinge(double degrees) throws IOException {
    Sections flapped = PLAIN.withFlap(0.75, degrees);
    Airfoil airfoil = flapped.readFrom(file);
    int hinge = PLAIN.after(0.75);
    assertThat(airfoil.profile.upper().corners()).hasSize(1);
    assertThat(airfoil.profile.lower().corners()).hasSize(1);
    assertThat(airfoil.profile.base()).isCloseTo(0.002, within(1e-5));
    assertHas(wall(airfoil), List.of(flapped.upper().get(hinge), flapped.lower().get(hinge)));
  }

  @Test
  void stepAndTabKeepTheirCorners() throws IOException {
    Sections section = PLAIN.withStep(0.5, 0.2).withTab(0.02, 0.002);
    List<Point> wall = wall(section.readFrom(file));
    int step = PLAIN.after(0.5);
    assertHas(wall, section.upper().subList(step, step + 2));
    assertHas(wall, section.lower().subList(section.lower().size() - 3, section.lower().size()));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 8, 12, 20, 200})
  void smoothSectionHasNoCornerHoweverCoarse(int intervals) throws IOException {
    for (double thickness : new double[] {0.06, 0.12, 0.3}) {
      Airfoil airfoil = Sections.smooth(intervals, thickness, 0.03, 1, 0).readFrom(file);
      assertThat(airfoil.profile.hasSharpNose()).as("thickness %s", thickness).isFalse();
      assertThat(airfoil.profile.upper().corners()).isEmpty();
      assertThat(airfoil.profile.lower().corners()).isEmpty();
    }
  }

  private static void assertHas(List<Point> wall, List<Point> corners) {
    for (Point corner : corners) {
      assertThat(wall).as("%s", corner).anyMatch(point -> point.distance(corner) < 2e-6);
    }
  }

  private static List<Point> wall(Airfoil airfoil) {
    Mesh mesh = AirfoilMesher.mesh(airfoil, new AirfoilMesher.Settings(1e6, 0.3, false, 20));
    double[] coordinates = mesh.coordinates();
    return Arrays.stream(mesh.boundaries().get(0).faces().get(0).corners())
        .mapToObj(vertex -> new Point(coordinates[2 * vertex], coordinates[2 * vertex + 1]))
        .toList();
  }
}
