package dev.burnish.benchmarks.su2;

import dev.burnish.benchmarks.harness.RunHistory;
import dev.burnish.benchmarks.report.Curve;
import dev.burnish.benchmarks.report.Figure;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Panel;
import dev.burnish.benchmarks.report.Report;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Sets Burnish's forces beside SU2's. The cases are 2D, where SU2's CMz is positive nose down. */
final class Su2Forces {
  // The spread of second-order schemes on meshes as coarse as these.
  private static final double LIFT = 0.02;
  private static final double DRAG_SHARE = 0.05;
  private static final double MOMENT = 0.005;
  private static final double LOOP_SHARE = 0.05;

  private final Report report = new Report();
  private final MarkdownTable table =
      new MarkdownTable(
          "Case", "cl", "SU2's CL", "cd", "SU2's CD", "cm, nose up", "SU2's CMz, nose down");
  private final List<String> remarks = new ArrayList<>();
  private final List<Figure> figures = new ArrayList<>();

  void refused(String name, String cause) {
    remarks.add("`" + name + "` is refused: `" + cause + "`.");
  }

  void steady(String name, RunHistory ours, RunHistory su2) {
    double cl = last(ours, "cl", 1)[0];
    double cd = last(ours, "cd", 1)[0];
    double cm = last(ours, "cm", 1)[0];
    double theirCl = last(su2, "CL", 1)[0];
    double theirCd = last(su2, "CD", 1)[0];
    double theirCm = last(su2, "CMz", 1)[0];
    report.require(converged(ours));
    table.add(
        "`" + name + "`" + (converged(ours) ? "" : ", not converged"),
        report.checked(Numbers.fixed(cl, 4), Math.abs(cl - theirCl) <= LIFT),
        Numbers.fixed(theirCl, 4),
        report.checked(Numbers.fixed(cd, 6), Math.abs(cd / theirCd - 1) <= DRAG_SHARE),
        Numbers.fixed(theirCd, 6),
        report.checked(Numbers.fixed(cm, 4), Math.abs(cm + theirCm) <= MOMENT),
        Numbers.fixed(theirCm, 4));
  }

  /** Compares the last period. Both histories end at the same time. */
  void pitching(String name, int perPeriod, RunHistory ours, RunHistory su2) {
    int points = perPeriod + 1;
    double[] angle = last(ours, "pitch", points);
    Curve lift = new Curve(angle, last(ours, "cl", points));
    Curve theirLift = new Curve(angle, last(su2, "CL", points));
    Curve moment = new Curve(angle, last(ours, "cm", points));
    Curve theirMoment = new Curve(angle, last(su2, "CMz", points)).mapY(noseDown -> -noseDown);
    double range =
        Arrays.stream(theirLift.y()).max().orElseThrow()
            - Arrays.stream(theirLift.y()).min().orElseThrow();
    double liftGap = largestGap(lift, theirLift);
    remarks.add(
        ("`%s`, in its last period of %d steps: cl differs from SU2's by at most %s, or %s of its"
                + " range, and cm from −CMz by at most %s.")
            .formatted(
                name,
                perPeriod,
                Numbers.fixed(liftGap, 4),
                report.checked(
                    Numbers.percent(liftGap / range),
                    liftGap <= LOOP_SHARE * range && converged(ours)),
                Numbers.fixed(largestGap(moment, theirMoment), 4)));
    String across = "degrees nose up";
    figures.add(
        new Figure(
            "su2-pitching",
            "The pitching airfoil's lift and moment, by both codes",
            new Panel("Lift", across, "cl").line("Burnish", lift).points("SU2", theirLift),
            new Panel("Moment, nose up", across, "cm")
                .line("Burnish", moment)
                .points("SU2's −CMz", theirMoment)));
  }

  Report report() {
    report.add(table);
    report.add(
        "The codes should agree within %s in cl, %s%% in cd, and %s between cm and −CMz."
            .formatted(
                Numbers.plain(LIFT), Numbers.plain(100 * DRAG_SHARE), Numbers.plain(MOMENT)));
    remarks.forEach(report::add);
    figures.forEach(report::add);
    return report;
  }

  private static boolean converged(RunHistory ours) {
    return ours.rowsWith("converged", 0).length == 0;
  }

  private static double largestGap(Curve a, Curve b) {
    return IntStream.range(0, a.y().length)
        .mapToDouble(i -> Math.abs(a.y()[i] - b.y()[i]))
        .max()
        .orElseThrow();
  }

  private static double[] last(RunHistory history, String column, int rows) {
    double[] all = history.column(column);
    return Arrays.copyOfRange(all, Math.max(all.length - rows, 0), all.length);
  }
}
