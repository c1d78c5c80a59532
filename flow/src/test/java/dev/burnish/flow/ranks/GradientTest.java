package dev.burnish.flow.ranks;

import static dev.burnish.flow.SmallFlows.EULER;
import static dev.burnish.flow.SmallFlows.TO_THE_END;
import static dev.burnish.flow.SmallFlows.airfoil;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.Stack;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowGradient;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.FlowState;
import dev.burnish.flow.SmallDucts;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Quantity;
import dev.burnish.rans.Reference;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gradients by the flight conditions, against central differences of converged flows. */
class GradientTest {
  private static final Stack STACK = Stack.defaults().with("tolerance", 1e-14);
  private static final Processor ALONE = Processor.start(1, Kernels.SCALAR);
  private static final List<Quantity> FORCES = List.of(Quantity.CD, Quantity.CL);
  private static final double SIX_DIGITS = 1e-6;

  /** A solved case, and its gradients. */
  private record Solved(FlowCase flowCase, FlowState flow, List<FlowGradient> gradients) {
    static Solved of(FlowCase flowCase, List<Quantity> quantities, Processor processor) {
      FlowSolver solver = new FlowSolver(flowCase, STACK, processor);
      solver.solve(TO_THE_END);
      List<FlowGradient> gradients = solver.gradients(quantities, 1e-10, Map.of());
      assertThat(gradients).allMatch(FlowGradient::converged);
      return new Solved(flowCase, solver.checkpoint().flow(), gradients);
    }

    void assertSlopes(
        ToDoubleFunction<FlowGradient> slope, double step, DoubleFunction<Freestream> by) {
      // A long step may cross a kink of the turbulence model, and a short one drowns in round-off.
      List<FlowGradient> unmatched = new ArrayList<>(gradients);
      for (double h = 5 * step; h > step / 100 && !unmatched.isEmpty(); h /= 5) {
        Coefficients.Part ahead = forcesIn(by.apply(h));
        Coefficients.Part behind = forcesIn(by.apply(-h));
        double width = 2 * h;
        unmatched.removeIf(
            gradient -> {
              double change = gradient.quantity().in(ahead) - gradient.quantity().in(behind);
              return Math.abs(slope.applyAsDouble(gradient) * width / change - 1) < SIX_DIGITS;
            });
      }
      assertThat(unmatched.stream().map(FlowGradient::quantity)).isEmpty();
    }

    void assertAllSlopes() {
      Freestream wind = flowCase.freestream();
      assertSlopes(FlowGradient::alpha, 3e-5, step -> wind.withAlpha(wind.alpha() + step));
      assertSlopes(FlowGradient::mach, 1e-6, step -> wind.withMach(wind.mach() + step));
      double reynolds = wind.reynoldsPerLength();
      if (flowCase.equations() != Equations.EULER) {
        assertSlopes(
            FlowGradient::reynolds, 2e-5 * reynolds, step -> wind.withReynolds(reynolds + step));
      }
      if (flowCase.mesh().dimension() == 3) {
        assertSlopes(
            FlowGradient::sideslip, 3e-5, step -> wind.withSideslip(wind.sideslip() + step));
      }
    }

    private Coefficients.Part forcesIn(Freestream wind) {
      FlowCase changed =
          new FlowCase(
              flowCase.mesh(),
              flowCase.equations(),
              wind,
              flowCase.boundaries(),
              flowCase.reference(),
              List.of());
      FlowSolution solution =
          new FlowSolver(changed, STACK, ALONE).solveFrom(List.of(flow), TO_THE_END);
      assertThat(solution.outcome().converged()).isTrue();
      return solution.coefficients().total();
    }
  }

  @AfterAll
  static void stop() {
    ALONE.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow.mach=0.4",
        "turbulence={model='sst-2003m', qcr=true}",
        "transition={turbulence_percent=0.1, trip={upper=0.2, lower=0.3}}",
        "flow={equations='euler', mach=0.8, alpha=1}"
      })
  void thoseOfAnAirfoilEqualDifferences(String setting) {
    Solved.of(airfoil(setting).load(), FORCES, ALONE).assertAllSlopes();
  }

  @Test
  void thoseUnderTheWallLawEqualDifferences() {
    FlowCase meshedForLess = airfoil().with(List.of("flow.reynolds=3e7")).load();
    Solved.of(meshedForLess, List.of(Quantity.CD), ALONE).assertAllSlopes();
  }

  @Test
  void thoseIn3dEqualDifferences() {
    List<Quantity> all = List.of(Quantity.values()).subList(0, 6);
    Solved.of(overAHill(), all, ALONE).assertAllSlopes();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "boundaries.xmin={type='mass-flow-inflow', mass_flow=35}",
        "boundaries.ymax={type='wall', velocity=[10, 0, 0], heat_flux=5000}",
        "flow.axisymmetric=true",
        SmallDucts.DISK
      })
  void thoseInADuctEqualDifferences(String setting, @TempDir Path folder) {
    Mesh mesh = SmallDucts.duct(Shape.QUADRILATERAL, 8, setting.contains("disk") ? 1 : 0.8);
    FlowCase flowCase =
        new SmallDucts(folder)
            .of(
                setting.contains("disk") ? SmallDucts.withDisk(mesh, 8, 0.5) : mesh,
                "flow={equations='laminar', mach=0.1, reynolds=50, pressure=1e5}",
                setting)
            .load();
    Solved solved = Solved.of(flowCase, List.of(Quantity.CD), ALONE);
    Freestream wind = flowCase.freestream();
    solved.assertSlopes(FlowGradient::mach, 1e-6, step -> wind.withMach(0.1 + step));
    solved.assertSlopes(FlowGradient::reynolds, 1e-3, step -> wind.withReynolds(50 + step));
  }

  @Test
  void thoseAtFixedLiftEqualDifferences() {
    Solved solved = Solved.of(airfoil(EULER).load(), List.of(Quantity.CL, Quantity.CM), ALONE);
    FlowGradient lift = solved.gradients.get(0);
    Freestream wind = solved.flowCase.freestream();
    // A search for a target lift stops too soon for a difference, so the lift's slopes set the
    // angle.
    DoubleFunction<Freestream> held =
        step ->
            wind.withMach(wind.mach() + step)
                .withAlpha(wind.alpha() - step * lift.mach() / lift.alpha());
    assertThat(solved.forcesIn(held.apply(1e-6)).lift()).isCloseTo(lift.value(), within(1e-11));
    new Solved(solved.flowCase, solved.flow, List.of(solved.gradients.get(1).atFixedLift(lift)))
        .assertSlopes(FlowGradient::mach, 1e-6, held);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void threeRanksGiveThoseOfOne(boolean plane) {
    FlowCase flowCase = plane ? airfoil("mesh.cells=triangles").load() : overAHill();
    List<Quantity> moment = List.of(Quantity.CM);
    FlowGradient alone = Solved.of(flowCase, moment, ALONE).gradients.get(0);
    FlowGradient spread =
        ThreadRanks.lead(processor -> Solved.of(flowCase, moment, processor), 1, 2, 1)
            .gradients
            .get(0);
    for (ToDoubleFunction<FlowGradient> slope :
        List.<ToDoubleFunction<FlowGradient>>of(
            FlowGradient::alpha,
            FlowGradient::sideslip,
            FlowGradient::mach,
            FlowGradient::reynolds)) {
      double expected = slope.applyAsDouble(alone);
      assertThat(slope.applyAsDouble(spread))
          .isCloseTo(expected, within(1e-7 * Math.abs(expected)));
    }
    assertThat(spread.fields().get(1).values())
        .containsExactly(alone.fields().get(1).values(), within(1e-5));
    assertThat(spread.krylovVectors()).isLessThan(2 * alone.krylovVectors());
  }

  @Test
  void anEarlierAdjointSparesTheWorkAndOnlyAConvergedSteadyFlowHasAny() {
    FlowCase flowCase = airfoil(EULER).load();
    List<Quantity> drag = List.of(Quantity.CD);
    FlowSolver solver = new FlowSolver(flowCase, STACK, ALONE);
    solver.solve(TO_THE_END);
    FlowGradient first = solver.gradients(drag).get(0);
    assertThat(first.krylovVectors()).isBetween(1, 75);
    FlowGradient again = solver.gradients(drag, 1e-7, Map.of(Quantity.CD, first.adjoint())).get(0);
    assertThat(again.krylovVectors()).isZero();
    assertThat(again.mach()).isEqualTo(first.mach());

    solver.solve((step, density, forces) -> step.number() < 1);
    assertThatThrownBy(() -> solver.gradients(drag)).hasMessageContaining("has not converged");
    FlowCase unsteady = airfoil(EULER, "time={step=0.1, steps=1}").load();
    assertThatThrownBy(() -> new FlowSolver(unsteady, STACK, ALONE).gradients(drag))
        .hasMessageContaining("need a steady flow");
  }

  private static FlowCase overAHill() {
    Mesh mesh = BoxMesh.of(Shape.PRISM, 5);
    double[] x = mesh.coordinates();
    for (int at = 0; at < x.length; at += 3) {
      double hill = 0.1 * Math.sin(Math.PI * x[at]) * Math.sin(Math.PI * x[at + 1]);
      x[at + 2] = hill + (1 - hill) * Math.pow(x[at + 2], 2.5);
    }
    List<CaseBoundary> boundaries =
        mesh.boundaries().stream()
            .map(
                each ->
                    each.name().equals("zmin")
                        ? new CaseBoundary(
                            each.name(), "wall", new BoundaryCondition.IsothermalWall(320), true)
                        : new CaseBoundary(
                            each.name(), "farfield", new BoundaryCondition.FarField(), false))
            .toList();
    return new FlowCase(
        mesh,
        Equations.RANS,
        new Freestream(0.45, -3, 10, 2000, 300),
        boundaries,
        new Reference(1, 1, 0.2, 0.1, 0),
        List.of());
  }
}
