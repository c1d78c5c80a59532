package dev.burnish.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.benchmarks.FormatStudy.Form;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.Shape;
import dev.burnish.spi.Kernels;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Small forms of the verification, held to the same targets. */
class AccuracyTest {
  private static final Solver SOLVER = new Solver(Kernels.best(), 1, List.of());

  @Test
  void everyTermHasItsDesignOrderInTwoDimensions() {
    List<Shape> shapes = List.of(Shape.QUADRILATERAL);
    assertMet(OrderStudy.report(SOLVER, List.of(Manufactured.values()), shapes, 24, 36));
  }

  @Test
  void theEulerTermsAreOfSecondOrderInThreeDimensions() {
    List<Shape> shapes = List.of(Shape.HEXAHEDRON);
    assertMet(OrderStudy.report(SOLVER, List.of(Manufactured.EULER), shapes, 8, 12));
  }

  @Test
  void aWedgeGivesTheObliqueShockOfTheory() {
    assertMet(WedgeStudy.report(SOLVER, 60));
  }

  @Test
  void aLaminarPlateGivesBlasiusLayer() {
    assertMet(BlasiusStudy.report(SOLVER, 112));
  }

  @Test
  void forcesSurviveRewritingAndRenumbering() {
    FlowCase flow = airfoil(2);
    List<Form> forms = new ArrayList<>(List.of(new Form("As made", flow)));
    forms.addAll(FormatStudy.rewritten(flow));
    assertMet(FormatStudy.report(SOLVER, forms));
  }

  @Test
  void aThousandthOfADegreeCountsAsOtherForces() {
    List<Form> forms = List.of(new Form("As made", airfoil(2)), new Form("Turned", airfoil(2.001)));
    assertThat(FormatStudy.report(SOLVER, forms).met()).isFalse();
  }

  private static FlowCase airfoil(double alpha) {
    List<String> keys =
        List.of("mesh.fineness=0.3", "flow.mach=0.5", "flow.reynolds=1e6", "flow.alpha=" + alpha);
    return CaseFile.read(Checkout.AIRFOIL_CASE, keys).load();
  }

  private static void assertMet(Report report) {
    assertThat(report.met()).withFailMessage("%s", report).isTrue();
  }
}
