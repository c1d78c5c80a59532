package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.exact.Air;
import dev.burnish.benchmarks.harness.ReferenceData;
import dev.burnish.benchmarks.report.Curve;
import dev.burnish.benchmarks.report.Figure;
import dev.burnish.benchmarks.report.Panel;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.rans.SurfacePoint;

/** The plate and the bumps of NASA's Turbulence Modeling Resource, on its grids. */
final class ChannelStudies {
  private static final double PLATE_STATION = 0.970084071;
  private static final String FUN3D = "FUN3D, finest grid (NASA)";

  /** Friction is singular at a leading edge, and would set the scale of the plots. */
  private static final double PAST_LEADING_EDGE = 0.02;

  private ChannelStudies() {}

  static Report flatPlate(Solution plate) {
    Curve friction = WallLine.of(plate).curve(SurfacePoint::cfX);
    Curve profile = inWallUnits(plate, plate.station(PLATE_STATION), friction).between(-1, 5);
    Curve nasaProfile = ReferenceData.shared("flatplate/flatplate_u+y+.dat", "0.97008", 0, 1);
    Curve nasaFriction = ReferenceData.shared("flatplate/cf_plate.dat", "FUN3D", 0, 1);

    Checks checks = new Checks();
    checks.converged("Solve", plate);
    checks.withinPercent("Cf at x = 0.97", friction.at(PLATE_STATION), 0.002705, 0.5);
    checks.withinPercent("cd", plate.run().cd(), 0.002856, 1);
    checks.atMostPercent(
        "Largest error of u⁺", profile.between(0, 5).largestRelativeDifference(nasaProfile::at), 1);
    Report report = checks.report();
    report.add(
        new Figure(
            "flat-plate",
            "The turbulent plate's velocity and friction",
            new Panel("Velocity at x = 0.97", "log10 y+", "u+")
                .points("Burnish", profile)
                .line("NASA", nasaProfile.between(-1, 5)),
            new Panel("Friction", "x", "Cf")
                .line("Burnish", friction.between(PAST_LEADING_EDGE, 2))
                .dashed(FUN3D, nasaFriction.between(PAST_LEADING_EDGE, 2))));
    return report;
  }

  static Report bump(Solution bump) {
    Report report = CasesCommand.checksOf("bump", bump).report();
    WallLine wall = WallLine.of(bump);
    Curve nasaFriction = ReferenceData.shared("bump2d/cf_bump.dat", "FUN3D", 0, 1);
    report.add(
        new Figure(
            "bump-2d",
            "Pressure and friction on the bump",
            Panel.pressure("Pressure", "x")
                .line("Burnish", wall.curve(SurfacePoint::cp))
                .dashed(FUN3D, ReferenceData.shared("bump2d/cp_bump.dat", "FUN3D", 0, 1)),
            new Panel("Friction", "x", "Cf")
                .line(
                    "Burnish",
                    wall.curve(ChannelStudies::friction).between(PAST_LEADING_EDGE, 1.48))
                .dashed(FUN3D, nasaFriction.between(PAST_LEADING_EDGE, 1.48))));
    return report;
  }

  static Report sweptBump(Solution bump) {
    Report report = CasesCommand.checksOf("bump-3d", bump).report();
    // The side of the channel is y = 0, and a cut must lie within it.
    Curve pressure = WallLine.cut(bump, -1e-6).curve(SurfacePoint::cp);
    Curve nasa = ReferenceData.shared("bump3d/fun3d_cp_axial_sa.dat", "grid 1", 0, 3);
    report.add(
        new Figure(
            "bump-3d",
            "Pressure along the side of the swept bump",
            Panel.pressure("Pressure at y = 0", "x")
                .line("Burnish", pressure)
                .dashed(FUN3D, nasa)));
    return report;
  }

  static double friction(SurfacePoint point) {
    return Math.copySign(Math.hypot(point.cfX(), point.cfY()), point.cfX());
  }

  /** Returns u⁺ against log₁₀ y⁺, with the wall's own density and viscosity. */
  private static Curve inWallUnits(Solution plate, double station, Curve friction) {
    double density = plate.profile(station, "density").y()[0];
    double viscosity = Air.viscosity(plate.profile(station, "temperature").y()[0]);
    double frictionSpeed = Math.sqrt(friction.at(station) / (2 * density));
    double reynolds = plate.flow().freestream().reynoldsPerLength();
    return plate
        .profile(station, "velocity")
        .mapX(y -> Math.log10(y * reynolds * density * frictionSpeed / viscosity))
        .mapY(speed -> speed / frictionSpeed);
  }
}
