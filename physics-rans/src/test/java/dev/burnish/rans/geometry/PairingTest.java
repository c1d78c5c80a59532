package dev.burnish.rans.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.spi.BadInputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairingTest {
  private static Mesh box(Shape shape, UnaryOperator<Vec> map) {
    Mesh mesh = BoxMesh.of(shape, 4);
    int dim = mesh.dimension();
    for (int at = 0; at < mesh.coordinates().length; at += dim) {
      map.apply(Vec.of(mesh.coordinates(), at, dim)).write(mesh.coordinates(), at, dim);
    }
    return mesh;
  }

  private static List<String> pairs(Mesh mesh, String... names) {
    Map<String, Optional<String>> partners = new HashMap<>();
    Stream.of(names).forEach(name -> partners.put(name, Optional.empty()));
    return Pairing.of(mesh, partners).stream().map(Matching::describe).toList();
  }

  @Test
  void theSidesOfACubeFindTheirOpposites() {
    assertThat(pairs(box(Shape.HEXAHEDRON, p -> p), "xmin", "xmax", "ymin", "ymax", "zmin", "zmax"))
        .containsExactly(
            "Boundary 'xmax' is 'xmin', moved by (1, 0, 0).",
            "Boundary 'ymax' is 'ymin', moved by (0, 1, 0).",
            "Boundary 'zmax' is 'zmin', moved by (0, 0, 1).");
  }

  /** Square sides also match when they are spun about their normal; twisted ones face the axis. */
  @ParameterizedTest
  @ValueSource(ints = {1, 45, 120, 180})
  void aSectorsTurnIsFoundAboutAnyAxis(int degrees) {
    Rigid tilt = Rigid.turning(Vec.axis(1), Math.asin(0.6));
    for (double twist : new double[] {0, 0.5}) {
      Mesh mesh =
          box(
              Shape.HEXAHEDRON,
              p -> {
                double angle = Math.toRadians(degrees) * p.y() + twist * p.z();
                Vec point = new Vec(Math.cos(angle), Math.sin(angle), 0).times(1 + p.x());
                return tilt.place(point.plus(new Vec(0, 2, p.z())));
              });

      assertThat(pairs(mesh, "ymin", "ymax").get(0).replace("(-0.6, 0, -0.8)", "(0.6, 0, 0.8)"))
          .endsWith(
              "turned by " + degrees + " degrees about the axis (0.6, 0, 0.8) through (0, 2, 0).");
    }
  }

  @Test
  void oneBoundaryMayHoldBothSides() {
    Mesh box = box(Shape.TRIANGLE, p -> p);
    List<Boundary> all = box.boundaries();
    Boundary both =
        new Boundary("sides", List.of(all.get(0).faces().get(0), all.get(1).faces().get(0)));
    Mesh mesh = new Mesh(2, box.coordinates(), box.cells(), List.of(both, all.get(2), all.get(3)));

    assertThat(pairs(mesh, "sides"))
        .containsExactly("Boundary 'sides (part 2)' is 'sides (part 1)', moved by (1, 0).");
  }

  @Test
  void aStrayVertexIsRefusedWithItsPlace() {
    Vec stray = new Vec(1, 0.75, 0.25);
    Mesh mesh = box(Shape.HEXAHEDRON, p -> p.equals(stray) ? new Vec(1, 0.76, 0.25) : p);

    assertThatThrownBy(() -> pairs(mesh, "xmin", "xmax"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("\"xmin\" at (0, 0.75, 0.25)", "(1, 0.76, 0.25), by 0.01");
  }

  /** Five tetrahedra fill a cube with crossed diagonals on opposite sides. */
  @Test
  void otherDiagonalsAreRefusedWithTheirPlace() {
    double[] corners = BoxMesh.of(Shape.HEXAHEDRON, 1).coordinates();
    int[] cells = {0, 1, 2, 4, 3, 2, 1, 7, 5, 1, 4, 7, 6, 4, 2, 7, 1, 2, 4, 7};
    Boundary low =
        new Boundary("low", List.of(new Elements(Shape.TRIANGLE, new int[] {0, 1, 2, 3, 2, 1})));
    Boundary high =
        new Boundary("high", List.of(new Elements(Shape.TRIANGLE, new int[] {5, 4, 7, 6, 4, 7})));
    // Unequal sides leave no spin that would lay the diagonals on one another.
    Arrays.setAll(corners, i -> corners[i] * (1 + i % 3));
    Mesh mesh =
        new Mesh(3, corners, List.of(new Elements(Shape.TETRAHEDRON, cells)), List.of(low, high));

    assertThatThrownBy(() -> pairs(mesh, "low", "high"))
        .hasMessageContaining("has no face like that of \"low\" at (0.333333, 0.666667, 0)");
  }
}
