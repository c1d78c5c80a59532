package dev.burnish.mesh.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.BoundaryKind;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.MeshQuality;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.WallDistance;
import dev.burnish.mesh.generate.hybrid.GmshTest;
import dev.burnish.mesh.generate.hybrid.Vec3;
import dev.burnish.spi.BadInputException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ConfigurationTest {
  private static final double FINENESS = 0.45;
  private static final Map<Configuration, MeshFile> MADE = new EnumMap<>(Configuration.class);

  @ParameterizedTest
  @CsvSource({"WING_BODY, 13500, 2094395", "ROTOR, 22000, 1767146"})
  void cellsArePositiveAndFillTheFarField(Configuration configuration, int vertices, double ball) {
    Mesh mesh = made(configuration).mesh();
    assertThat(mesh.vertices()).isCloseTo(vertices, withinPercentage(10));
    MeshQuality quality = MeshQuality.of(mesh);
    assertThat(quality.cellsByShape()).containsOnlyKeys(Shape.PRISM, Shape.TETRAHEDRON);
    assertThat(quality.smallestCell().value()).isPositive();
    assertThat(quality.volume()).isBetween(0.85 * ball, ball);
  }

  @ParameterizedTest
  @EnumSource
  void everyDualCellIsClosed(Configuration configuration) {
    Mesh mesh = made(configuration).mesh();
    MedianDual dual = MedianDual.of(mesh);
    Vec3[] sums = new Vec3[mesh.vertices()];
    Arrays.fill(sums, Vec3.ZERO);
    for (int end = 0; end < dual.edges().length; end++) {
      int vertex = dual.edges()[end];
      sums[vertex] = sums[vertex].plus(end % 2 == 0 ? 1 : -1, at(dual.normals(), end / 2));
    }
    for (MedianDual.Patch patch : dual.patches()) {
      for (int k = 0; k < patch.vertices().length; k++) {
        sums[patch.vertices()[k]] = sums[patch.vertices()[k]].plus(at(patch.normals(), k));
      }
    }
    assertThat(Arrays.stream(sums).mapToDouble(Vec3::length).max().orElseThrow()).isLessThan(1e-11);
    assertThat(Arrays.stream(dual.volumes()).min().orElseThrow()).isPositive();
  }

  /** The heights are y⁺ = 1 on a flat plate, for the rotor at twice the freestream's speed. */
  @ParameterizedTest
  @CsvSource({"WING_BODY, 8.5e-6", "ROTOR, 1.34e-6"})
  void prismsResolveTheWallAndTetrahedraKeepAway(Configuration configuration, double unit) {
    MeshFile file = made(configuration);
    Mesh mesh = file.mesh();
    Set<String> walls =
        file.kinds().keySet().stream()
            .filter(name -> file.kinds().get(name) == BoundaryKind.WALL)
            .collect(Collectors.toSet());
    MeshQuality.WallSpacing spacing = MeshQuality.wallSpacing(mesh, walls).orElseThrow();
    assertThat(spacing.mean()).isBetween(unit / FINENESS, 1.4 * unit / FINENESS);
    assertThat(spacing.greatest().value()).isLessThan(2 * spacing.mean());
    double[] distances = WallDistance.of(mesh, walls);
    for (Elements cells : mesh.cells()) {
      var range = Arrays.stream(cells.corners()).mapToDouble(v -> distances[v]).summaryStatistics();
      if (cells.shape() == Shape.PRISM) {
        assertThat(range.getMin()).isZero();
        assertThat(range.getMax()).isBetween(0.2, 0.8);
      } else {
        assertThat(range.getMin()).isGreaterThan(0.04);
      }
    }
  }

  @Test
  void theWingBodyIsAHalfModel() {
    MeshFile file = made(Configuration.WING_BODY);
    assertThat(file.kinds())
        .isEqualTo(
            Map.of(
                "wing", BoundaryKind.WALL,
                "body", BoundaryKind.WALL,
                "symmetry", BoundaryKind.SYMMETRY,
                "farfield", BoundaryKind.FARFIELD));
    assertThat(points(file.mesh(), "symmetry")).allMatch(point -> point.y() == 0);
    assertThat(points(file.mesh(), "wing").stream().mapToDouble(Vec3::y).max().orElseThrow())
        .isCloseTo(4.12, within(0.01));
  }

  @Test
  void bladesAreAlikeAndPitchedToLiftWhenTurningCounterclockwise() {
    List<Vec3> points = points(made(Configuration.ROTOR).mesh(), "blades");
    Set<Vec3> all = points.stream().map(Vec3.ZERO::plus).collect(Collectors.toSet());
    assertThat(points).allMatch(p -> all.contains(Vec3.ZERO.plus(new Vec3(-p.y(), p.x(), p.z()))));
    // The blade along +y moves towards −x.
    List<Vec3> tip = points.stream().filter(point -> point.y() == 15).toList();
    Vec3 nose = tip.stream().min(Comparator.comparingDouble(Vec3::x)).orElseThrow();
    Vec3 tail = tip.stream().max(Comparator.comparingDouble(Vec3::x)).orElseThrow();
    assertThat(nose.x()).isCloseTo(-0.25, within(0.01));
    assertThat(nose.distance(tail)).isCloseTo(1, within(1e-12));
    assertThat(Math.toDegrees(Math.asin(nose.z() - tail.z()))).isCloseTo(6, within(1e-9));
  }

  @Test
  void theSameSettingsGiveTheSameMesh() {
    Mesh first = made(Configuration.WING_BODY).mesh();
    Mesh second = Configuration.WING_BODY.mesh(3e6, FINENESS).mesh();
    assertThat(second.coordinates()).isEqualTo(first.coordinates());
    for (int k = 0; k < first.cells().size(); k++) {
      assertThat(second.cells().get(k).corners()).isEqualTo(first.cells().get(k).corners());
    }
  }

  @Test
  void inviscidFlowGetsNoBoundaryLayer() {
    GmshTest.requireGmsh();
    Mesh mesh = Configuration.ROTOR.mesh(0, Configuration.COARSEST).mesh();
    assertThat(MeshQuality.wallSpacing(mesh, Set.of("blades")).orElseThrow().least().value())
        .isGreaterThan(0.002);
  }

  @ParameterizedTest
  @CsvSource({"-1, 1, reynolds", "NaN, 1, reynolds", "1e6, 0.1, fineness", "1e6, 5, fineness"})
  void valuesOutOfRangeAreRefused(double reynolds, double fineness, String name) {
    assertThatThrownBy(() -> Configuration.ROTOR.mesh(reynolds, fineness))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(name + " must be from");
  }

  private static MeshFile made(Configuration configuration) {
    return MADE.computeIfAbsent(
        configuration,
        key -> {
          GmshTest.requireGmsh();
          return key.mesh(key == Configuration.ROTOR ? 11e6 : 3e6, FINENESS);
        });
  }

  private static List<Vec3> points(Mesh mesh, String name) {
    Boundary boundary =
        mesh.boundaries().stream().filter(b -> b.name().equals(name)).findAny().orElseThrow();
    return boundary.faces().stream()
        .flatMapToInt(faces -> IntStream.of(faces.corners()))
        .distinct()
        .mapToObj(vertex -> at(mesh.coordinates(), vertex))
        .toList();
  }

  private static Vec3 at(double[] triples, int k) {
    return new Vec3(triples[3 * k], triples[3 * k + 1], triples[3 * k + 2]);
  }
}
