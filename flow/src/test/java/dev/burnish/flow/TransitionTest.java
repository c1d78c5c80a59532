package dev.burnish.flow;

import static dev.burnish.flow.SmallFlows.TO_THE_END;
import static dev.burnish.flow.SmallFlows.airfoil;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.burnish.flow.su2.Su2Files;
import dev.burnish.rans.transition.Transition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Boundary layers that start laminar. */
class TransitionTest {
  private static final String NATURAL = "transition.turbulence_percent=0.07";

  @AutoClose final SmallFlows flows = new SmallFlows(2);
  @TempDir Path folder;

  /** XFOIL has transition at 0.425, and a drag of 0.0051; fully turbulent, it is 0.009. */
  @Test
  void naturalTransitionComesWhereXfoilHasIt() {
    CaseFile file =
        airfoil(
            NATURAL,
            "mesh.fineness=0.6",
            "mesh.farfield=10",
            "flow={mach=0.1, alpha=2, reynolds=3e6}");
    FlowSolution solution = flows.solver(file).solve(TO_THE_END);

    assertThat(solution.outcome().converged()).isTrue();
    assertThat(transition(file, solution, true)).isCloseTo(0.425, within(0.06));
    assertThat(solution.coefficients().total().drag()).isBetween(0.0035, 0.006);
  }

  /** XFOIL has 0.0058. A layer that stayed half turbulent gave a third of that. */
  @Test
  void aLayerThatHasEddiesTurnsWhollyOnACoarseMesh() {
    CaseFile file =
        airfoil(
            NATURAL,
            "mesh={airfoil='naca2412', fineness=0.5, farfield=10}",
            "flow={mach=0.1, alpha=3.8, reynolds=1e7}",
            "solver.tolerance=1e-6");
    FlowSolution solution = flows.solver(file).solve(TO_THE_END);

    assertThat(solution.outcome().converged()).isTrue();
    assertThat(solution.coefficients().total().drag()).isCloseTo(0.0058, within(0.001));
  }

  /** The envelope of Blasius' layer reaches N = 6.7 at a Reynolds number of 1.8e6. */
  @Test
  void aSharpLeadingEdgeSetsNoWavesOff() {
    Path plate = Path.of("../../shared/cases/flat-plate/case.toml");
    assumeTrue(Files.exists(plate) || "true".equals(System.getenv("CI")), "../shared is absent");
    CaseFile file =
        CaseFile.read(
            plate,
            List.of(
                "transition.turbulence_percent=0.18",
                "flow.reynolds=2.5e6",
                "solver.tolerance=1e-5"));
    double reynoldsOfLength = 5e6;

    assertThat(reynoldsOfLength * transition(file, flows.solver(file).solve(TO_THE_END), true))
        .isBetween(1.3e6, 2.8e6);
  }

  @Test
  void eachSideTurnsWithinACellOfItsTrip() {
    CaseFile file = airfoil("transition.trip={upper=0.1, lower=0.3}");
    FlowSolution solution = flows.solver(file).solve(TO_THE_END);

    assertThat(solution.outcome().converged()).isTrue();
    assertThat(transition(file, solution, true)).isBetween(0.07, 0.16);
    assertThat(transition(file, solution, false)).isBetween(0.26, 0.37);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          transition.turbulence_percent=-1   | must be positive
          transition.turbulence_procent=1    | turbulence_percent
          transition.trip=0.1                | upper = 0.05
          transition.trip.upper=5            | from 0 to 1
          turbulence.model=sst-m             | has no transition
          flow.equations=laminar             | needs flow.equations
          """)
  void aBadKeyIsRefusedWithItsCause(String setting, String message) {
    assertThatThrownBy(() -> airfoil(NATURAL, setting)).hasMessageContaining(message);
  }

  @Test
  void aMeshForTheWallLawIsRefused() {
    CaseFile coarse = airfoil(NATURAL).with(List.of("flow.reynolds=3e7"));
    assertThatThrownBy(coarse::loadToSolve).hasMessageContaining("cannot hold a laminar layer");
  }

  @ParameterizedTest
  @CsvSource({"SA, SA_OPTIONS= BCM", "SA, KIND_TRANS_MODEL= LM", "SST, KIND_TRANS_MODEL= LM"})
  void itStandsInForSu2sModels(String model, String option) throws IOException {
    FlowCase flowCase =
        new Su2Files(folder)
            .load("KIND_TURB_MODEL= " + model, option, "FREESTREAM_TURBULENCEINTENSITY= 0.02");

    assertThat(Transition.of(flowCase.freestream().turbulence())).contains(new Transition(2, 1, 1));
    assertThat(flowCase.notes()).anyMatch(note -> note.contains("e^N model on SA stands in"));
  }

  private static double transition(CaseFile file, FlowSolution solution, boolean upper) {
    return BoundaryLayer.of(file.load(), solution, upper).orElseThrow().transition();
  }
}
