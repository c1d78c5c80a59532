package dev.burnish.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.spi.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Meshes for tests, and assertions about them. */
public final class Meshes {
  private Meshes() {}

  /** A unit box whose inner vertices are shaken, which warps its cells' faces. */
  public static Mesh shaken(Shape shape, int cellsPerSide) {
    Mesh box = BoxMesh.of(shape, cellsPerSide);
    Random random = new Random(7);
    double[] coordinates = box.coordinates().clone();
    for (int i = 0; i < coordinates.length; i++) {
      if (coordinates[i] > 1e-9 && coordinates[i] < 1 - 1e-9) {
        coordinates[i] += 0.15 * (random.nextDouble() - 0.5) / cellsPerSide;
      }
    }
    return new Mesh(box.dimension(), coordinates, box.cells(), box.boundaries());
  }

  public static Mesh mapped(Mesh mesh, UnaryOperator<double[]> map) {
    int dimension = mesh.dimension();
    double[] coordinates = new double[mesh.coordinates().length];
    for (int vertex = 0; vertex < mesh.vertices(); vertex++) {
      System.arraycopy(
          map.apply(point(mesh, vertex)), 0, coordinates, dimension * vertex, dimension);
    }
    return new Mesh(dimension, coordinates, mesh.cells(), mesh.boundaries());
  }

  /** Returns three coordinates, of which the last is zero in 2D. */
  public static double[] point(Mesh mesh, int vertex) {
    double[] point = new double[3];
    System.arraycopy(mesh.coordinates(), mesh.dimension() * vertex, point, 0, mesh.dimension());
    return point;
  }

  public static Stream<Shape> cellShapes() {
    return Stream.of(Shape.values()).filter(shape -> shape != Shape.LINE);
  }

  /** Asserts the same bits in the coordinates, and the same cells and named faces in any order. */
  public static void assertSame(Mesh actual, Mesh expected) {
    assertThat(actual.dimension()).isEqualTo(expected.dimension());
    assertThat(actual.coordinates()).isEqualTo(expected.coordinates());
    assertThat(vertexSets(actual.cells())).isEqualTo(vertexSets(expected.cells()));
    assertThat(namedFaces(actual)).isEqualTo(namedFaces(expected));
  }

  public static void assertRefused(Path path, String... fragments) {
    assertThatThrownBy(() -> MeshFile.read(path))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(fragments);
  }

  /** Skips the test where something is absent, except in CI, where it must be present. */
  public static void require(boolean present, String what) {
    assumeTrue(present || "true".equals(System.getenv("CI")), what + " is absent");
    assertThat(present).as(what + " is present").isTrue();
  }

  static List<String> vertexSets(List<Elements> groups) {
    List<String> sets = new ArrayList<>();
    for (Elements group : groups) {
      int size = group.shape().corners();
      for (int first = 0; first < group.corners().length; first += size) {
        int[] corners = Arrays.copyOfRange(group.corners(), first, first + size);
        Arrays.sort(corners);
        sets.add(Arrays.toString(corners));
      }
    }
    Collections.sort(sets);
    return sets;
  }

  private static Map<String, List<String>> namedFaces(Mesh mesh) {
    Map<String, List<String>> faces = new TreeMap<>();
    mesh.boundaries().forEach(boundary -> faces.put(boundary.name(), vertexSets(boundary.faces())));
    return faces;
  }
}
