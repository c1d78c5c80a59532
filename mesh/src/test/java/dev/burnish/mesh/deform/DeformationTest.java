package dev.burnish.mesh.deform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.WallDistance;
import dev.burnish.mesh.generate.Airfoil;
import dev.burnish.mesh.generate.AirfoilMesher;
import dev.burnish.mesh.generate.BoxMesh;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeformationTest {
  private static final Set<String> AIRFOIL = Set.of("airfoil");

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBoundaryLayerRidesOnAnAirfoilThatTurnsAndBends(boolean triangles) {
    Mesh mesh =
        AirfoilMesher.mesh(
            Airfoil.naca("0012"), new AirfoilMesher.Settings(1e7, 0.5, triangles, 100));
    double[] x = mesh.coordinates();
    double[] displacement = new double[x.length];
    double angle = Math.toRadians(6);
    for (int at = 0; at < x.length; at += 2) {
      double y = 1.3 * x[at + 1] + 0.03 * Math.sin(Math.PI * x[at]);
      displacement[at] = x[at] * Math.cos(angle) + y * Math.sin(angle) - x[at];
      displacement[at + 1] = y * Math.cos(angle) - x[at] * Math.sin(angle) - x[at + 1];
    }
    Deformation deformation = Deformation.of(mesh, AIRFOIL, Set.of());

    Mesh moved = deformation.moved(displacement);

    assertThat(deformation.tangledCells(moved)).isZero();
    double[] before = WallDistance.of(mesh, AIRFOIL);
    double[] after = WallDistance.of(moved, AIRFOIL);
    assertThat(
            IntStream.range(0, before.length)
                .filter(v -> before[v] > 0 && before[v] < 1e-4)
                .mapToDouble(v -> after[v] / before[v]))
        .isNotEmpty()
        .allMatch(ratio -> Math.abs(ratio - 1) < 0.05);
    for (int v : mesh.boundaries().get(1).faces().get(0).corners()) {
      assertThat(moved.coordinates()[2 * v + 1]).isEqualTo(x[2 * v + 1]);
    }
    for (int v : deformation.wallVertices()) {
      assertThat(moved.coordinates()[2 * v + 1]).isEqualTo(x[2 * v + 1] + displacement[2 * v + 1]);
    }
  }

  @ParameterizedTest
  @EnumSource(names = "LINE", mode = EnumSource.Mode.EXCLUDE)
  void pullingBackIsTheTranspose(Shape shape) {
    Mesh mesh = BoxMesh.of(shape, 5);
    Deformation deformation = Deformation.of(mesh, Set.of("ymin"), Set.of("xmin"));
    double[] x = mesh.coordinates();
    double[] displacement = new Random(1).doubles(x.length).toArray();
    double[] byVertex = new Random(2).doubles(x.length, -1, 1).toArray();

    double[] moved = deformation.moved(displacement).coordinates();
    double[] pulled = deformation.pulledBack(byVertex);

    assertThat(IntStream.range(0, x.length).mapToDouble(i -> pulled[i] * displacement[i]).sum())
        .isCloseTo(
            IntStream.range(0, x.length).mapToDouble(i -> byVertex[i] * (moved[i] - x[i])).sum(),
            within(1e-12));
  }

  @Test
  void verticesSlideAlongMirrors() {
    Mesh mesh = BoxMesh.of(Shape.HEXAHEDRON, 4);
    double[] x = mesh.coordinates();
    double[] displacement = new double[x.length];
    Arrays.fill(displacement, 0.05);

    double[] moved =
        Deformation.of(mesh, Set.of("ymin"), Set.of("xmin", "zmin"))
            .moved(displacement)
            .coordinates();

    for (int at = 0; at < x.length; at++) {
      if (at % 3 != 1 && x[at] == 0) {
        assertThat(moved[at]).isZero();
      }
    }
    int onBothMirrors = 3 * 5;
    assertThat(moved[onBothMirrors + 1]).isGreaterThan(x[onBothMirrors + 1] + 0.02);
  }

  @ParameterizedTest
  @EnumSource(names = "LINE", mode = EnumSource.Mode.EXCLUDE)
  void aWallThatIsPushedThroughTheFarSideTanglesCells(Shape shape) {
    Mesh mesh = BoxMesh.of(shape, 3);
    Deformation deformation = Deformation.of(mesh, Set.of("ymin"), Set.of());
    double[] displacement = new double[mesh.coordinates().length];
    Arrays.setAll(displacement, at -> at % mesh.dimension() == 1 ? 2 : 0);

    assertThat(deformation.tangledCells(mesh)).isZero();
    assertThat(deformation.tangledCells(deformation.moved(displacement))).isPositive();
  }
}
