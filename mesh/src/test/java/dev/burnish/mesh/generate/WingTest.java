package dev.burnish.mesh.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshQuality;
import dev.burnish.mesh.generate.hybrid.GmshTest;
import dev.burnish.mesh.generate.hybrid.Vec3;
import dev.burnish.spi.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;

class WingTest {
  private static final Airfoil SECTION = Airfoil.naca("naca0012");
  private static final Wing.Section ROOT = new Wing.Section(SECTION, 1000, 0, 50, 200, 0);
  private static final Wing.Section KINK = new Wing.Section(SECTION, 1100, 250, 70, 150, 2);
  private static final Wing.Section TIP = new Wing.Section(SECTION, 1050, 450, 120, 100, -4);

  @Test
  void aTrapezoidHasTheTextbookMeasures() {
    Wing wing = new Wing(List.of(ROOT, TIP), Optional.empty());
    assertThat(wing.area()).isCloseTo(450 * 150, within(1e-9));
    assertThat(wing.meanChord()).isCloseTo(200 * 2 / 3.0 * 1.75 / 1.5, within(1e-9));
    assertThat(wing.quarterChord().get(0))
        .isCloseTo(1000 + 50 * 4 / 9.0 + wing.meanChord() / 4, within(1e-9));
  }

  @Test
  void theWallPassesThroughTheSectionsAndMeetsTheFuselage() {
    GmshTest.requireGmsh();
    Mesh mesh = onFuselage(60).mesh(500, Configuration.COARSEST).mesh();
    List<Vec3> wing = points(mesh, "wing");
    for (Wing.Section section : List.of(KINK, TIP)) {
      Vec3 nose = new Vec3(section.x(), section.y(), section.z());
      double twist = Math.toRadians(section.twist());
      Vec3 tail = nose.plus(section.chord(), new Vec3(Math.cos(twist), 0, -Math.sin(twist)));
      assertThat(wing)
          .anyMatch(p -> p.distance(nose) < 1e-6)
          .anyMatch(p -> p.distance(tail) < 1e-6);
    }
    assertThat(points(mesh, "body"))
        .contains(new Vec3(700, 0, 60))
        .filteredOn(Set.copyOf(wing)::contains)
        .hasSizeGreaterThan(20)
        .allMatch(p -> Math.abs(Math.hypot(p.y(), p.z() - 60) - 70) < 1e-6);
    assertThat(points(mesh, "symmetry")).allMatch(p -> p.y() == 0);
    assertThat(MeshQuality.of(mesh).smallestCell().value()).isPositive();
  }

  @Test
  void aRootOffThePlaneIsRoundedAndItsLayersStayOnItsSide() {
    GmshTest.requireGmsh();
    Wing.Section root = new Wing.Section(SECTION, 1000, 20, 50, 200, 0);
    Mesh mesh =
        new Wing(List.of(root, KINK), Optional.empty()).mesh(0, Configuration.COARSEST).mesh();
    assertThat(points(mesh, "wing").stream().mapToDouble(Vec3::y).min().orElseThrow())
        .isCloseTo(20 - 12, within(0.5));
    assertThat(MeshQuality.of(mesh).lowerBounds().get(1)).isZero();
    assertThat(MeshQuality.of(mesh).smallestCell().value()).isPositive();
  }

  @Test
  void aWingThatDoublesBackOrMissesItsFuselageIsRefusedWithThePlace() {
    assertThatThrownBy(() -> new Wing(List.of(ROOT, TIP, KINK), Optional.empty()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("section 3", "x = 1100.00, y = 250.00", "crosses itself");
    assertThatThrownBy(() -> onFuselage(200).mesh(0, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("x = 1000.00", "over or under");
    Wing.Section nearPlane = new Wing.Section(SECTION, 1000, 2, 50, 200, 0);
    assertThatThrownBy(() -> new Wing(List.of(nearPlane, TIP), Optional.empty()).mesh(0, 1))
        .hasMessageContaining("crosses the plane of symmetry at x = 10");
  }

  private static Wing onFuselage(double z) {
    OptionalDouble fitted = OptionalDouble.empty();
    return new Wing(
        List.of(ROOT, KINK, TIP), Optional.of(new Wing.Fuselage(700, z, 800, 140, fitted, fitted)));
  }

  private static List<Vec3> points(Mesh mesh, String name) {
    double[] c = mesh.coordinates();
    return mesh.boundaries().stream()
        .filter(boundary -> boundary.name().equals(name))
        .flatMap(boundary -> boundary.faces().stream())
        .flatMapToInt(faces -> Arrays.stream(faces.corners()))
        .distinct()
        .mapToObj(k -> new Vec3(c[3 * k], c[3 * k + 1], c[3 * k + 2]))
        .toList();
  }
}
