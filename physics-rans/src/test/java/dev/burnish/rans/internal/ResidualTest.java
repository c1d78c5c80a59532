package dev.burnish.rans.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.kernelgen.runtime.WarmUp;
import dev.burnish.linalg.Agglomerator;
import dev.burnish.linalg.Defect;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.VtuWriter;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.internal.grid.Dual;
import dev.burnish.rans.internal.grid.MeshGrid;
import dev.burnish.rans.internal.grid.Topology;
import dev.burnish.rans.internal.periodic.JoinedDual;
import dev.burnish.rans.internal.periodic.Periodicity;
import dev.burnish.rans.internal.physics.Flight;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.internal.scheme.Balance;
import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Residual;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ResidualTest {
  private static final BoundaryCondition FAR = new BoundaryCondition.FarField();
  private static final List<BoundaryCondition> CONDITIONS =
      List.of(
          new BoundaryCondition.Wall(),
          new BoundaryCondition.IsothermalWall(350),
          new BoundaryCondition.SlipWall(),
          new BoundaryCondition.Symmetry(),
          FAR,
          new BoundaryCondition.Inflow(1.3, 1.1),
          new BoundaryCondition.Outflow(0.9));
  private static final Processor SCALAR = Processor.start(2, Kernels.SCALAR);
  private static final Processor VECTOR = Processor.start(3, Kernels.VECTOR);

  @BeforeAll
  static void runVectorKernelsAtOnce() {
    WarmUp.skip(true);
  }

  @AfterAll
  static void stop() {
    WarmUp.skip(false);
    SCALAR.close();
    VECTOR.close();
  }

  static Stream<Arguments> flows() {
    return Box.SHAPES.stream()
        .flatMap(
            shape ->
                Stream.of(Equations.EULER, Equations.LAMINAR).map(e -> Arguments.of(shape, e)));
  }

  /** Puts a condition on two sides that meet, next to a wall and a far field. */
  private static FiniteVolumeResidual with(
      Shape shape,
      Equations equations,
      double mach,
      BoundaryCondition condition,
      Processor processor) {
    return Box.residual(
        Box.warped(shape, 0.3),
        equations,
        mach,
        name ->
            name.equals("ymin")
                ? CONDITIONS.get(0)
                : name.equals("xmin") || name.equals("ymax") ? condition : FAR,
        processor);
  }

  @ParameterizedTest
  @MethodSource("flows")
  void productEqualsACentralDifference(Shape shape, Equations equations) {
    for (BoundaryCondition condition : CONDITIONS) {
      for (double mach : new double[] {0.2, 0.5, 1.6}) {
        FiniteVolumeResidual residual = with(shape, equations, mach, condition, SCALAR);
        assertThat(productError(residual, Box.roughState(residual)))
            .as("%s at Mach %s", condition, mach)
            .isLessThan(2e-7);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("flows")
  void storedSlopesGiveTheProductOfThoseComputedAnew(Shape shape, Equations equations) {
    FiniteVolumeResidual residual = with(shape, equations, 0.8, FAR, VECTOR);
    double[] w = Box.roughState(residual);
    double[] v = new Random(5).doubles(w.length, -1, 1).toArray();
    double[] stored = Box.product(residual, w, v);
    double largest = residual.layout().largest(stored).magnitude();
    // Room for no slopes, and for those of the vertices alone.
    for (long bytes : new long[] {0, 256L * residual.layout().vertices()}) {
      double[] anew = new double[w.length];
      Balance lean = new Balance(residual.grid);
      lean.allowDerivatives(bytes);
      lean.linearize(w).apply(v, anew);
      residual.layout().addScaled(anew, -1, stored, anew);
      assertThat(residual.layout().largest(anew).magnitude()).isLessThan(1e-13 * largest);
    }
  }

  private static float[] matrix(Residual residual, double[] w) {
    BlockMatrix matrix = new BlockMatrix(residual.structure());
    residual.approximateJacobian(w, Approximation.CLOSE, matrix);
    return matrix.values();
  }

  @Test
  void newMetricsOnTheSameTopologyGiveTheResidualOfTheMovedMesh() {
    Mesh moved = Box.warped(Shape.HEXAHEDRON, 0.01);
    FlowProblem before = Box.problem(Box.warped(Shape.HEXAHEDRON, 1), SCALAR);
    Physics physics = new Physics(before);
    JoinedDual first = MeshGrid.dualOf(before, Periodicity.of(before));
    MeshGrid grid =
        new MeshGrid(before, first, physics.blockSize, new int[] {0, 2}, Optional.empty());
    Periodicity after = Periodicity.of(Box.problem(moved, SCALAR));
    Dual dual = grid.measure(after, MeshGrid.dualOf(before, after));
    FineGrid fine =
        new FineGrid(
            new Topology(grid.structure, grid.images, grid.patches), dual, grid.meshVertex, after);
    FlowResidual reused =
        new FiniteVolumeResidual(moved, physics, new Flight(physics), fine, Box.SCHEME);
    FlowResidual fresh = FiniteVolumeResidual.of(Box.problem(moved, SCALAR), Box.SCHEME);

    assertThat(reused.structure().lineStarts()).isNotEqualTo(fresh.structure().lineStarts());
    assertThat(startByMeshVertex(reused)).containsExactly(startByMeshVertex(fresh), within(1e-14));
  }

  private static double[] startByMeshVertex(FlowResidual flow) {
    double[] r = Box.evaluate(flow, flow.freestreamState());
    double[] ordered = new double[r.length];
    int n = flow.layout().blockSize();
    for (int v = 0; v < flow.layout().vertices(); v++) {
      System.arraycopy(r, v * n, ordered, flow.meshVertex(v) * n, n);
    }
    return ordered;
  }

  static double productError(Residual residual, double[] w) {
    double[] v = new Random(5).doubles(w.length, -1, 1).toArray();
    double h = 2e-8;
    double[] moved = new double[w.length];
    residual.layout().addScaled(w, h, v, moved);
    double[] ahead = Box.evaluate(residual, moved);
    residual.layout().addScaled(w, -h, v, moved);
    double[] behind = Box.evaluate(residual, moved);
    double[] product = Box.product(residual, w, v);
    double[] error = new double[w.length];
    Arrays.setAll(
        error, i -> ((ahead[i] - behind[i]) / (2 * h) - product[i]) / (1 + Math.abs(product[i])));
    return residual.layout().largest(error).magnitude();
  }

  @ParameterizedTest
  @MethodSource("flows")
  void productIsExactInATurningFrameAndOnAgglomerates(Shape shape, Equations equations) {
    FiniteVolumeResidual fine =
        Box.turning(
            Box.warped(shape, 0.3),
            equations,
            name ->
                name.equals("ymin")
                    ? CONDITIONS.get(1)
                    : name.equals("xmin") ? CONDITIONS.get(2) : FAR,
            SCALAR);
    double[] w = Box.roughState(fine);
    assertThat(productError(fine, w)).isLessThan(2e-7);
    for (Agglomeration level : Agglomerator.levels(fine.structure(), 1)) {
      Residual coarse = fine.coarsen(level);
      assertThat(productError(coarse, Arrays.copyOf(w, coarse.layout().newVector().length)))
          .isLessThan(2e-7);
    }
  }

  @Test
  void agglomeratesOfATurningGridKeepStillAirStill() {
    FiniteVolumeResidual fine =
        Box.turning(Box.warped(Shape.PRISM, 0.3), Equations.LAMINAR, name -> FAR, SCALAR);
    Residual coarse = fine.coarsen(Agglomerator.levels(fine.structure(), 1).get(0));
    double[] still = Arrays.copyOf(fine.freestreamState(), coarse.layout().newVector().length);
    assertThat(coarse.layout().largest(Box.evaluate(coarse, still)).magnitude()).isLessThan(2e-15);
  }

  @ParameterizedTest
  @MethodSource("flows")
  void uniformFlowIsPreservedToRoundOff(Shape shape, Equations equations) {
    for (double thickness : new double[] {1, 1e-6}) {
      FiniteVolumeResidual residual =
          Box.residual(Box.warped(shape, thickness), equations, 0.8, name -> FAR, VECTOR);
      double[] r = Box.evaluate(residual, residual.freestreamState());
      assertThat(residual.layout().largest(r).magnitude()).isLessThan(2e-15);
    }
  }

  @ParameterizedTest
  @MethodSource("flows")
  void vectorAndScalarKernelsGiveTheSameBits(Shape shape, Equations equations) {
    try (Processor twin = Processor.start(VECTOR.threads(), Kernels.SCALAR)) {
      FiniteVolumeResidual scalar = with(shape, equations, 0.8, CONDITIONS.get(3), twin);
      FiniteVolumeResidual vector = with(shape, equations, 0.8, CONDITIONS.get(3), VECTOR);
      double[] w = Box.roughState(scalar);
      double[] v = new Random(5).doubles(w.length, -1, 1).toArray();
      assertThat(Box.evaluate(vector, w)).containsExactly(Box.evaluate(scalar, w));
      assertThat(Box.product(vector, w, v)).containsExactly(Box.product(scalar, w, v));
      assertThat(matrix(vector, w)).containsExactly(matrix(scalar, w));
    }
  }

  @ParameterizedTest
  @MethodSource("flows")
  void aClosedBoxKeepsItsMassAndEnergy(Shape shape, Equations equations) {
    FiniteVolumeResidual residual =
        Box.residual(Box.warped(shape, 0.3), equations, 0.5, name -> CONDITIONS.get(0), SCALAR);
    double[] r = Box.evaluate(residual, Box.roughState(residual));
    for (String equation : List.of("mass", "energy")) {
      double sum = 0;
      for (int i = residual.equationNames().indexOf(equation);
          i < r.length;
          i += residual.layout().blockSize()) {
        sum += r[i];
      }
      assertThat(sum).isCloseTo(0, within(1e-14));
    }
  }

  @ParameterizedTest
  @MethodSource("flows")
  void storedJacobianIsExactForAUniformChangeOfUniformFlow(Shape shape, Equations equations) {
    FiniteVolumeResidual residual =
        Box.residual(Box.warped(shape, 0.3), equations, 0.5, name -> FAR, SCALAR);
    int n = residual.layout().blockSize();
    double[] w = residual.freestreamState();
    double[] v = new double[w.length];
    Arrays.setAll(v, i -> 1.0 / (1 + i % n));
    BlockMatrix matrix = new BlockMatrix(residual.structure());
    residual.approximateJacobian(w, Approximation.CLOSE, matrix);
    double[] defect = new double[w.length];
    new Defect(residual.layout()).compute(matrix, Box.product(residual, w, v), v, defect);
    assertThat(residual.layout().largest(defect).magnitude()).isLessThan(1e-6);
  }

  @ParameterizedTest
  @MethodSource("flows")
  void limitedUpdatesKeepDensityAndPressurePositive(Shape shape, Equations equations) {
    FiniteVolumeResidual residual = with(shape, equations, 0.8, FAR, VECTOR);
    double[] w = residual.freestreamState();
    double[] small = new Random(1).doubles(w.length, -1e-4, 1e-4).toArray();
    double[] kept = small.clone();
    assertThat(residual.limit(w, kept, Residual.Update.SMOOTHER_STAGE)).isZero();
    assertThat(kept).containsExactly(small);

    double[] wild = new Random(1).doubles(w.length, -20, 20).toArray();
    assertThat(residual.limit(w, wild, Residual.Update.NEWTON_STEP)).isPositive();
    residual.layout().addScaled(w, 1, wild, w);
    for (VtuWriter.Field field : residual.fields(w)) {
      if (List.of("density", "pressure").contains(field.name())) {
        assertThat(Arrays.stream(field.values()).min().orElseThrow()).isGreaterThan(0.5 - 1e-12);
      }
    }
  }

  @Test
  void aCoarseCorrectionLeavesTheWallsAlone() {
    FiniteVolumeResidual residual =
        Box.turning(
            Box.warped(Shape.PRISM, 0.3),
            Equations.LAMINAR,
            name -> name.equals("ymin") ? CONDITIONS.get(1) : FAR,
            SCALAR);
    double[] w = residual.freestreamState();
    double[] before = Box.evaluate(residual, w);
    double[] correction = new Random(1).doubles(w.length, -1e-3, 1e-3).toArray();
    residual.limit(w, correction, Residual.Update.COARSE_CORRECTION);
    residual.layout().addScaled(w, 1, correction, w);
    double[] after = Box.evaluate(residual, w);

    double[] mass = new double[w.length];
    residual.applyMass(new Random(2).doubles(w.length, 1, 2).toArray(), mass);
    assertThat(mass).contains(0);
    for (int i = 0; i < w.length; i++) {
      assertThat(correction[i] == 0 && i % 5 == 0).as("density is corrected").isFalse();
      if (mass[i] == 0) {
        assertThat(after[i]).isCloseTo(before[i], within(1e-15));
      }
    }
  }
}
