package dev.burnish.rans.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.linalg.Agglomerator;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Periodic;
import dev.burnish.rans.geometry.Rigid;
import dev.burnish.rans.geometry.Screw;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.spi.Approximation;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A periodic mesh has the residual of the whole that its copies make. */
class PeriodicTest {
  private static final Processor TWO = Processor.start(2, Kernels.SCALAR);
  private static final BoundaryCondition WALL = new BoundaryCondition.Wall();
  private static final BoundaryCondition SLIP = new BoundaryCondition.SlipWall();
  private static final BoundaryCondition FAR = new BoundaryCondition.FarField(false);
  private static final BoundaryCondition PERIODIC = new Periodic(Optional.empty());
  private static final Vec HUB = new Vec(0.3, -0.2, 0);
  private static final Motion TURNING =
      new Motion(
          new Motion.Triple(HUB.x(), HUB.y(), 0),
          new Motion.Rotation(new Motion.Triple(0, 0, 1), 2, 0.5, 0),
          Motion.Oscillation.NONE,
          Motion.Oscillation.NONE);

  @AfterAll
  static void stop() {
    TWO.close();
  }

  /** Has x along the radius and y round the hub; its sides are spirals. */
  private static Mesh sector(Shape shape, int cells, double angle) {
    return Tiles.box(
        shape,
        cells,
        p -> {
          double turn = angle * p.y() + 0.2 * p.x();
          double r = 1 + p.x();
          return HUB.plus(new Vec(r * Math.cos(turn), r * Math.sin(turn), p.z()));
        });
  }

  private static FiniteVolumeResidual flow(
      Mesh mesh, Equations equations, Motion motion, Map<String, BoundaryCondition> others) {
    Map<String, BoundaryCondition> all = new HashMap<>();
    mesh.boundaries().forEach(b -> all.put(b.name(), others.getOrDefault(b.name(), PERIODIC)));
    Freestream stream = new Freestream(motion.rotates() ? 0 : 0.4, 0, 0, 200, 300);
    return FiniteVolumeResidual.of(
        new FlowProblem(mesh, equations, stream, all, motion, true, TWO), Box.SCHEME);
  }

  @ParameterizedTest
  @CsvSource({
    "TRIANGLE, 3, 6", "QUADRILATERAL, 4, 2", "QUADRILATERAL, 1, 9", "QUADRILATERAL, 2, 9",
    "TETRAHEDRON, 3, 6", "PYRAMID, 2, 9", "HEXAHEDRON, 3, 3", "PRISM, 3, 6"
  })
  void aTurningSectorHasTheResidualOfItsRing(Shape shape, int cells, int count) {
    double angle = 2 * Math.PI / count;
    Mesh mesh = sector(shape, cells, angle);
    Tiles ring =
        Tiles.of(mesh, new Screw(Vec.axis(2), HUB, angle, 0).rigid(), count, "ymin", "ymax");
    Map<String, BoundaryCondition> others = Map.of("xmin", WALL, "xmax", FAR);

    assertRepeats(
        flow(mesh, Equations.LAMINAR, TURNING, others),
        flow(ring.whole(), Equations.LAMINAR, TURNING, others),
        ring,
        0);
  }

  @ParameterizedTest
  @EnumSource(names = {"TRIANGLE", "TETRAHEDRON", "HEXAHEDRON"})
  void aSlantedChannelHasTheResidualOfTheMiddleOfALongOne(Shape shape) {
    Mesh mesh = Tiles.box(shape, 3, p -> p.plus(new Vec(0.3 * p.y(), 0.2 * p.x(), 0)));
    Tiles row = Tiles.of(mesh, Rigid.shifting(new Vec(1, 0.2, 0)), 3, "xmin", "xmax");

    assertRepeats(
        flow(mesh, Equations.LAMINAR, Motion.NONE, Map.of("ymin", WALL, "ymax", FAR)),
        flow(
            row.whole(),
            Equations.LAMINAR,
            Motion.NONE,
            Map.of("ymin", WALL, "ymax", FAR, "xmin", FAR, "xmax", FAR)),
        row,
        1);
  }

  private static void assertRepeats(
      FiniteVolumeResidual one, FiniteVolumeResidual all, Tiles tiles, int compared) {
    int n = one.layout().blockSize();
    double[] state = Box.roughState(one);
    double[] expected = tiles.repeated(one.toMeshOrder(Box.evaluate(one, state)), n);
    double[] repeated = picked(all, tiles.repeated(one.toMeshOrder(state), n));
    double[] actual = all.toMeshOrder(Box.evaluate(all, repeated));
    double[] velocity = one.fields(state).get(1).values();
    double[] wholeVelocity = all.fields(repeated).get(1).values();

    for (int v = 0; v < tiles.vertices()[compared].length; v++) {
      int there = tiles.vertices()[compared][v];
      for (int i = there * n; i < (there + 1) * n; i++) {
        assertThat(actual[i]).as("vertex " + v).isCloseTo(expected[i], within(1e-12));
      }
      assertThat(Vec.of(velocity, 3 * v, 3).minus(Vec.of(wholeVelocity, 3 * there, 3)).length())
          .isLessThan(1e-12);
    }
  }

  private static double[] picked(FlowResidual flow, double[] byMesh) {
    int n = flow.layout().blockSize();
    double[] state = flow.layout().newVector();
    for (int v = 0; v < flow.layout().vertices(); v++) {
      System.arraycopy(byMesh, flow.meshVertex(v) * n, state, v * n, n);
    }
    return state;
  }

  /** Has its axis along z, at the corner of the periodic sides xmin and ymin. */
  private static Mesh wedge(Shape shape, double degrees) {
    double angle = Math.toRadians(degrees);
    Mesh mesh = BoxMesh.of(shape, 4);
    for (int at = 0; at < mesh.coordinates().length; at += mesh.dimension()) {
      Vec p = Vec.of(mesh.coordinates(), at, mesh.dimension());
      HUB.plus(new Vec(p.x() + p.y() * Math.cos(angle), p.y() * Math.sin(angle), p.z()))
          .write(mesh.coordinates(), at, mesh.dimension());
    }
    return mesh;
  }

  private static FiniteVolumeResidual closedWedge(Shape shape, double degrees) {
    Map<String, BoundaryCondition> sides =
        Map.of(
            "xmin", new Periodic("ymin"), "ymin", new Periodic("xmin"), "xmax", SLIP, "ymax", SLIP);
    return flow(wedge(shape, degrees), Equations.LAMINAR, TURNING, sides);
  }

  @ParameterizedTest
  @CsvSource({"QUADRILATERAL, 120", "TETRAHEDRON, 90", "HEXAHEDRON, 50"})
  void massIsConservedRoundAnAxisOnEveryLevel(Shape shape, double degrees) {
    Residual level = closedWedge(shape, degrees);
    double[] state = Box.roughState((FlowResidual) level);
    for (int k = 0; k < 2; k++) {
      double[] residual = Box.evaluate(level, state);
      double net = 0;
      double gross = 0;
      for (int v = 0; v < level.layout().vertices(); v++) {
        net += residual[v * level.layout().blockSize()];
        gross += Math.abs(residual[v * level.layout().blockSize()]);
      }
      assertThat(Math.abs(net)).isLessThan(1e-14 * gross);
      var below = Agglomerator.levels(level.structure(), 1);
      if (below.isEmpty()) {
        return;
      }
      level = level.coarsen(below.get(0));
    }
  }

  @ParameterizedTest
  @CsvSource({"QUADRILATERAL, 120", "TETRAHEDRON, 90", "PRISM, 50"})
  void stillAirStaysStillInATurningWedge(Shape shape, double degrees) {
    Map<String, BoundaryCondition> sides =
        Map.of(
            "xmin", new Periodic("ymin"), "ymin", new Periodic("xmin"), "xmax", FAR, "ymax", FAR);
    FlowResidual flow = flow(wedge(shape, degrees), Equations.LAMINAR, TURNING, sides);

    assertThat(Box.evaluate(flow, flow.freestreamState()))
        .containsExactly(flow.layout().newVector(), within(1e-14));
  }

  @Test
  void theProductIsTheResidualsDerivativeAndHasItsTranspose() {
    FiniteVolumeResidual flow = closedWedge(Shape.TETRAHEDRON, 70);
    double[] state = Box.roughState(flow);
    double[] direction = new Random(5).doubles(state.length, -1, 1).toArray();
    double[] ahead = state.clone();
    double[] behind = state.clone();
    flow.layout().addScaled(state, 1e-7, direction, ahead);
    flow.layout().addScaled(state, -1e-7, direction, behind);
    double[] difference = Box.evaluate(flow, ahead);
    flow.layout().addScaled(difference, -1, Box.evaluate(flow, behind), difference);
    double[] product = Box.product(flow, state, direction);

    for (int i = 0; i < product.length; i++) {
      assertThat(product[i]).isCloseTo(difference[i] / 2e-7, within(1e-7));
    }
    TransposeTest.assertExactTranspose(flow);
  }

  /** In a uniform flow, the first-order matrix of a coarse level is its exact derivative. */
  @Test
  void theStoredJacobianTurnsTheColumnsOfImages() {
    FlowResidual fine =
        flow(
            sector(Shape.HEXAHEDRON, 4, 1),
            Equations.EULER,
            TURNING,
            Map.of("xmin", FAR, "xmax", FAR));
    Residual coarse = fine.coarsen(Agglomerator.levels(fine.structure(), 1).get(0));
    double[] state = Arrays.copyOf(fine.uniformState(), coarse.layout().newVector().length);
    double[] direction = new Random(5).doubles(state.length, -1, 1).toArray();
    BlockMatrix matrix = new BlockMatrix(coarse.structure());
    coarse.approximateJacobian(state, Approximation.DOMINANT, matrix);

    Sparsity pattern = coarse.structure().sparsity();
    double[] product = new double[state.length];
    for (int v = 0; v < pattern.rows(); v++) {
      for (int e = pattern.rowStarts()[v]; e < pattern.rowStarts()[v + 1]; e++) {
        for (int i = 0; i < 25; i++) {
          product[5 * v + i % 5] +=
              matrix.values()[25 * e + i] * direction[5 * pattern.columns()[e] + i / 5];
        }
      }
    }
    assertThat(product).containsExactly(Box.product(coarse, state, direction), within(1e-6));
  }

  @Test
  void theNearestWallMayBeAnImage() {
    // The wall slopes by three periods over the channel's height.
    Mesh mesh = Tiles.box(Shape.QUADRILATERAL, 4, p -> new Vec(p.x() + 3 * p.y(), p.y(), 0));
    var cells =
        flow(mesh, Equations.LAMINAR, Motion.NONE, Map.of("ymin", WALL, "ymax", FAR))
            .grid
            .metrics
            .cells;

    for (int v = 0; v < cells.wallDistance().length; v++) {
      assertThat(cells.wallDistance()[v]).isCloseTo(cells.point(v).y(), within(1e-14));
    }
  }

  @Test
  void coordinatesInSinglePrecisionStillKeepStillAirStill() {
    Mesh mesh = sector(Shape.HEXAHEDRON, 3, Math.PI / 7);
    Arrays.setAll(mesh.coordinates(), i -> (float) mesh.coordinates()[i]);
    FlowResidual flow = flow(mesh, Equations.LAMINAR, TURNING, Map.of("xmin", FAR, "xmax", FAR));

    assertThat(Box.evaluate(flow, flow.freestreamState()))
        .containsExactly(flow.layout().newVector(), within(1e-14));
  }

  @Test
  void aFlowThatCannotRepeatIsRefused() {
    Map<String, BoundaryCondition> ends = Map.of("xmin", FAR, "xmax", FAR);
    Mesh sector = sector(Shape.QUADRILATERAL, 2, 1);
    Mesh square = Tiles.box(Shape.QUADRILATERAL, 2, p -> p);

    assertThatThrownBy(() -> flow(sector, Equations.EULER, Motion.NONE, ends))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("wind must blow along the axis", "\"ymin\" and \"ymax\"");
    assertThatThrownBy(() -> flow(square, Equations.EULER, TURNING, ends))
        .hasMessageContaining("round or along the shaft");
  }

  @Test
  void everyVertexOfAWallIsOnTheSurface() {
    FlowResidual flow =
        flow(
            sector(Shape.QUADRILATERAL, 2, 1),
            Equations.LAMINAR,
            TURNING,
            Map.of("xmin", WALL, "xmax", FAR));
    var points = flow.surface(Box.roughState(flow));

    assertThat(points.stream().map(p -> p.vertex())).containsExactlyElementsOf(List.of(0, 3, 6));
    Vec first = new Vec(points.get(0).cfX(), points.get(0).cfY(), 0);
    Vec last = new Vec(points.get(2).cfX(), points.get(2).cfY(), 0);
    assertThat(first.length()).isPositive();
    assertThat(Rigid.turning(Vec.axis(2), 1).turn(first).minus(last).length()).isLessThan(1e-12);
  }
}
