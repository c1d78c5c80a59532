package dev.burnish.mesh.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.generate.AirfoilMesher.Settings;
import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.profile.Profile;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AirfoilMesherTest {
  private static final Airfoil NACA0012 = Airfoil.naca("0012");

  @Test
  void randomSectionsGiveClosedMeshes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      String code =
          ""
              + random.nextInt(10)
              + random.nextInt(3, 7)
              + random.nextInt(3)
              + random.nextInt(4, 10);
      Airfoil airfoil = random.nextBoolean() ? Airfoil.naca(code) : Airfoil.nacaBlunt(code);
      double reynolds = trial % 4 == 0 ? 0 : Math.pow(10, random.nextDouble(2, 9));
      double farfield = Math.pow(10, random.nextDouble(0.4, 4));
      Settings settings =
          new Settings(reynolds, random.nextDouble(0.2, 0.6), random.nextBoolean(), farfield);
      Mesh mesh = AirfoilMesher.mesh(airfoil, settings);
      assertThat(unpairedEdges(mesh))
          .as("%s, %s", airfoil, settings)
          .isEqualTo(boundaryEdges(mesh));
    }
  }

  @Test
  void randomFilesGiveClosedMeshes(@TempDir Path folder) throws IOException {
    Random random = new Random(2);
    for (int trial = 0; trial < 80; trial++) {
      Airfoil airfoil = Sections.random(random).readFrom(folder.resolve(trial + ".dat"));
      double reynolds = trial % 3 == 0 ? 0 : Math.pow(10, random.nextDouble(2, 9));
      double fineness = trial % 40 == 0 ? 4 : 0.2 * Math.pow(5, random.nextDouble());
      double farfield = Math.pow(10, random.nextDouble(0.4, 4));
      Settings settings = new Settings(reynolds, fineness, random.nextBoolean(), farfield);
      // The mesher refuses any cell that is not convex.
      Mesh mesh = AirfoilMesher.mesh(airfoil, settings);
      if (fineness < 0.4) {
        assertThat(unpairedEdges(mesh)).as("%s", airfoil).isEqualTo(boundaryEdges(mesh));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e5, 6e6, 1e8})
  void defaultMeshKeepsToItsVertices(double reynolds, @TempDir Path folder) throws IOException {
    Sections tabbed = Sections.smooth(60, 0.12, 0.04, 1, 0).withFlap(0.7, 20).withTab(0.02, 0.002);
    for (Airfoil airfoil :
        List.of(NACA0012, Airfoil.nacaBlunt("4406"), tabbed.readFrom(folder.resolve("tab.dat")))) {
      assertThat(mesh(airfoil, reynolds, 1).vertices()).as("%s", airfoil).isLessThan(20_000);
    }
  }

  @Test
  void suctionSideOfACamberedSectionGetsMorePoints() {
    Mesh mesh = mesh(Airfoil.naca("2412"), 6e6, 1);
    int[] wall = wall(mesh);
    for (int face = 0; face < wall.length; face += 2) {
      Point step = point(mesh, wall[face + 1]).minus(point(mesh, wall[face]));
      assertThat(step.length()).isLessThan(step.x() > 0 ? 0.01 : 0.025);
    }
  }

  @Test
  void cellsOnABaseAreThin() {
    Mesh mesh = mesh(Airfoil.nacaBlunt("0012"), 3e6, 1);
    double nearest = 1;
    for (int vertex = 0; vertex < mesh.vertices(); vertex++) {
      Point point = point(mesh, vertex);
      if (point.x() > 1 + 1e-9 && Math.abs(point.y()) < 1e-3) {
        nearest = Math.min(nearest, point.x() - 1);
      }
    }
    assertThat(nearest).isLessThan(6e-5);
  }

  @Test
  void noClusterReachesTheFarField() {
    Mesh mesh = mesh(NACA0012, 6e6, 1);
    int[] ends = mesh.boundaries().get(1).faces().get(0).corners();
    DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
    for (int k = 0; k < ends.length; k += 2) {
      if (point(mesh, ends[k]).x() < 10) {
        lengths.accept(point(mesh, ends[k]).distance(point(mesh, ends[k + 1])));
      }
    }
    assertThat(lengths.getMax() / lengths.getMin()).isLessThan(2.5);
  }

  @Test
  void finenessScalesPointsAndSpacings() {
    Mesh unit = mesh(NACA0012, 6e6, 1);
    Mesh twice = mesh(NACA0012, 6e6, 2);
    assertThat(unit.vertices()).isBetween(16_500, 17_500);
    assertThat(wall(unit).length / 2).isGreaterThanOrEqualTo(200);
    assertThat(unit.boundaries()).extracting(Boundary::name).containsExactly("airfoil", "farfield");
    assertThat(twice.cells().get(0).count()).isEqualTo(4 * unit.cells().get(0).count());
    for (int face = 0; face < wall(unit).length; face += 2) {
      int coarse = wall(unit)[face];
      int fine = wall(twice)[2 * face];
      assertThat(point(twice, fine)).isEqualTo(point(unit, coarse));
      assertThat(firstStep(unit, coarse).length()).isBetween(2e-6, 4e-6);
      assertThat(firstStep(unit, coarse).length() / firstStep(twice, fine).length())
          .isBetween(2.0, 2.2);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 6e6})
  void linesLeaveASmoothlySpacedWallAtRightAngles(double reynolds) {
    Mesh mesh = mesh(Airfoil.naca("4412"), reynolds, 1);
    int[] wall = wall(mesh);
    for (int face = 2; face < wall.length; face += 2) {
      Point before = point(mesh, wall[face]).minus(point(mesh, wall[face - 2]));
      Point after = point(mesh, wall[face + 1]).minus(point(mesh, wall[face]));
      Point step = firstStep(mesh, wall[face]);
      assertThat(after.length() / before.length()).isBetween(1 / 1.35, 1.35);
      assertThat(Math.toDegrees(step.angle(before.unit().plus(after.unit()))))
          .isCloseTo(90, within(reynolds > 0 ? 0.1 : 6));
      assertThat(after.length() / step.length()).isLessThan(reynolds > 0 ? 1e4 : 7);
    }
  }

  @Test
  void noCellIsFarThinnerThanThoseOnTheWall() {
    Mesh mesh = mesh(NACA0012, 6e6, 1);
    int[] corners = mesh.cells().get(0).corners();
    double worst = 0;
    for (int start = 0; start < corners.length; start += 4) {
      Point corner = point(mesh, corners[start]);
      double ratio =
          corner.distance(point(mesh, corners[start + 1]))
              / corner.distance(point(mesh, corners[start + 3]));
      worst = Math.max(worst, Math.max(ratio, 1 / ratio));
    }
    assertThat(worst).isBetween(1e3, 1e4);
  }

  @Test
  void trianglesMirrorAboutTheChordOfASymmetricSection() {
    Mesh mesh = AirfoilMesher.mesh(Airfoil.nacaBlunt("0012"), new Settings(1e5, 0.35, true, 20));
    int[] corners = mesh.cells().get(0).corners();
    Set<List<Long>> centres = new HashSet<>();
    for (int start = 0; start < corners.length; start += 3) {
      Point sum =
          point(mesh, corners[start])
              .plus(point(mesh, corners[start + 1]))
              .plus(point(mesh, corners[start + 2]));
      centres.add(List.of(Math.round(1e6 * sum.x()), Math.round(1e6 * sum.y())));
    }
    assertThat(centres).allMatch(c -> centres.contains(List.of(c.get(0), -c.get(1))));
  }

  @Test
  void farFieldIsWhereItWasAskedFor() {
    Mesh mesh = mesh(NACA0012, 6e6, 0.35);
    for (int vertex : mesh.boundaries().get(1).faces().get(0).corners()) {
      assertThat(point(mesh, vertex).length()).isBetween(96.0, 180.0);
    }
  }

  @Test
  void tangledCellsAreRefused() {
    Airfoil crossed =
        new Airfoil(
            new Profile("crossed.dat", NACA0012.profile.lower(), NACA0012.profile.upper()),
            List.of());
    assertThatThrownBy(() -> mesh(crossed, 6e6, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("crossed.dat cannot be meshed: cells tangle at x =");
  }

  @Test
  void settingsOutOfRangeAreRefusedByName() {
    assertThatThrownBy(() -> new Settings(-1, 1, false, 500)).hasMessageContaining("reynolds");
    assertThatThrownBy(() -> new Settings(0, Double.NaN, false, 500))
        .hasMessageContaining("fineness");
    assertThatThrownBy(() -> new Settings(0, 1, false, 1)).hasMessageContaining("farfield");
  }

  private static Mesh mesh(Airfoil airfoil, double reynolds, double fineness) {
    return AirfoilMesher.mesh(
        airfoil, new Settings(reynolds, fineness, false, AirfoilMesher.DEFAULT_FARFIELD));
  }

  private static int[] wall(Mesh mesh) {
    return mesh.boundaries().get(0).faces().get(0).corners();
  }

  /** Vertices are numbered outwards along each column. */
  private static Point firstStep(Mesh mesh, int wallVertex) {
    return point(mesh, wallVertex + 1).minus(point(mesh, wallVertex));
  }

  private static Point point(Mesh mesh, int vertex) {
    return new Point(mesh.coordinates()[2 * vertex], mesh.coordinates()[2 * vertex + 1]);
  }

  /** Cells that share an edge run along it in opposite directions, and cancel. */
  private static Set<Set<Integer>> unpairedEdges(Mesh mesh) {
    Elements cells = mesh.cells().get(0);
    int size = cells.shape().corners();
    Set<List<Integer>> open = new HashSet<>();
    for (int k = 0; k < cells.corners().length; k++) {
      int from = cells.corners()[k];
      int to = cells.corners()[k - k % size + (k + 1) % size];
      if (!open.remove(List.of(to, from))) {
        open.add(List.of(from, to));
      }
    }
    Set<Set<Integer>> edges = new HashSet<>();
    open.forEach(edge -> edges.add(Set.copyOf(edge)));
    return edges;
  }

  private static Set<Set<Integer>> boundaryEdges(Mesh mesh) {
    Set<Set<Integer>> edges = new HashSet<>();
    for (Boundary boundary : mesh.boundaries()) {
      int[] ends = boundary.faces().get(0).corners();
      for (int k = 0; k < ends.length; k += 2) {
        edges.add(Set.of(ends[k], ends[k + 1]));
      }
    }
    return edges;
  }
}
