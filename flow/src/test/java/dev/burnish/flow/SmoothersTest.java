package dev.burnish.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.core.Outcome;
import dev.burnish.core.Plugins;
import dev.burnish.core.Solve;
import dev.burnish.core.Stack;
import dev.burnish.mesh.generate.Airfoil;
import dev.burnish.mesh.generate.AirfoilMesher;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.Freestream;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every smoother and stack of the paper, on a small turbulent airfoil. */
class SmoothersTest {
  private static final Processor PROCESSOR = Processor.start(1, Kernels.VECTOR);
  private static final Map<String, Object> ALONE = Map.of("type", "none");
  private static final FlowResidual FLOW =
      (FlowResidual)
          stack(Map.of())
              .createResidual(
                  new FlowProblem(
                      AirfoilMesher.mesh(
                          Airfoil.naca("2412"), new AirfoilMesher.Settings(1e6, 0.25, false, 20)),
                      Equations.RANS,
                      new Freestream(0.5, 2, 0, 1e6, 288),
                      Map.of(
                          "airfoil",
                          new BoundaryCondition.Wall(),
                          "farfield",
                          new BoundaryCondition.FarField()),
                      PROCESSOR));
  private static final double[] SOLUTION = FLOW.freestreamState();

  static {
    stack(Map.of("tolerance", 1e-14)).solve(FLOW, SOLUTION, (step, w) -> true);
  }

  @AfterAll
  static void stop() {
    PROCESSOR.close();
  }

  private static Stack stack(Map<String, ?> table) {
    return Stack.resolve(Plugins.discover(), table);
  }

  private static Outcome solve(Map<String, ?> table, double[] state) {
    return stack(table).solve(FLOW, state, (step, w) -> true);
  }

  private static double error(double[] state) {
    double[] difference = FLOW.layout().newVector();
    FLOW.layout().addScaled(state, -1, SOLUTION, difference);
    return FLOW.layout().largest(difference).magnitude();
  }

  static Stream<Map<String, ?>> smoothers() {
    Map<String, ?> oneCycle = Map.of("cycles", 1);
    return Stream.of(
        Map.of("type", "jacobi", "cycles", 40),
        Map.of("type", "gauss-seidel"),
        Map.of("type", "gauss-seidel", "preconditioner", Map.of("lines", false)),
        Map.of("type", "line", "cycles", 20),
        Map.of("type", "linear-multigrid"),
        Map.of("type", "rk", "refresh", "stage", "cycles", 2),
        Map.of("type", "rk", "stages", List.of(0.25, 0.1667, 0.375, 0.5, 1.0)),
        Map.of("type", "multigrid", "cycles", 2, "smoother", oneCycle),
        Map.of("type", "multigrid", "cycles", 1, "shape", "W", "smoother", oneCycle),
        Map.of(
            "type",
            "multigrid",
            "cycles",
            1,
            "smoother",
            Map.of("type", "gauss-seidel", "cycles", 2)));
  }

  @ParameterizedTest
  @MethodSource("smoothers")
  void aloneItLowersTheResidual(Map<String, ?> smoother) {
    double[] last = new double[1];
    stack(Map.of("smoother", smoother, "linear", ALONE, "max_steps", 150))
        .solve(
            FLOW,
            FLOW.freestreamState(),
            (step, w) -> {
              last[0] = step.residualDrop();
              return true;
            });
    assertThat(last[0]).isGreaterThan(1);
  }

  @ParameterizedTest
  @MethodSource("smoothers")
  void itLeavesASolutionUnchanged(Map<String, ?> smoother) {
    double[] state = SOLUTION.clone();
    // Just above round-off, at which the solve would end before it began.
    state[0] += 1e-10;
    Outcome outcome =
        stack(Map.of("smoother", smoother, "linear", ALONE))
            .solve(FLOW, state, (step, w) -> step.number() < 1);
    assertThat(outcome.steps()).isOne();
    assertThat(error(state)).isLessThan(1e-9);
  }

  @ParameterizedTest
  @MethodSource("smoothers")
  void asTheSourceItLeadsToTheSameSolution(Map<String, ?> smoother) {
    findsTheSolution(Map.of("smoother", smoother));
  }

  static Stream<Map<String, ?>> stacks() {
    return Stream.of(
        Map.of("preset", "paper-multigrid"),
        Map.of("preset", "switching"),
        Map.of("controller", Map.of("type", "ser")),
        Map.of("pseudo_time_step", "global"));
  }

  @ParameterizedTest
  @MethodSource("stacks")
  void findsTheSolution(Map<String, ?> table) {
    double[] state = FLOW.freestreamState();
    assertThat(solve(table, state).converged()).isTrue();
    assertThat(error(state)).isLessThan(1e-5);
  }

  @Test
  void coarseLevelsSaveMostOfTheCycles() {
    Outcome multigrid =
        solve(
            Map.of("preset", "multigrid", "tolerance", 1e-4, "smoother", Map.of("shape", "W")),
            FLOW.freestreamState());
    assertThat(multigrid.converged()).isTrue();
    Outcome single =
        solve(
            Map.of("preset", "rk", "tolerance", 1e-4, "max_steps", 3 * multigrid.steps()),
            FLOW.freestreamState());
    assertThat(single.reason()).isEqualTo(Outcome.Reason.STEP_LIMIT);
  }

  @Test
  void smoothingSavesStepsInThePapersStack() {
    int smoothed = solve(Map.of("preset", "paper"), FLOW.freestreamState()).steps();
    assertThat(smoothed)
        .isLessThan(solve(Map.of("preset", "paper-unsmoothed"), FLOW.freestreamState()).steps());
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "paper-multigrid"})
  void aStackResumesToTheSameBits(String preset) {
    Stack stack = stack(Map.of("preset", preset, "max_steps", 5));
    double[] whole = FLOW.freestreamState();
    stack.solve(FLOW, whole, (step, w) -> true);
    Solve first = stack.prepare(FLOW);
    first.run(FLOW.freestreamState(), (step, w) -> step.number() < 2);
    double[] resumed = FLOW.layout().newVector();
    stack.prepare(FLOW).resume(first.snapshot(), resumed, (step, w) -> true);
    assertThat(resumed).isEqualTo(whole);
  }
}
