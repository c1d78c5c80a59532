package dev.burnish.rans.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.burnish.kernelgen.runtime.Pass;
import dev.burnish.kernelgen.runtime.Records;
import dev.burnish.mesh.Shape;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.DrivenWall;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Motion;
import dev.burnish.rans.ProfiledInflow;
import dev.burnish.rans.internal.scheme.Balance;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The balance, run backwards. */
class TransposeTest {
  private static final String FLOWS = "dev.burnish.rans.internal.ResidualTest#flows";
  private static final BoundaryCondition FAR = new BoundaryCondition.FarField();
  private static final BoundaryCondition WALL = new BoundaryCondition.IsothermalWall(350);
  private static final Processor THREADS = Processor.start(3, Kernels.SCALAR);

  @AfterAll
  static void stop() {
    THREADS.close();
  }

  @ParameterizedTest
  @MethodSource(FLOWS)
  void transposeIsExactAtEachBoundaryAndInATurningFrame(Shape shape, Equations equations) {
    for (BoundaryCondition side :
        List.of(
            new BoundaryCondition.Wall(),
            new BoundaryCondition.SlipWall(),
            new BoundaryCondition.Symmetry(),
            FAR,
            new BoundaryCondition.Inflow(1.3, 1.1),
            new BoundaryCondition.Outflow(0.9),
            new BoundaryCondition.FarField(false),
            new BoundaryCondition.SupersonicInflow(1.2, 1.1, new Motion.Triple(1.5, -1.5, 0)),
            new BoundaryCondition.SupersonicOutflow(),
            new ProfiledInflow(
                BoundaryCondition.Outside.Given.VELOCITY,
                "y",
                new double[] {0, 1},
                new double[] {0.1, 1, 0, 0, 0, 0.3, 1.1, 0, 0, 0}),
            new DrivenWall(
                OptionalDouble.empty(),
                0,
                new Motion.Triple(0.1, 0.1, 0),
                new Motion.Triple(0, 0, 0.1),
                new Motion.Triple(0, 0, 0),
                0.3))) {
      assertExactTranspose(beside(side, shape, equations));
    }
    assertExactTranspose(
        Box.turning(
            Box.warped(shape, 0.3), equations, name -> name.equals("ymin") ? WALL : FAR, THREADS));
  }

  @ParameterizedTest
  @MethodSource(FLOWS)
  void transposeIsExactWithTheFastestKernels(Shape shape, Equations equations) {
    try (Processor fastest = Processor.start(3, Kernels.best())) {
      assertExactTranspose(
          Box.residual(
              Box.warped(shape, 0.3),
              equations,
              0.7,
              name -> name.equals("ymin") ? WALL : FAR,
              fastest));
    }
  }

  @ParameterizedTest
  @MethodSource(FLOWS)
  void sensitivitiesEqualDifferencesInEachConstantRecord(Shape shape, Equations equations) {
    FiniteVolumeResidual flow = beside(new BoundaryCondition.Inflow(1.3, 1.1), shape, equations);
    double[] w = Box.roughState(flow);
    double[] u = noise(w.length, 1);
    double[] byState = new double[w.length];
    flow.balance.pullBack(Pass.SENSITIVITIES, w, u, byState);
    double[] v = noise(w.length, 2);
    assertThat(dot(byState, v)).isCloseTo(dot(Box.product(flow, w, v), u), withinPercentage(1e-9));

    for (Records records : flow.balance.constants()) {
      double[] kept = records.values.clone();
      double[] shares = noise(kept.length, 3);
      double[] change =
          IntStream.range(0, kept.length).mapToDouble(i -> kept[i] * shares[i]).toArray();
      double difference = 0;
      for (double step : new double[] {1e-6, -1e-6}) {
        IntStream.range(0, kept.length)
            .forEach(i -> records.values[i] = kept[i] + step * change[i]);
        double[] r = new double[w.length];
        new Balance(flow.grid).residual(w, r);
        difference += dot(r, u) / (2 * step);
      }
      System.arraycopy(kept, 0, records.values, 0, kept.length);
      assertThat(Math.abs(dot(records.adjoints(), change) - difference))
          .as(records.getClass().getSimpleName())
          .isLessThan(1e-8 + 1e-6 * Math.abs(difference));
    }
  }

  private static FiniteVolumeResidual beside(
      BoundaryCondition side, Shape shape, Equations equations) {
    return Box.residual(
        Box.warped(shape, 0.3),
        equations,
        0.7,
        name ->
            name.equals("ymin") ? WALL : name.equals("xmin") || name.equals("ymax") ? side : FAR,
        THREADS);
  }

  /** Tries it from stored slopes, and without. */
  static void assertExactTranspose(FiniteVolumeResidual flow) {
    double[] w = Box.roughState(flow);
    double[] u = noise(w.length, 1);
    double[] v = noise(w.length, 2);
    double[] product = Box.product(flow, w, v);
    Balance lean = new Balance(flow.grid);
    lean.allowDerivatives(0);
    for (Balance balance : List.of(flow.balance, lean)) {
      double[] transposed = noise(w.length, 3);
      balance.linearizeTransposed(w).apply(u, transposed);
      assertThat(Math.abs(dot(transposed, v) - dot(product, u)))
          .isLessThan(1e-14 * Math.sqrt(dot(product, product) * dot(u, u)));
    }
  }

  private static double[] noise(int length, long seed) {
    return new Random(seed).doubles(length, -1, 1).toArray();
  }

  private static double dot(double[] x, double[] y) {
    return IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).sum();
  }
}
