package dev.burnish.flow.walls;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.rans.geometry.Vec;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CrossingsTest {
  private static Optional<Vec> crossing(int dim, double[] points, Elements... faces) {
    List<Boundary> walls = List.of(new Boundary("wall", List.of(faces)));
    return Crossings.any(new Facets(new Mesh(dim, points, List.of(), walls), walls));
  }

  @Test
  void findsWhereAnOutlineCrossesItself() {
    Elements loop = new Elements(Shape.LINE, new int[] {0, 1, 1, 2, 2, 3, 3, 0});
    assertThat(crossing(2, new double[] {0, 0, 2, 0, 2, 2, 0, 2}, loop)).isEmpty();
    assertThat(crossing(2, new double[] {0, 0, 2, 2, 2, 0, 0, 2}, loop)).contains(new Vec(1, 1, 0));
  }

  @Test
  void findsATriangleThatPiercesASquareButNotOneThatTouchesIt() {
    Elements square = new Elements(Shape.QUADRILATERAL, new int[] {0, 1, 2, 3});
    Elements triangle = new Elements(Shape.TRIANGLE, new int[] {4, 5, 6});
    double[] points = {0, 0, 0, 4, 0, 0, 4, 4, 0, 0, 4, 0, 1, 3, 1, 1, 2, 1, 1, 3, 0};
    assertThat(crossing(3, points, square, triangle)).isEmpty();
    points[20] = -1;
    assertThat(crossing(3, points, square, triangle)).contains(new Vec(1, 2.5, 0));
  }
}
