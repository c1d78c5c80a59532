package dev.burnish.mesh.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshQuality;
import dev.burnish.mesh.Meshes;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.Airfoil;
import dev.burnish.mesh.generate.AirfoilMesher;
import dev.burnish.mesh.generate.AirfoilWalls;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.mesh.geometry.EdgeTable;
import dev.burnish.mesh.geometry.LocalElement;
import dev.burnish.mesh.geometry.Selection;
import dev.burnish.mesh.geometry.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefinerTest {
  private static final String SHAPES = "dev.burnish.mesh.Meshes#cellShapes";
  private static final Surroundings STRAIGHT = walls();

  private static Surroundings walls(String... names) {
    return new Surroundings(Set.of(names), Optional.empty(), mesh -> List.of());
  }

  private static Mesh halved(Mesh mesh, Surroundings surroundings) {
    Sheets sheets = new Sheets(Layers.of(mesh).mesh(), List.of());
    BitSet all = new BitSet();
    all.set(0, sheets.count());
    return Subdivision.of(sheets, all, surroundings).mesh();
  }

  /** Adapts a mesh to an error that is made near a point, and is the same in all directions. */
  private static Refined adapted(Mesh mesh, Surroundings surroundings, double... point) {
    Refiner refiner = new Refiner(mesh, surroundings);
    int dim = mesh.dimension();
    int n = dim + 3;
    double[] near = new double[n * mesh.vertices()];
    for (int v = 0; v < mesh.vertices(); v++) {
      double squared = 0;
      for (int k = 0; k < dim; k++) {
        squared += Math.pow(mesh.coordinates()[dim * v + k] - point[k], 2);
      }
      near[n * v + n - 1] = Math.exp(-10 * squared);
    }
    double[] changes = new double[refiner.directions()];
    Arrays.fill(changes, 1);
    double[][] imbalances = new double[changes.length][];
    Arrays.fill(imbalances, near);
    ErrorSources sources =
        new ErrorSources(changes, imbalances, near, new double[dim * mesh.vertices()]);
    return refiner.adapted(Map.of(refiner.errorsOf(sources), 1.0), 0.4, 0, 4);
  }

  /** Returns the volume, once each face has two cells, or one and a boundary. */
  private static double soundVolume(Mesh mesh) {
    Map<List<Integer>, Integer> owners = new HashMap<>();
    Consumer<IntStream> count =
        face -> owners.merge(face.sorted().boxed().toList(), 1, Integer::sum);
    LocalElement cell = new LocalElement(mesh.dimension(), mesh.coordinates());
    List<Double> volumes = new ArrayList<>();
    CellLists.forEach(
        mesh.cells(),
        (shape, corners) -> {
          cell.load(corners, 0, corners.length);
          volumes.add(cell.volume(shape));
          for (int[] face : Topology.faces(shape)) {
            count.accept(Arrays.stream(face).map(i -> corners[i]));
          }
        });
    mesh.boundaries()
        .forEach(
            b -> CellLists.forEach(b.faces(), (shape, face) -> count.accept(Arrays.stream(face))));
    assertThat(Set.copyOf(owners.values())).containsOnly(2);
    assertThat(Collections.min(volumes)).isPositive();
    return volumes.stream().mapToDouble(Double::doubleValue).sum();
  }

  private static List<double[]> pointsOf(Mesh mesh, String wall) {
    boolean[] on = Selection.vertices(mesh, Selection.faces(mesh, Set.of(wall)));
    return IntStream.range(0, on.length)
        .filter(v -> on[v])
        .mapToObj(v -> Meshes.point(mesh, v))
        .toList();
  }

  @ParameterizedTest
  @MethodSource(SHAPES)
  void anyHalvedSheetsFitTogether(Shape shape) {
    Mesh mesh = Meshes.shaken(shape, 3);
    Random random = new Random(1);
    // The second round cuts the mixed cells that the first has left.
    for (double share : new double[] {0.5, 0.3}) {
      Sheets sheets = new Sheets(mesh, List.of());
      BitSet marked = new BitSet();
      IntStream.range(0, sheets.count()).forEach(s -> marked.set(s, random.nextDouble() < share));
      Refined refined = Subdivision.of(sheets, marked, STRAIGHT);
      assertThat(refined.mesh().vertices()).isGreaterThan(mesh.vertices());
      assertThat(soundVolume(refined.mesh())).isCloseTo(1, within(1e-12));
      mesh = refined.mesh();
    }
  }

  @ParameterizedTest
  @MethodSource(SHAPES)
  void adaptsAnyCells(Shape shape) {
    Mesh mesh = Meshes.shaken(shape, 5);
    Mesh adapted = adapted(mesh, STRAIGHT, 0, 0, 0).mesh();
    assertThat(adapted.vertices()).isBetween(mesh.vertices() + 5, 5 * mesh.vertices());
    assertThat(soundVolume(adapted)).isCloseTo(1, within(1e-12));
  }

  @Test
  void slabsHalveEachEdgeOnce() {
    Mesh mesh = Meshes.shaken(Shape.TETRAHEDRON, 4);
    List<Integer> added =
        new Refiner(mesh, walls("zmin"))
            .halvings(0, 200).stream()
                .map(slab -> slab.get().mesh().vertices() - mesh.vertices())
                .toList();
    int edges = new EdgeTable(mesh).ends().length / 2;
    assertThat(added).hasSize(4).allMatch(count -> count < 300);
    // Cells on the rim of a slab may get a centre.
    assertThat(added.stream().mapToInt(Integer::intValue).sum()).isBetween(edges, 3 * edges / 2);
  }

  @Test
  void flatTetrahedraAreHalvedAsLayers() {
    Mesh mesh =
        Meshes.mapped(
            BoxMesh.of(Shape.TETRAHEDRON, 6),
            p -> new double[] {p[0], p[1], Math.pow(p[2], 5 - 3 * p[0])});
    Refiner refiner = new Refiner(mesh, STRAIGHT);
    Mesh across = refiner.halvings(0, 1_000_000).get(0).get().mesh();
    assertThat(refiner.directions()).isEqualTo(2);
    assertThat(pointsOf(across, "zmin")).hasSize(49);
    assertThat(soundVolume(across)).isCloseTo(1, within(1e-12));
    assertThat(soundVolume(halved(mesh, STRAIGHT))).isCloseTo(1, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(names = {"QUADRILATERAL", "TRIANGLE", "HEXAHEDRON", "PRISM", "TETRAHEDRON"})
  void thinLayersRideOnACurvedWall(Shape shape) {
    int up = shape.dimension() - 1;
    String wall = up == 1 ? "ymin" : "zmin";
    Mesh shell =
        Meshes.mapped(
            BoxMesh.of(shape, 6),
            p -> {
              double radius = 1 + Math.pow(p[up], 7);
              double[] way = p.clone();
              way[up] = 1;
              double length = Math.sqrt(Arrays.stream(way).map(x -> x * x).sum());
              return Arrays.stream(way).map(x -> x * radius / length).toArray();
            });
    Mesh fine = halved(shell, walls(wall));
    soundVolume(fine);
    // Straight edges would miss by 3e-3, and the first layer is 4e-6 thick.
    // Two diagonals may run from rim to rim, where nothing tells how the wall bends.
    assertThat(pointsOf(fine, wall))
        .filteredOn(p -> Math.abs(Math.sqrt(Arrays.stream(p).map(x -> x * x).sum()) - 1) > 6e-4)
        .hasSizeLessThanOrEqualTo(shape == Shape.PRISM || shape == Shape.TETRAHEDRON ? 2 : 0);
    assertThat(MeshQuality.wallSpacing(fine, Set.of(wall)).orElseThrow().greatest().value())
        .isLessThan(3e-6);
  }

  @ParameterizedTest
  @EnumSource(names = {"QUADRILATERAL", "TRIANGLE"})
  void aRampKeepsItsCorner(Shape shape) {
    DoubleUnaryOperator ramp = x -> 0.1 * Math.max(0, x - 0.5);
    Mesh mesh =
        Meshes.mapped(
            BoxMesh.of(shape, 12),
            p -> new double[] {p[0], p[1] + (1 - p[1]) * ramp.applyAsDouble(p[0])});
    for (Mesh fine :
        List.of(halved(mesh, walls("ymin")), adapted(mesh, walls("ymin"), 0.4, 0).mesh())) {
      assertThat(pointsOf(fine, "ymin"))
          .hasSizeGreaterThan(14)
          .allMatch(p -> Math.abs(p[1] - ramp.applyAsDouble(p[0])) < 1e-14);
      assertThat(soundVolume(fine)).isCloseTo(1 - 0.0125, within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anAirfoilKeepsItsTrueShapeAndItsLayers(boolean blunt) {
    Airfoil airfoil = blunt ? Airfoil.nacaBlunt("0012") : Airfoil.naca("0012");
    Mesh mesh = AirfoilMesher.mesh(airfoil, new AirfoilMesher.Settings(6e6, 0.25, false, 100));
    AirfoilWalls outline = new AirfoilWalls(airfoil);
    TrueWalls shape = (wall, p) -> outline.nearest(p[0], p[1]);
    Surroundings known = new Surroundings(Set.of("airfoil"), Optional.of(shape), m -> List.of());
    Mesh fine = adapted(mesh, known, 0, 0).mesh();
    soundVolume(fine);
    assertThat(fine.cells()).singleElement().matches(cells -> cells.shape() == Shape.QUADRILATERAL);
    assertThat(pointsOf(fine, "airfoil")).hasSizeGreaterThan(pointsOf(mesh, "airfoil").size());
    double scale = blunt ? 1 : 1.008930411365;
    for (double[] p :
        pointsOf(fine, "airfoil").stream().filter(p -> p[0] > 0.01 && p[0] < 1).toList()) {
      double x = scale * p[0];
      double y =
          0.6 * (0.2969 * Math.sqrt(x) + x * (-0.126 + x * (-0.3516 + x * (0.2843 - 0.1015 * x))));
      assertThat(Math.abs(p[1])).isCloseTo(y / scale, within(1e-7));
    }
  }
}
