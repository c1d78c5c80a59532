package dev.burnish.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.burnish.app.report.LiftCurve.Landmark;
import dev.burnish.app.report.LiftCurve.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

class LiftCurveTest {
  private static final List<Point> STALLING =
      List.of(
          new Point(0, 0.2, 0.008),
          new Point(4, 0.64, 0.009),
          new Point(8, 1.0, 0.0125),
          new Point(12, 1.3, 0.02),
          new Point(16, 1.1, 0.09),
          new Point(-4, -0.24, 0.009));

  @Test
  void theSlopeIsThatOfAttachedFlow() {
    assertThat(new LiftCurve(STALLING).landmarks(true))
        .containsExactly(
            new Landmark("Lift slope", "0.1100", "per degree, from -4° to 4°"),
            new Landmark("Greatest lift", "1.300", "at 12°; the lift falls beyond it"),
            new Landmark("Best lift over drag", "80.0", "at 8° and cl 1.000"));
  }

  @Test
  void aSweepThatEndsEarlySaysSo() {
    List<Landmark> found = new LiftCurve(STALLING.subList(1, 3)).landmarks(true);

    assertThat(found.get(0).value()).isEqualTo("0.0900");
    assertThat(found.get(1).remark()).contains("did not reach the maximum");
    assertThat(found.get(2).remark()).contains("where the converged points end");
  }

  @Test
  void whatThePointsCannotTellIsLeftOut() {
    assertThat(new LiftCurve(STALLING.subList(0, 1)).landmarks(true)).isEmpty();
    assertThat(new LiftCurve(STALLING.subList(3, 5)).landmarks(false))
        .extracting(Landmark::name)
        .containsExactly("Greatest lift");
  }
}
