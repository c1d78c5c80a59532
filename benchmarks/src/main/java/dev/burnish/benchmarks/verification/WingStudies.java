package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.ReferenceData;
import dev.burnish.benchmarks.report.Curve;
import dev.burnish.benchmarks.report.Figure;
import dev.burnish.benchmarks.report.Panel;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.flow.CaseFile;
import dev.burnish.rans.SurfacePoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Airfoils and a wing, against NASA's codes and against wind tunnels. */
final class WingStudies {
  private static final List<Integer> FINENESSES = List.of(1, 2, 3);
  private static final double M6_SEMISPAN = 1.47601797621980;
  private static final List<Double> M6_STATIONS = List.of(0.20, 0.44, 0.65, 0.80, 0.90, 0.96, 0.99);

  private WingStudies() {}

  static Report naca0012(Solutions solutions) {
    Checks checks = new Checks();
    List<Solution> solved = new ArrayList<>();
    for (int fineness : FINENESSES) {
      List<String> keys =
          List.of("flow.alpha=10", "flow.reynolds=6e6", "mesh.fineness=" + fineness);
      Solution solution =
          solutions.of(
              "naca0012-fineness-" + fineness, CaseFile.read(Checkout.AIRFOIL_CASE, keys).load());
      solved.add(solution);
      checks.converged("Solve at fineness " + fineness, solution);
    }
    Solution finest = solved.get(solved.size() - 1);
    checks.within("cd at fineness 1", solved.get(0).run().cd(), 0.01222, 0.00025);
    checks.withinPercent("cl at fineness 3", finest.run().cl(), 1.091, 0.5);
    checks.within("cd at fineness 3", finest.run().cd(), 0.01222, 0.0002);
    Report report = checks.report();

    Curve nasa = ReferenceData.shared("naca0012/n0012cp_cfl3d_sa.dat", "alpha=10", 0, 1);
    Curve tunnel = ReferenceData.shared("naca0012/CP_Gregory_expdata.dat", "alpha=10", 0, 1);
    report.add(
        new Figure(
            "naca0012",
            "Pressure on the NACA 0012",
            Panel.pressure("NACA 0012 at 10°", "x / c")
                .line("Burnish", WallLine.of(finest).curve(SurfacePoint::cp))
                .dashed("CFL3D (NASA)", nasa)
                .points("Gregory and O'Reilly", tunnel)));
    return report;
  }

  static Report rae2822(Solution airfoil) {
    Curve suction = ReferenceData.shared("rae2822/case6_M0.729_a2.31_minusCp.dat", "", 0, 1);
    Panel panel =
        Panel.pressure("RAE 2822", "x / c")
            .line("Burnish", WallLine.of(airfoil).curve(SurfacePoint::cp))
            .points("Experiment", suction.mapY(value -> -value));
    Report report = CasesCommand.checksOf("rae2822", airfoil).report();
    report.add(new Figure("rae2822", "Pressure on the RAE 2822", panel));
    return report;
  }

  static Report oneraM6(Solutions solutions) {
    Solution wing = solutions.shared("onera-m6");
    Solution tetrahedra = solutions.shared("onera-m6-tets");
    List<Panel> panels = new ArrayList<>();
    for (double station : M6_STATIONS) {
      Curve cut = WallLine.cut(wing, station * M6_SEMISPAN).curve(SurfacePoint::cp);
      DoubleSummaryStatistics chord = Arrays.stream(cut.x()).summaryStatistics();
      String section = "Section " + (panels.size() + 1);
      panels.add(
          Panel.pressure(Math.round(100 * station) + "% of the semispan", "x / c")
              .line(
                  "Burnish",
                  cut.mapX(x -> (x - chord.getMin()) / (chord.getMax() - chord.getMin())))
              .points("Experiment", ReferenceData.shared("oneram6/case_2308.dat", section, 2, 4)));
    }
    Checks checks = CasesCommand.checksOf("onera-m6", wing);
    checks.converged("Solve on tetrahedra", tetrahedra);
    checks.withinPercent("cl on tetrahedra", tetrahedra.run().cl(), wing.run().cl(), 3);
    checks.withinPercent("cd on tetrahedra", tetrahedra.run().cd(), wing.run().cd(), 12);
    Report report = checks.report();
    report.add(new Figure("onera-m6", "Pressure on sections of the ONERA M6", panels));
    return report;
  }
}
