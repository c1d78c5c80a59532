package dev.burnish.benchmarks.verification;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.benchmarks.exact.Manufactured;
import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.benchmarks.report.Curve;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.benchmarks.verification.FormatStudy.Form;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.Shape;
import dev.burnish.spi.Kernels;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small forms of the verification, held to the same ranges. */
class AccuracyTest {
  private static final Solver SOLVER = new Solver(Kernels.best(), 1, List.of());

  @Test
  void everyTermHasItsDesignOrderInTwoDimensions() {
    List<Shape> shapes = List.of(Shape.QUADRILATERAL);
    assertPassed(OrderStudy.report(SOLVER, List.of(Manufactured.values()), shapes, 24, 36));
  }

  @Test
  void theEulerTermsAreOfSecondOrderInThreeDimensions() {
    List<Shape> shapes = List.of(Shape.HEXAHEDRON);
    assertPassed(OrderStudy.report(SOLVER, List.of(Manufactured.EULER), shapes, 8, 12));
  }

  @Test
  void aWedgeGivesTheObliqueShockOfTheory() {
    assertPassed(WedgeStudy.report(SOLVER, 60));
  }

  @Test
  void aLaminarPlateGivesBlasiusLayer() {
    assertPassed(BlasiusStudy.report(SOLVER, 112));
  }

  @Test
  void forcesSurviveRewritingAndRenumbering() {
    FlowCase flow = airfoil(2);
    List<Form> forms = new ArrayList<>(List.of(new Form("As made", flow)));
    forms.addAll(FormatStudy.rewritten(flow));
    assertPassed(FormatStudy.report(SOLVER, forms));
  }

  @Test
  void aThousandthOfADegreeCountsAsOtherForces() {
    List<Form> forms = List.of(new Form("As made", airfoil(2)), new Form("Turned", airfoil(2.001)));
    assertThat(FormatStudy.report(SOLVER, forms).passed()).isFalse();
  }

  @Test
  void aMissingMeasurementLiesInNoRange() {
    Checks checks = new Checks();
    checks.withinPercent("Cf", new Curve(new double[] {0, 1}, new double[] {1, 1}).at(2), 1, 1);
    assertThat(checks.report().passed()).isFalse();
  }

  @Test
  void aQuietCheckShowsOnlyWhenItFails() {
    Checks checks = new Checks();
    checks.quiet().between("inside", 1, 0, 2);
    checks.quiet().between("beyond", 3, 0, 2);
    Report report = checks.report();
    assertThat(report.passed()).isFalse();
    assertThat(report.toString()).contains("beyond", "(outside)").doesNotContain("inside");
  }

  @Test
  void aKeptSolutionReturnsForItsOwnSolverOnly(@TempDir Path folder) {
    FlowCase flow = airfoil(2);
    Solver brief = SOLVER.assuming(List.of("max_steps=1"));
    Solution solved = new Solutions(brief, folder, false).of("kept", flow);

    Solution read = new Solutions(brief, folder, true).of("kept", flow);
    assertThat(read.run()).isEqualTo(solved.run());
    assertThat(read.surface()).isEqualTo(solved.surface());
    assertThat(read.fields()).usingRecursiveComparison().isEqualTo(solved.fields());
    Solver other = SOLVER.assuming(List.of("max_steps=2"));
    assertThat(new Solutions(other, folder, true).of("kept", flow).run().steps()).isEqualTo(2);
  }

  private static FlowCase airfoil(double alpha) {
    List<String> keys =
        List.of("mesh.fineness=0.3", "flow.mach=0.5", "flow.reynolds=1e6", "flow.alpha=" + alpha);
    return CaseFile.read(Checkout.AIRFOIL_CASE, keys).load();
  }

  static void assertPassed(Report report) {
    assertThat(report.passed()).withFailMessage("%s", report).isTrue();
  }
}
