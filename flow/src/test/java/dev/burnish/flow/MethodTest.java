package dev.burnish.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.Outcome;
import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.mesh.generate.Airfoil;
import dev.burnish.mesh.generate.AirfoilMesher;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.Freestream;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Processor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The properties that the paper claims for its step, on a small turbulent airfoil. */
class MethodTest {
  private static final Processor PROCESSOR = Processor.start(2, Kernels.VECTOR);
  private static final Map<String, Object> TIGHT =
      Map.of(
          "tolerance",
          1e-9,
          "acceptable",
          1e-9,
          "max_vectors",
          400,
          "preconditioner",
          Map.of("type", "ilu"));
  private static final Map<String, Object> STAGES = Map.of("type", "rk");
  private static final FlowResidual FLOW = airfoil();
  private static final Layout LAYOUT = FLOW.layout();
  private static final double[] SCALES = FLOW.equationScales();

  /** Near enough to the solution that no limit shortens a step. */
  private static final double[] NEAR = solved(FLOW.freestreamState(), Map.of("tolerance", 1e-4));

  private static final double[] SOLUTION = solved(NEAR, Map.of());

  private static FlowResidual airfoil() {
    FlowProblem problem =
        new FlowProblem(
            AirfoilMesher.mesh(
                Airfoil.naca("2412"), new AirfoilMesher.Settings(1e6, 0.25, false, 50)),
            Equations.RANS,
            new Freestream(0.5, 2, 0, 1e6, 288),
            Map.of(
                "airfoil",
                new BoundaryCondition.Wall(),
                "farfield",
                new BoundaryCondition.FarField()),
            PROCESSOR);
    return (FlowResidual) stack(Map.of()).createResidual(problem);
  }

  @AfterAll
  static void stop() {
    PROCESSOR.close();
  }

  private static Stack stack(Map<String, ?> table) {
    return Stack.resolve(Plugins.discover(), table);
  }

  private static double[] solved(double[] start, Map<String, ?> table) {
    double[] state = start.clone();
    Outcome outcome = stack(table).solve(FLOW, state, (step, w) -> true);
    assertThat(outcome.converged()).as(outcome.toString()).isTrue();
    return state;
  }

  /** Returns the change that one whole step makes. */
  private static double[] step(double[] start, Map<String, ?> table) {
    double[] state = start.clone();
    stack(table)
        .solve(
            FLOW,
            state,
            (step, w) -> {
              assertThat(step.stepLength()).isEqualTo(step.number());
              return step.number() < 1;
            });
    return plus(state, -1, start);
  }

  private static double[] newtonStep(double[] start, double cfl) {
    return step(
        start,
        Map.of(
            "smoothing",
            "source",
            "smoother",
            STAGES,
            "linear",
            TIGHT,
            "controller",
            Map.of("initial", cfl)));
  }

  private static double[] smootherStep(double[] start) {
    return step(start, Map.of("smoother", STAGES, "linear", Map.of("type", "none")));
  }

  private static double[] plus(double[] x, double factor, double[] y) {
    double[] sum = LAYOUT.newVector();
    LAYOUT.addScaled(x, factor, y, sum);
    return sum;
  }

  private static double[] residual(double[] state) {
    double[] r = LAYOUT.newVector();
    FLOW.evaluate(state, r);
    return r;
  }

  /** Returns M/Δτ. */
  private static double[] shift(double[] state, double cfl) {
    double[] shift = LAYOUT.newVector();
    FLOW.pseudoTimeDiagonal(state, shift);
    Arrays.setAll(shift, i -> shift[i] / cfl);
    FLOW.boundTimeSteps(state, residual(state), shift);
    return shift;
  }

  private static double size(double[] vector) {
    return LAYOUT.largest(vector).magnitude();
  }

  @Test
  void asTheCflVanishesTheStepIsTheSmoothersUpdate() {
    double[] inverseSteps = shift(NEAR, 1);
    assertThat(size(inverseSteps) / Arrays.stream(inverseSteps).min().orElseThrow())
        .isGreaterThan(1e3);

    double[] smoothing = smootherStep(NEAR);
    double coarse = size(plus(newtonStep(NEAR, 1e-3), -1, smoothing)) / size(smoothing);
    double fine = size(plus(newtonStep(NEAR, 1e-5), -1, smoothing)) / size(smoothing);
    assertThat(fine).isLessThan(1e-5);
    assertThat(coarse / fine).isBetween(90.0, 110.0);
  }

  @Test
  void asTheCflGrowsConvergenceIsQuadratic() {
    double[] error = plus(NEAR, -1, SOLUTION);
    double[] after = new double[2];
    for (int k = 0; k < 2; k++) {
      double[] start = plus(SOLUTION, k == 0 ? 0.1 : 0.01, error);
      after[k] = LAYOUT.norm(residual(plus(start, 1, newtonStep(start, 1e15))), SCALES);
    }
    assertThat(Math.log10(after[0] / after[1])).as("the order").isCloseTo(2, within(0.1));
  }

  @Test
  void theStepIsADescentDirectionOfTheSmoothedResidual() {
    double[] smoothing = smootherStep(NEAR);
    for (double cfl : new double[] {0.1, 10, 1e4}) {
      double[] shift = shift(NEAR, cfl);
      double[] update = newtonStep(NEAR, cfl);
      double alpha = 1e-3;
      double[] norms = new double[2];
      for (int k = 0; k < 2; k++) {
        double[] r = residual(plus(NEAR, k * alpha, update));
        for (int i = 0; i < r.length; i++) {
          r[i] += shift[i] * (k * alpha * update[i] - smoothing[i]);
        }
        norms[k] = LAYOUT.norm(r, SCALES);
      }
      // An exact linearisation makes the norm fall as 1 − α.
      assertThat((norms[1] / norms[0] - 1) / alpha).isCloseTo(-1, within(1e-3));
    }
  }

  @Test
  void theSourceBoundsTimeStepsOfTheModelOnlyAndNotAtTheSolution() {
    double[] shift = shift(NEAR, 1e30);
    int nu = FLOW.equationNames().indexOf("turbulence");
    assertThat(LAYOUT.largest(shift).equation()).isEqualTo(nu);
    assertThat(size(shift)).isGreaterThan(1e-9);
    assertThat(size(shift(SOLUTION, 1e30))).isLessThan(1e-4 * size(shift));
  }

  @Test
  void theSmootherLeavesASolutionWhereItIs() {
    double[] state = SOLUTION.clone();
    stack(Map.of("preset", "rk")).solve(FLOW, state, (step, w) -> step.number() < 5);
    assertThat(size(plus(state, -1, SOLUTION))).isLessThan(1e-9);
  }

  @Test
  void theSmootherAloneLowersTheResidual() {
    Outcome outcome =
        stack(Map.of("preset", "rk", "max_steps", 500))
            .solve(FLOW, FLOW.freestreamState(), (step, w) -> step.accepted());
    assertThat(outcome.reason()).isEqualTo(Outcome.Reason.STEP_LIMIT);
    assertThat(outcome.residualDrop()).isGreaterThan(1);
  }

  @ParameterizedTest
  @CsvSource({"paper", "paper-unsmoothed"})
  void everyNewtonPresetFindsTheSameSolution(String preset) {
    assertThat(size(plus(solved(FLOW.freestreamState(), Map.of("preset", preset)), -1, SOLUTION)))
        .isLessThan(1e-5);
  }

  @Test
  void strongerPreconditionersNeedFewerVectorsAndGmresReportsTheTruth() {
    List<Integer> counts = new ArrayList<>();
    for (String type : List.of("point", "line", "gauss-seidel", "multigrid")) {
      Map<String, Object> linear =
          Map.of("tolerance", 1e-3, "max_vectors", 1000, "preconditioner", Map.of("type", type));
      double[] start = plus(SOLUTION, 1e-3, plus(NEAR, -1, SOLUTION));
      double[] state = start.clone();
      Outcome outcome =
          stack(
                  Map.of(
                      "linear",
                      linear,
                      "smoother",
                      Map.of("type", "none"),
                      "controller",
                      Map.of("initial", 1e3)))
              .solve(FLOW, state, (step, w) -> step.number() < 1);
      counts.add(outcome.krylovVectors());

      double[] shift = shift(start, 1e3);
      double[] r = residual(state);
      Arrays.setAll(r, i -> r[i] + shift[i] * (state[i] - start[i]));
      assertThat(LAYOUT.norm(r, SCALES) / LAYOUT.norm(residual(start), SCALES))
          .as(type)
          .isBetween(3e-4, 1.05e-3);
    }
    assertThat(counts).isSortedAccordingTo(Comparator.reverseOrder()).doesNotHaveDuplicates();
  }
}
