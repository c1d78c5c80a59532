package dev.burnish.flow.walls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.flow.CaseBoundary;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.SurfacePoint;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A step in a wind along x: its base is a box's xmin, and its floor the box's ymin. */
class SeparationTest {
  @ParameterizedTest
  @CsvSource({
    "QUADRILATERAL, 0, 0.3",
    "HEXAHEDRON, 0, 0.3",
    "TETRAHEDRON, 0, 0.3",
    "HEXAHEDRON, 2, 0.7"
  })
  void onlyTheFloorCountsAndTheWindIsTheOneThatItMeets(
      Shape shape, double wallSpeed, double share) {
    Mesh box = BoxMesh.of(shape, 5);
    double[] velocity = new double[3 * box.vertices()];
    List<SurfacePoint> surface = new ArrayList<>();
    for (int v = 0; v < box.vertices(); v++) {
      double x = box.coordinates()[v * box.dimension()];
      boolean wall = x == 0 || box.coordinates()[v * box.dimension() + 1] == 0;
      velocity[3 * v] = wall ? wallSpeed : 1;
      if (wall) {
        surface.add(new SurfacePoint("wall", v, 0, x - 0.3, 0, 0, 1));
      }
    }
    List<CaseBoundary> boundaries =
        List.of(
            new CaseBoundary("xmin", "wall", new BoundaryCondition.Wall(), true),
            new CaseBoundary("ymin", "wall", new BoundaryCondition.Wall(), true),
            new CaseBoundary("xmax", "farfield", new BoundaryCondition.FarField(), false));

    assertThat(Separation.share(box, boundaries, surface, velocity))
        .isCloseTo(share, within(1e-12));
  }
}
