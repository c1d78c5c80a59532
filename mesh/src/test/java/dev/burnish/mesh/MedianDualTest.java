package dev.burnish.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burnish.mesh.generate.Airfoil;
import dev.burnish.mesh.generate.AirfoilMesher;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.mesh.geometry.Topology;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MedianDualTest {
  private static final String SHAPES = "dev.burnish.mesh.Meshes#cellShapes";

  @ParameterizedTest
  @MethodSource(SHAPES)
  void controlVolumesCloseAndFillTheBox(Shape shape) {
    Mesh mesh = Meshes.shaken(shape, 3);
    MedianDual dual = MedianDual.of(mesh);
    assertThat(worstGap(mesh, dual)).isLessThan(1e-15);
    assertThat(Arrays.stream(dual.volumes()).sum()).isCloseTo(1, within(1e-14));
    assertThat(Arrays.stream(dual.volumes()).min().orElseThrow()).isPositive();
  }

  @ParameterizedTest
  @MethodSource(SHAPES)
  void flatTiltedCellsFarFromTheOriginClose(Shape shape) {
    Mesh mesh =
        Meshes.mapped(
            Meshes.shaken(shape, 3),
            p ->
                new double[] {
                  1e4 + 0.8 * p[0] - 0.6e-7 * p[1], -3e3 + 0.6 * p[0] + 0.8e-7 * p[1], 50 + p[2]
                });
    MedianDual dual = MedianDual.of(mesh);
    assertThat(worstGap(mesh, dual)).isLessThan(1e-14);
    assertThat(Arrays.stream(dual.volumes()).sum()).isCloseTo(1e-7, withinPercentage(0.01));
  }

  @Test
  void aCubeHasTwelveEdgesOfAQuarterFace() {
    Mesh mesh = BoxMesh.of(Shape.HEXAHEDRON, 1);
    MedianDual dual = MedianDual.of(mesh);
    assertThat(dual.edges()).hasSize(24);
    assertThat(dual.volumes()).containsOnly(0.125);
    for (int edge = 0; edge < 12; edge++) {
      int first = dual.edges()[2 * edge];
      int second = dual.edges()[2 * edge + 1];
      assertThat(first).isLessThan(second);
      for (int axis = 0; axis < 3; axis++) {
        double step = Meshes.point(mesh, second)[axis] - Meshes.point(mesh, first)[axis];
        assertThat(dual.normals()[3 * edge + axis]).isCloseTo(step / 4, within(1e-16));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(SHAPES)
  void patchesFaceOutwardsHoweverTheirFacesAreListed(Shape shape) {
    Mesh mesh = Meshes.shaken(shape, 2);
    Random random = new Random(1);
    for (Boundary boundary : mesh.boundaries()) {
      for (Elements faces : boundary.faces()) {
        for (int face = 0; face < faces.count(); face++) {
          if (random.nextBoolean()) {
            Topology.mirror(faces.shape(), faces.corners(), face * faces.shape().corners());
          }
        }
      }
    }
    assertThat(worstGap(mesh, MedianDual.of(mesh))).isLessThan(1e-15);
  }

  @Test
  void flatTetrahedraGetTheDualOfThePrismsThatTheyWereCutFrom() {
    UnaryOperator<double[]> flatten = p -> new double[] {p[0], p[1], 1e-3 * p[2]};
    Mesh flat = Meshes.mapped(BoxMesh.of(Shape.TETRAHEDRON, 4), flatten);
    MedianDual merged = MedianDual.ofLayers(flat, false);
    MedianDual prisms = MedianDual.of(Meshes.mapped(BoxMesh.of(Shape.PRISM, 4), flatten));

    assertThat(merged.edges()).containsExactly(prisms.edges());
    assertThat(merged.volumes()).containsExactly(prisms.volumes(), within(1e-18));
    assertThat(worstGap(flat, merged)).isLessThan(1e-15);
  }

  @Test
  void anAirfoilsFlatTrianglesGetTheDualOfItsQuadrilaterals() {
    Airfoil airfoil = Airfoil.naca("2412");
    Mesh triangles = AirfoilMesher.mesh(airfoil, new AirfoilMesher.Settings(6e6, 0.3, true, 20));
    Mesh quadrilaterals =
        AirfoilMesher.mesh(airfoil, new AirfoilMesher.Settings(6e6, 0.3, false, 20));
    MedianDual merged = MedianDual.ofLayers(triangles, false);
    double[] expected = MedianDual.of(quadrilaterals).volumes();
    double[] distances = WallDistance.of(triangles, Set.of("airfoil"));

    assertThat(worstGap(triangles, merged)).isLessThan(1e-14);
    assertThat(IntStream.range(0, expected.length).filter(v -> distances[v] < 1e-4))
        .hasSizeGreaterThan(100)
        .allSatisfy(
            v -> assertThat(merged.volumes()[v]).isCloseTo(expected[v], withinPercentage(1e-6)));
  }

  @ParameterizedTest
  @MethodSource(SHAPES)
  void cellsThatAreNotFlatStay(Shape shape) {
    Mesh mesh = Meshes.shaken(shape, 4);
    assertThat(MedianDual.ofLayers(mesh, false).normals())
        .containsExactly(MedianDual.of(mesh).normals());
  }

  @Test
  void prismsThatEndAmongTetrahedraLeaveNoGap() {
    // The layers thicken along x as well as upward, so neighbouring stacks end at different
    // heights.
    Mesh mesh =
        Meshes.mapped(
            Meshes.shaken(Shape.TETRAHEDRON, 6),
            p -> new double[] {p[0], p[1], (0.01 + 2 * p[0]) * Math.expm1(2 * p[2]) / 6});
    MedianDual dual = MedianDual.ofLayers(mesh, true);
    int prismEdges = MedianDual.of(BoxMesh.of(Shape.PRISM, 6)).edges().length;

    assertThat(dual.edges().length)
        .isStrictlyBetween(prismEdges, MedianDual.of(mesh).edges().length);
    assertThat(worstGap(mesh, dual)).isLessThan(1e-15);
    assertThat(worstGap(mesh, dual, dual.moments(), MedianDual.Patch::moments)).isLessThan(1e-13);
    assertThat(Arrays.stream(dual.volumes()).sum())
        .isCloseTo(Arrays.stream(MedianDual.of(mesh).volumes()).sum(), withinPercentage(0.5));
  }

  private static double worstGap(Mesh mesh, MedianDual dual) {
    return worstGap(mesh, dual, dual.normals(), MedianDual.Patch::normals);
  }

  private static double worstGap(
      Mesh mesh, MedianDual dual, double[] byEdge, Function<MedianDual.Patch, double[]> byCorner) {
    int dimension = mesh.dimension();
    double[] sums = new double[mesh.coordinates().length];
    double[] areas = new double[mesh.vertices()];
    for (int end = 0; end < dual.edges().length; end++) {
      for (int axis = 0; axis < dimension; axis++) {
        double area = byEdge[end / 2 * dimension + axis];
        sums[dimension * dual.edges()[end] + axis] += end % 2 == 0 ? area : -area;
        areas[dual.edges()[end]] += Math.abs(area);
      }
    }
    for (MedianDual.Patch patch : dual.patches()) {
      for (int i = 0; i < byCorner.apply(patch).length; i++) {
        sums[dimension * patch.vertices()[i / dimension] + i % dimension] +=
            byCorner.apply(patch)[i];
      }
    }
    return IntStream.range(0, sums.length)
        .mapToDouble(i -> Math.abs(sums[i]) / areas[i / dimension])
        .max()
        .orElseThrow();
  }
}
