package dev.burnish.benchmarks;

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
    Targets targets = new Targets();
    Table family = new Table("Fineness", "Vertices", "cl", "cd");
    List<Solution> solved = new ArrayList<>();
    for (int fineness : FINENESSES) {
      List<String> keys =
          List.of("flow.alpha=10", "flow.reynolds=6e6", "mesh.fineness=" + fineness);
      Solution solution =
          solutions.of(
              "naca0012-fineness-" + fineness, CaseFile.read(Checkout.AIRFOIL_CASE, keys).load());
      solved.add(solution);
      targets.converged("Solve at fineness " + fineness, solution);
      family.add(
          fineness,
          Table.count(solution.flow().mesh().vertices()),
          Table.fixed(solution.run().cl(), 4),
          Table.fixed(solution.run().cd(), 5));
    }
    Solution finest = solved.get(solved.size() - 1);
    targets.within("cd on the default mesh", solved.get(0).run().cd(), 0.01222, 0.00025);
    targets.withinPercent("cl on the finest mesh", finest.run().cl(), 1.091, 0.5);
    targets.within("cd on the finest mesh", finest.run().cd(), 0.01222, 0.0002);
    Report report = targets.report();
    report.add(family);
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
    Targets targets = new Targets();
    targets.converged("Solve", airfoil);
    Report report = targets.report();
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
    Targets targets = new Targets();
    targets.converged("Solve", wing);
    targets.between("cl", wing.run().cl(), 0.258, 0.272);
    targets.between("cd", wing.run().cd(), 0.0165, 0.0185);
    targets.converged("Solve on tetrahedra", tetrahedra);
    targets.withinPercent("cl on tetrahedra", tetrahedra.run().cl(), wing.run().cl(), 3);
    targets.withinPercent("cd on tetrahedra", tetrahedra.run().cd(), wing.run().cd(), 12);
    Report report = targets.report();
    report.add(new Figure("onera-m6", "Pressure on sections of the ONERA M6", panels));
    return report;
  }
}
