package dev.burnish.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.Outcome;
import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.core.TimeSteps;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.Equations;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Motion.Oscillation;
import dev.burnish.rans.Motion.Rotation;
import dev.burnish.rans.Motion.Triple;
import dev.burnish.rans.Reference;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Time accuracy and rigid motion, in a small box whose vertices are jiggled. */
class MovingGridTest {
  private static final Processor PROCESSOR = Processor.start(1, Kernels.VECTOR);
  private static final Stack STACK =
      Stack.resolve(
          Plugins.discover(), Map.of("tolerance", 1e-11, "controller", Map.of("initial", 100)));
  private static final Triple UP = new Triple(0, 0, 1);
  private static final BoundaryCondition WALL = new BoundaryCondition.Wall();

  @AfterAll
  static void stop() {
    PROCESSOR.close();
  }

  private static Mesh box(Shape shape) {
    Mesh mesh = BoxMesh.of(shape, 4);
    Random random = new Random(7);
    Arrays.setAll(mesh.coordinates(), i -> mesh.coordinates()[i] + 0.04 * random.nextDouble());
    return mesh;
  }

  /** Turns about a tilted shaft, pitches and plunges, all at once. */
  private static Motion tumbling(Mesh mesh) {
    Triple axis = mesh.dimension() == 2 ? UP : new Triple(0.3, -0.2, 1);
    return new Motion(
        new Triple(0.3, -0.4, mesh.dimension() == 2 ? 0 : 0.2),
        new Rotation(axis, 1, 0.3, 7.31),
        new Oscillation(5, 1.3, 20),
        new Oscillation(0.1, 0.9, 0));
  }

  private static FlowResidual flow(
      Mesh mesh,
      Equations equations,
      Freestream freestream,
      Map<String, BoundaryCondition> walls,
      Motion motion,
      boolean steady) {
    Map<String, BoundaryCondition> conditions = new HashMap<>(walls);
    mesh.boundaries()
        .forEach(b -> conditions.putIfAbsent(b.name(), new BoundaryCondition.FarField()));
    return (FlowResidual)
        STACK.createResidual(
            new FlowProblem(mesh, equations, freestream, conditions, motion, steady, PROCESSOR));
  }

  private static double[] march(FlowResidual flow, double[] start, TimeSteps steps) {
    double[] state = start.clone();
    Outcome outcome = STACK.march(flow, state, steps, (step, w) -> true, (number, o, w) -> {});
    assertThat(outcome.converged()).as(outcome.toString()).isTrue();
    return state;
  }

  private static double[] steady(FlowResidual flow) {
    double[] state = flow.freestreamState();
    assertThat(STACK.solve(flow, state, (step, w) -> true).converged()).isTrue();
    return state;
  }

  private static double[] field(FlowResidual flow, double[] state, String name) {
    return flow.fields(state).stream()
        .filter(f -> f.name().equals(name))
        .findFirst()
        .orElseThrow()
        .values();
  }

  private static double distance(double[] a, double[] b) {
    double most = 0;
    for (int i = 0; i < a.length; i++) {
      most = Math.max(most, Math.abs(a[i] - b[i]));
    }
    return most;
  }

  private static Coefficients.Part forces(FlowResidual flow, double[] state, Set<String> walls) {
    return flow.coefficients(state, new Reference(1, 1, 0, 0, 0), walls).total();
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "LINE")
  void aGridThatTumblesInUniformFlowLeavesItUniform(Shape shape) {
    Mesh mesh = box(shape);
    FlowResidual flow =
        flow(
            mesh,
            Equations.RANS,
            new Freestream(0.4, 0, 0, 1e3, 300),
            Map.of(),
            tumbling(mesh),
            false);
    double[] state = march(flow, flow.freestreamState(), new TimeSteps(2, 0.7, 6, 0));

    double[] velocity = field(flow, state, "velocity");
    double[] uniform = new double[velocity.length];
    Arrays.setAll(uniform, i -> i % 3 == 0 ? 1 : 0);
    assertThat(distance(velocity, uniform)).isLessThan(1e-13);
    assertThat(Arrays.stream(field(flow, state, "cp")).map(Math::abs).max().orElseThrow())
        .isLessThan(1e-13);
    assertThat(distance(flow.movedMesh().coordinates(), mesh.coordinates())).isGreaterThan(1);
  }

  @ParameterizedTest
  @CsvSource({"1, QUADRILATERAL", "2, QUADRILATERAL", "2, PRISM"})
  void theObservedOrderInTimeIsThatOfTheScheme(int order, Shape shape) {
    Mesh mesh = box(shape);
    FlowResidual flow =
        flow(
            mesh,
            Equations.LAMINAR,
            new Freestream(0.3, 3, 0, 50, 300),
            Map.of("ymin", WALL),
            tumbling(mesh),
            false);
    double[] start = flow.freestreamState();
    double[][] ends = new double[3][];
    Arrays.setAll(ends, k -> march(flow, start, new TimeSteps(order, 0.4 / (20 << k), 20 << k, 0)));
    double ratio = distance(ends[0], ends[1]) / distance(ends[1], ends[2]);
    assertThat(Math.log(ratio) / Math.log(2)).isCloseTo(order, within(0.1));
  }

  /** Both start from rest or the freestream; what is left between them is the error of BDF2. */
  @ParameterizedTest
  @CsvSource({"0", "0.2"})
  void theSteadyRotatingFrameMatchesTheTurningGrid(double axialMach) {
    Mesh mesh = box(Shape.PRISM);
    Motion motion =
        new Motion(
            new Triple(-0.2, 0.1, 0),
            new Rotation(UP, 1, 0.2, 0),
            Oscillation.NONE,
            Oscillation.NONE);
    Freestream axial = new Freestream(axialMach, -90, 0, 20, 300);
    Map<String, BoundaryCondition> walls = Map.of("zmax", WALL, "ymin", WALL);
    FlowResidual frame = flow(mesh, Equations.LAMINAR, axial, walls, motion, true);
    double[] expected = steady(frame);
    Coefficients.Part load = forces(frame, expected, walls.keySet());
    assertThat(load.torque()).isPositive();

    FlowResidual turning = flow(mesh, Equations.LAMINAR, axial, walls, motion, false);
    double[] start = turning.freestreamState();
    double coarse = distance(march(turning, start, new TimeSteps(2, 0.4, 200, 0)), expected);
    double[] state = march(turning, start, new TimeSteps(2, 0.2, 400, 0));
    assertThat(distance(state, expected)).isLessThan(1e-3 * distance(start, expected));
    assertThat(coarse / distance(state, expected)).isCloseTo(4, within(0.3));
    Coefficients.Part turned = forces(turning, state, walls.keySet());
    assertThat(turned.thrust() / load.thrust()).isCloseTo(1, within(3e-3));
    assertThat(turned.torque() / load.torque()).isCloseTo(1, within(3e-3));
  }

  /** It holds only if a moving wall's friction and pressure do the right work. */
  @Test
  void aBodyThatSinksSteadilyFeelsTheFlowOfOneAtAnAngle() {
    Mesh mesh = box(Shape.TRIANGLE);
    double sinking = 0.2;
    double speed = Math.hypot(0.4, sinking);
    Map<String, BoundaryCondition> walls =
        Map.of("xmax", WALL, "ymin", new BoundaryCondition.IsothermalWall(330));
    Freestream angled =
        new Freestream(speed, Math.toDegrees(Math.asin(sinking / speed)), 0, 100 * speed, 300);
    FlowResidual atRest = flow(mesh, Equations.LAMINAR, angled, walls, Motion.NONE, true);
    Motion motion =
        new Motion(
            Motion.NONE.center(),
            Rotation.NONE,
            Oscillation.NONE,
            new Oscillation(-sinking / 1e-20, 1e-20, 0));
    FlowResidual moving =
        flow(
            mesh,
            Equations.LAMINAR,
            new Freestream(0.4, 0, 0, 100 * 0.4, 300),
            walls,
            motion,
            false);

    double[] expected = steady(atRest);
    double[] state = march(moving, moving.freestreamState(), new TimeSteps(1, 1e13, 1, 0));
    for (String name : List.of("temperature", "pressure")) {
      assertThat(distance(field(moving, state, name), field(atRest, expected, name)))
          .isLessThan(1e-8);
    }
  }

  @Test
  void pitchIsNoseUpAndATiltedShaftLeansIntoTheWind() {
    Mesh mesh = BoxMesh.of(Shape.HEXAHEDRON, 1);
    Freestream wind = new Freestream(0.3, 0, 0, 0, 300);
    Triple origin = Motion.NONE.center();
    Motion pitched =
        new Motion(origin, Rotation.NONE, new Oscillation(30, 1, 90), Oscillation.NONE);
    Motion tilted =
        new Motion(origin, new Rotation(UP, 1, 0.5, 30), Oscillation.NONE, Oscillation.NONE);
    double cos = Math.sqrt(0.75);
    assertThat(placeOf(flow(mesh, Equations.EULER, wind, Map.of(), pitched, false), mesh, 1, 0, 0))
        .containsExactly(new double[] {cos, 0, -0.5}, within(1e-15));
    assertThat(placeOf(flow(mesh, Equations.EULER, wind, Map.of(), tilted, false), mesh, 0, 0, 1))
        .containsExactly(new double[] {-0.5, 0, cos}, within(1e-15));
  }

  private static double[] placeOf(FlowResidual flow, Mesh mesh, double... point) {
    int at = 0;
    while (!Arrays.equals(mesh.coordinates(), at, at + 3, point, 0, 3)) {
      at += 3;
    }
    return Arrays.copyOfRange(flow.movedMesh().coordinates(), at, at + 3);
  }

  @Test
  void multigridSolvesATimeStepOnAMovingGridAsNewtonDoes() {
    Mesh mesh = box(Shape.PRISM);
    FlowResidual flow =
        flow(
            mesh,
            Equations.RANS,
            new Freestream(0.3, 3, 0, 500, 300),
            Map.of("ymin", WALL),
            tumbling(mesh),
            false);
    double[] state = flow.freestreamState();
    TimeSteps steps = new TimeSteps(2, 0.5, 3, 0);
    double[] expected = march(flow, state, steps);
    Outcome outcome =
        Stack.resolve(Plugins.discover(), Map.of("preset", "multigrid", "max_steps", 200))
            .march(flow, state, steps, (step, w) -> true, (number, o, w) -> {});
    assertThat(outcome.converged()).isTrue();
    assertThat(distance(state, expected)).isLessThan(1e-8);
  }
}
