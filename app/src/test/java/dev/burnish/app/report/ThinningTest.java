package dev.burnish.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.mesh.generate.BoxMesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class ThinningTest {
  @Test
  void aThinWingShrinksWithoutHolesAndKeepsItsSidesApart() {
    Mesh square = BoxMesh.of(Shape.QUADRILATERAL, 100);
    int each = square.vertices();
    double[] points = new double[6 * each];
    double[] side = new double[2 * each];
    for (int vertex = 0; vertex < 2 * each; vertex++) {
      System.arraycopy(square.coordinates(), 2 * (vertex % each), points, 3 * vertex, 2);
      side[vertex] = vertex < each ? 1 : 2;
      points[3 * vertex + 2] = vertex == 0 ? -0.01 : 1e-6 * side[vertex];
    }
    List<Sheet.Part> parts = new ArrayList<>();
    for (int offset : new int[] {0, each}) {
      int[] corners = square.cells().get(0).corners().clone();
      Arrays.setAll(corners, i -> corners[i] + offset);
      parts.add(new Sheet.Part("wing", new Elements(Shape.QUADRILATERAL, corners)));
    }
    Sheet wing =
        Sheet.select(
            2 * each,
            parts,
            List.of(new Field(Sheet.POINTS, 3, points), new Field("side", 1, side)));

    Sheet thin = Thinning.thin(wing, wing, 4000);

    assertThat(thin.vertices()).isBetween(2000, 4000);
    assertThat(Objects.requireNonNull(thin.fields().get("side")).numbers()).containsOnly(1, 2);
    for (Sheet.Part part : thin.parts()) {
      assertThat(part.elements().count()).isLessThan(2000);
      assertThat(area(thin.points().numbers(), part.elements().corners())).isBetween(0.95, 1.0);
    }
  }

  private static double area(float[] points, int[] corners) {
    double twice = 0;
    for (int i = 0; i < corners.length; i++) {
      int from = 3 * corners[i];
      int to = 3 * corners[i % 4 == 3 ? i - 3 : i + 1];
      twice += points[from] * points[to + 1] - points[to] * points[from + 1];
    }
    return twice / 2;
  }
}
