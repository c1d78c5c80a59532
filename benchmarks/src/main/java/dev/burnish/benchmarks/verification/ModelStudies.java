package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.report.Curve;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.VtuWriter;
import dev.burnish.rans.SurfacePoint;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** SST and QCR against the mean of CFL3D's and FUN3D's results on NASA's finest grids. */
final class ModelStudies {
  private static final Model SA = new Model("SA", "sa-neg", false);
  private static final Model QCR = new Model("SA-QCR2000", "sa-neg", true);
  private static final Model SST = new Model("SSTm", "sst-m", false);
  private static final Model SST_2003 = new Model("SST-2003m", "sst-2003m", false);
  private static final Model SST_V = new Model("SST-Vm", "sst-vm", false);

  private record Model(String label, String name, boolean qcr) {
    String key() {
      return "turbulence={model=\"%s\", qcr=%b}".formatted(name, qcr);
    }
  }

  /** The bump's friction at x = 0.8678, and its pressure drag in counts above SA's. */
  private record OnBump(Model model, double friction, double extraDrag) {}

  private ModelStudies() {}

  static Report plate(Solutions kept) {
    // The bump's case has the names of this grid's openings, and the same conditions there.
    CaseFile plate =
        onGrid(NasaGrids.refined("formats/plot3d/flatplate_clust2_2levelsdown_137x97"))
            .with(List.of("flow.reynolds=5e6", "reference.area=2"));
    Checks checks = new Checks();
    for (Model model : List.of(SST_V, QCR)) {
      Solution solved = solve(kept, "plate", plate, model, checks);
      double friction = WallLine.of(solved).curve(SurfacePoint::cfX).at(0.970084071);
      checks.withinPercent(
          model.label + ": Cf at x = 0.97", friction, model.qcr ? 0.0026996 : 0.0026907, 1);
    }
    return checks.report();
  }

  static Report bump(Solutions kept) {
    CaseFile bump = onGrid(NasaGrids.refined("cases/bump/bump"));
    Checks checks = new Checks();
    double ofSa = solve(kept, "bump", bump, SA, checks).run().pressureDrag();
    for (OnBump nasa :
        List.of(
            new OnBump(QCR, 0.002622, 0.177),
            new OnBump(SST, 0.0024916, 0.395),
            new OnBump(SST_2003, 0.0026175, 0.178),
            new OnBump(SST_V, 0.002682, 0.127))) {
      Solution solved = solve(kept, "bump", bump, nasa.model, checks);
      double friction = WallLine.of(solved).curve(ChannelStudies::friction).at(0.8678025);
      checks.withinPercent(nasa.model.label + ": Cf at x = 0.87", friction, nasa.friction, 2);
      checks.within(
          nasa.model.label + ": pressure drag less SA's, in counts",
          1e4 * (solved.run().pressureDrag() - ofSa),
          nasa.extraDrag,
          0.1);
    }
    return checks.report();
  }

  static Report naca0012(Solutions kept) {
    List<String> keys = List.of("flow.alpha=10", "flow.reynolds=6e6");
    Checks checks = new Checks();
    Solution solved =
        solve(kept, "naca0012", CaseFile.read(Checkout.AIRFOIL_CASE, keys), SST, checks);
    checks.withinPercent("SSTm: cl", solved.run().cl(), 1.0809, 1);
    checks.within("SSTm: cd", solved.run().cd(), 0.012445, 0.0004);
    return checks.report();
  }

  /** The speeds lie within 1% of the span from FUN3D's on this grid to those on its finest. */
  static Report duct(Solutions kept) {
    Path grid =
        NasaGrids.extruded(
            "reference/turbulence/square-duct/ductmod_eighth", -104 / 82.0, 52 / 82.0, 85);
    CaseFile duct =
        CaseFile.of(
            List.of(
                "mesh=" + grid,
                "flow={mach=3.9, reynolds=508000, temperature=288.89, up=\"z\", reynolds_length=1}",
                "reference={area=52, length=1}",
                "boundaries.supersonic_inflow={type=\"supersonic-inflow\", mach=[3.9, 0, 0]}",
                "boundaries.extrapolate=supersonic-outflow"));
    Checks checks = new Checks();
    Solution quadratic = solve(kept, "duct", duct, QCR, checks);
    checks.between("u/a on the centre line at x = 40", centreSpeed(quadratic, 40), 3.3943, 3.4891);
    checks.between("The same at x = 50", centreSpeed(quadratic, 50), 2.9987, 3.1077);
    checks.between("Flow into the corner at x = 50, in % of U", cornerFlow(quadratic), 0.3, 3);
    checks.between(
        "The same without QCR", cornerFlow(solve(kept, "duct", duct, SA, checks)), 0, 0.1);
    return checks.report();
  }

  private static CaseFile onGrid(Path grid) {
    return CaseFile.read(Checkout.sharedCase("bump"), List.of("mesh=" + grid));
  }

  private static Solution solve(
      Solutions kept, String name, CaseFile file, Model model, Checks checks) {
    FlowCase flow = file.with(List.of(model.key())).load();
    Solution solved = kept.of(name + "-" + model.label, flow);
    checks.converged(model.label, solved);
    return solved;
  }

  private static double centreSpeed(Solution duct, double x) {
    int[] line = diagonal(duct).filter(v -> duct.coordinate(v, 1) > 0.4999).toArray();
    return 3.9
        * new Curve(
                IntStream.of(line).mapToDouble(v -> duct.coordinate(v, 0)).toArray(),
                IntStream.of(line).mapToDouble(duct.field("velocity")).toArray())
            .at(x);
  }

  /** Returns the fastest flow toward the corner, along the diagonal of the plane nearest x = 50. */
  private static double cornerFlow(Solution duct) {
    double station = duct.station(50);
    VtuWriter.Field velocity =
        duct.fields().stream().filter(f -> f.name().equals("velocity")).findFirst().orElseThrow();
    return diagonal(duct)
        .filter(v -> Math.abs(duct.coordinate(v, 0) - station) < 1e-9)
        .mapToDouble(v -> -100 * Math.sqrt(2) * velocity.values()[3 * v + 1])
        .reduce(0, Math::max);
  }

  private static IntStream diagonal(Solution duct) {
    return IntStream.range(0, duct.flow().mesh().vertices())
        .filter(v -> Math.abs(duct.coordinate(v, 1) - duct.coordinate(v, 2)) < 1e-9);
  }
}
