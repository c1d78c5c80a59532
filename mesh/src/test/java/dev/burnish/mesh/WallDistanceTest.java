package dev.burnish.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.mesh.geometry.Selection;
import dev.burnish.mesh.geometry.WallFacets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WallDistanceTest {
  @ParameterizedTest
  @MethodSource("dev.burnish.mesh.Meshes#cellShapes")
  void equalsTheLeastDistanceToAnyFacetOfACurvedWall(Shape shape) {
    Mesh mesh =
        Meshes.mapped(
            Meshes.shaken(shape, 5),
            p ->
                new double[] {
                  p[0] + 0.3 * Math.sin(4 * p[1] + 3 * p[2]), p[1] + 0.4 * p[0] * p[0], p[2]
                });
    Boundary wall = mesh.boundaries().get(0);
    WallFacets facets = new WallFacets(mesh, wall.faces());
    boolean[] onWall = Selection.vertices(mesh, wall.faces());
    double[] distances = WallDistance.of(mesh, Set.of(wall.name()));
    for (int vertex = 0; vertex < distances.length; vertex++) {
      double[] p = Meshes.point(mesh, vertex);
      double least = Double.POSITIVE_INFINITY;
      for (int facet = 0; facet < facets.count(); facet++) {
        least = Math.min(least, facets.squaredDistance(facet, p[0], p[1], p[2], 1e300));
      }
      assertThat(distances[vertex]).isCloseTo(Math.sqrt(least), within(1e-14));
      assertThat(distances[vertex] == 0).isEqualTo(onWall[vertex]);
    }
  }

  @Test
  void theDistanceToATriangleIsThatOfItsNearestPoint() {
    Random random = new Random(3);
    List<Elements> triangle = List.of(new Elements(Shape.TRIANGLE, new int[] {0, 1, 2}));
    int steps = 200;
    for (int trial = 0; trial < 200; trial++) {
      double[] c = random.doubles(12, -1, 1).toArray();
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i <= steps; i++) {
        for (int j = 0; i + j <= steps; j++) {
          double squared = 0;
          for (int k = 0; k < 3; k++) {
            double gap = (i * c[k] + j * c[3 + k] + (steps - i - j) * c[6 + k]) / steps - c[9 + k];
            squared += gap * gap;
          }
          least = Math.min(least, squared);
        }
      }
      Mesh mesh = new Mesh(3, c, List.of(), List.of(new Boundary("wall", triangle)));
      double distance = WallDistance.of(mesh, Set.of("wall"))[3];
      assertThat(distance * distance).isBetween(least - 2e-4, least + 1e-14);
    }
  }

  @Test
  void aMeshLargeEnoughForThreadsGetsTheDistanceToTheNearestSide() {
    Mesh mesh = Meshes.shaken(Shape.QUADRILATERAL, 230);
    Set<String> sides = new HashSet<>(mesh.boundaries().stream().map(Boundary::name).toList());
    double[] expected = new double[mesh.vertices()];
    Arrays.setAll(
        expected,
        vertex -> {
          double[] p = Meshes.point(mesh, vertex);
          return 0.5 - Math.max(Math.abs(p[0] - 0.5), Math.abs(p[1] - 0.5));
        });
    assertThat(WallDistance.of(mesh, sides)).containsExactly(expected, within(1e-14));
  }

  @Test
  void isInfiniteWithNoWallsAndRefusesAnUnknownOne() {
    Mesh mesh = BoxMesh.of(Shape.TRIANGLE, 1);
    assertThat(WallDistance.of(mesh, Set.of())).containsOnly(Double.POSITIVE_INFINITY);
    assertThatThrownBy(() -> WallDistance.of(mesh, Set.of("wing"))).hasMessageContaining("'wing'");
  }
}
