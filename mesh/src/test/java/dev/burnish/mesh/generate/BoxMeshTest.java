package dev.burnish.mesh.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoxMeshTest {
  @ParameterizedTest
  @EnumSource(names = "LINE", mode = EnumSource.Mode.EXCLUDE)
  void everyFaceHasTwoCellsOrOneCellAndABoundary(Shape shape) {
    Mesh mesh = BoxMesh.of(shape, 3);
    Map<List<Integer>, Integer> uses = new HashMap<>();
    for (int[] face : outwardFaces(shape)) {
      countUses(mesh.cells().get(0), face, uses);
    }
    for (Boundary boundary : mesh.boundaries()) {
      Elements faces = boundary.faces().get(0);
      countUses(faces, IntStream.range(0, faces.shape().corners()).toArray(), uses);
    }
    assertThat(uses.values()).containsOnly(2);
  }

  @ParameterizedTest
  @EnumSource(names = "LINE", mode = EnumSource.Mode.EXCLUDE)
  void signedVolumesSumToOne(Shape shape) {
    Mesh mesh = BoxMesh.of(shape, 2);
    int[] corners = mesh.cells().get(0).corners();
    double volume = 0;
    for (int start = 0; start < corners.length; start += shape.corners()) {
      int first = start;
      for (int[] face : outwardFaces(shape)) {
        volume += coneVolume(mesh, Arrays.stream(face).map(k -> corners[first + k]).toArray());
      }
    }
    assertThat(volume).isCloseTo(1, within(1e-14));
  }

  @ParameterizedTest
  @EnumSource(names = "LINE", mode = EnumSource.Mode.EXCLUDE)
  void boundariesLieWhereTheirNamesSay(Shape shape) {
    Mesh mesh = BoxMesh.of(shape, 2);
    assertThat(mesh.boundaries()).hasSize(2 * shape.dimension());
    for (Boundary boundary : mesh.boundaries()) {
      int axis = boundary.name().charAt(0) - 'x';
      for (int vertex : boundary.faces().get(0).corners()) {
        assertThat(mesh.coordinates()[mesh.dimension() * vertex + axis])
            .isEqualTo(boundary.name().endsWith("min") ? 0 : 1);
      }
    }
  }

  private static void countUses(Elements elements, int[] face, Map<List<Integer>, Integer> uses) {
    for (int element = 0; element < elements.count(); element++) {
      int first = element * elements.shape().corners();
      IntStream vertices = Arrays.stream(face).map(k -> elements.corners()[first + k]);
      uses.merge(vertices.sorted().boxed().toList(), 1, Integer::sum);
    }
  }

  private static double coneVolume(Mesh mesh, int[] face) {
    double[] x = mesh.coordinates();
    if (mesh.dimension() == 2) {
      return (x[2 * face[0]] * x[2 * face[1] + 1] - x[2 * face[1]] * x[2 * face[0] + 1]) / 2;
    }
    double volume = 0;
    for (int k = 2; k < face.length; k++) {
      for (int axis = 0; axis < 3; axis++) {
        int next = (axis + 1) % 3;
        int last = (axis + 2) % 3;
        int b = 3 * face[k - 1];
        int c = 3 * face[k];
        volume += x[3 * face[0] + axis] * (x[b + next] * x[c + last] - x[b + last] * x[c + next]);
      }
    }
    return volume / 6;
  }

  private static int[][] outwardFaces(Shape shape) {
    return switch (shape) {
      case LINE -> new int[0][];
      case TRIANGLE -> new int[][] {{0, 1}, {1, 2}, {2, 0}};
      case QUADRILATERAL -> new int[][] {{0, 1}, {1, 2}, {2, 3}, {3, 0}};
      case TETRAHEDRON -> new int[][] {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}};
      case PYRAMID -> new int[][] {{0, 3, 2, 1}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}};
      case PRISM -> new int[][] {{0, 1, 2}, {3, 5, 4}, {0, 3, 4, 1}, {1, 4, 5, 2}, {2, 5, 3, 0}};
      case HEXAHEDRON ->
          new int[][] {
            {0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}
          };
    };
  }
}
