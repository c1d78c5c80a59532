package dev.burnish.mesh.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Sets;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshQuality;
import dev.burnish.mesh.generate.Airfoil;
import dev.burnish.mesh.generate.BodyWalls;
import dev.burnish.mesh.generate.Configuration;
import dev.burnish.mesh.generate.Wing;
import dev.burnish.mesh.generate.bodies.Rotor;
import dev.burnish.mesh.generate.bodies.WingBody;
import dev.burnish.mesh.generate.hybrid.Gmsh;
import dev.burnish.mesh.generate.hybrid.GmshTest;
import dev.burnish.mesh.generate.hybrid.Surface;
import dev.burnish.mesh.generate.hybrid.Vec3;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class BodyWallsTest {
  private static final Airfoil SECTION = Airfoil.nacaBlunt("0012");
  private static final double RADIUS = 0.8;
  private static final double CHORD = 2;
  private static final double TIP = 3;

  @Test
  void aRefinedWingLiesOnItsSectionsItsTipAndItsFuselage() {
    GmshTest.requireGmsh();
    Wing wing =
        new Wing(
            List.of(
                new Wing.Section(SECTION, 0, 0, 0, CHORD, 0),
                new Wing.Section(SECTION, 0, TIP, 0, CHORD, 0)),
            Optional.of(
                new Wing.Fuselage(
                    -3, 0, 9, 2 * RADIUS, OptionalDouble.of(2), OptionalDouble.empty())));
    Mesh mesh = wing.mesh(0, Configuration.COARSEST).mesh();
    TrueWalls shape = BodyWalls.of(wing, Configuration.COARSEST)::nearest;
    Sheets sheets = new Sheets(Layers.of(mesh).mesh(), List.of());
    BitSet all = new BitSet();
    all.set(0, sheets.count());
    Surroundings known =
        new Surroundings(Set.of("wing", "body"), Optional.of(shape), m -> List.of());
    Mesh fine = Subdivision.of(sheets, all, known).mesh();

    assertThat(MeshQuality.of(fine).smallestCell().value()).isPositive();
    assertThat(points(fine, "symmetry")).allMatch(p -> p.y() == 0);
    assertThat(Sets.intersection(points(fine, "wing"), points(fine, "body")))
        .hasSize(2 * Sets.intersection(points(mesh, "wing"), points(mesh, "body")).size());
    List<Vec3> skin =
        points(fine, "wing").stream().filter(p -> p.x() > 0.02 && p.x() < 0.98 * CHORD).toList();
    assertThat(skin).hasSizeGreaterThan(300);
    for (Vec3 p : skin) {
      assertThat(Math.hypot(p.z(), Math.max(0, p.y() - TIP)))
          .as("at %s", p)
          .isCloseTo(halfThickness(p.x()), within(5e-6));
    }
    assertThat(points(fine, "body").stream().filter(p -> p.x() < CHORD))
        .allSatisfy(
            p ->
                assertThat(
                        Math.hypot(Math.min(0, p.x() + 1) / 2, Math.hypot(p.y(), p.z()) / RADIUS))
                    .isCloseTo(1, within(1e-8)));
  }

  @Test
  void theBuiltInGeometriesLieOnTheirShapes() {
    GmshTest.requireGmsh();
    assertOnShape(WingBody.model(0.5, Gmsh.installed()).wall(), Configuration.WING_BODY);
    assertOnShape(Rotor.model(0.5).wall(), Configuration.ROTOR);
  }

  private static void assertOnShape(Surface surface, Configuration configuration) {
    BodyWalls walls = BodyWalls.of(configuration);
    surface
        .patches()
        .forEach(
            (wall, triangles) -> {
              for (var triangle : triangles) {
                Vec3 p = surface.point(triangle.corners()[0]);
                double[] point = {p.x(), p.y(), p.z()};
                // The mesher slides the wing's root along y, on to the fuselage.
                double off = wall.equals("wing") && p.y() <= 0.52 ? 1e-3 : 1e-6;
                assertThat(walls.nearest(wall, point)).containsExactly(point, within(off));
              }
            });
  }

  /** The mesher draws the base in by 1.5e-4 chords. */
  private static double halfThickness(double place) {
    double x = place / CHORD / (1 - 1.5e-4);
    double powers = x * (-0.126 + x * (-0.3516 + x * (0.2843 - 0.1015 * x)));
    return 0.6 * CHORD * (0.2969 * Math.sqrt(x) + powers);
  }

  private static Set<Vec3> points(Mesh mesh, String name) {
    double[] c = mesh.coordinates();
    return mesh.boundaries().stream()
        .filter(boundary -> boundary.name().equals(name))
        .map(Boundary::faces)
        .flatMap(List::stream)
        .flatMapToInt(faces -> Arrays.stream(faces.corners()))
        .mapToObj(k -> new Vec3(c[3 * k], c[3 * k + 1], c[3 * k + 2]))
        .collect(Collectors.toSet());
  }
}
