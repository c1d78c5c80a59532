package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.harness.Benchmark;
import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.benchmarks.report.Report;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Compares answers with exact solutions, other codes and experiments. */
@Command(name = "verify", description = "Compare with theory, NASA's codes and experiment.")
public final class VerifyCommand extends Benchmark {
  @Option(names = "--reuse", description = "Take the solutions that earlier runs have kept.")
  boolean reuse;

  private record Section(String name, DocsPage page, Supplier<Report> study) {
    Section(String name, Supplier<Report> study) {
      this(name, DocsPage.VERIFICATION, study);
    }
  }

  @Override
  protected void run() throws IOException {
    Solver solver = solver();
    Solutions kept = new Solutions(solver, Checkout.SOLUTIONS, reuse);
    List<Section> sections =
        List.of(
            new Section("manufactured-2d", () -> OrderStudy.inTwoDimensions(solver)),
            new Section("manufactured-3d", () -> OrderStudy.inThreeDimensions(solver)),
            new Section("oblique-shock", () -> WedgeStudy.report(solver, WedgeStudy.CELLS)),
            new Section("blasius", () -> BlasiusStudy.report(solver, BlasiusStudy.CELLS)),
            new Section("axisymmetric", () -> AxisStudies.report(solver, AxisStudies.CELLS)),
            new Section("periodic-couette", () -> PeriodicStudies.couette(solver)),
            new Section("periodic-rotor", () -> PeriodicStudies.rotor(solver)),
            new Section("periodic-mass", () -> PeriodicStudies.mass(solver)),
            new Section("wall-law", WallLawStudy.PAGE, () -> WallLawStudy.report(solver)),
            new Section("flat-plate", () -> ChannelStudies.flatPlate(kept.shared("flat-plate"))),
            new Section("bump-2d", () -> ChannelStudies.bump(kept.shared("bump"))),
            new Section("bump-3d", () -> ChannelStudies.sweptBump(kept.shared("bump-3d"))),
            new Section("models-plate", () -> ModelStudies.plate(kept)),
            new Section("models-bump", () -> ModelStudies.bump(kept)),
            new Section("models-airfoil", () -> ModelStudies.naca0012(kept)),
            new Section("models-duct", () -> ModelStudies.duct(kept)),
            new Section("naca0012", () -> WingStudies.naca0012(kept)),
            new Section("rae2822", () -> WingStudies.rae2822(kept.shared("rae2822"))),
            new Section("shock", () -> ShockStudy.report(solver)),
            new Section("three-elements", () -> ElementsStudy.report(kept)),
            new Section("onera-m6", () -> WingStudies.oneraM6(kept)),
            new Section("hybrid-mesh", () -> SchemeStudies.hybridMesh(solver)),
            new Section("low-mach", () -> SchemeStudies.lowMach(solver)),
            new Section("far-field", () -> SchemeStudies.farField(solver)),
            new Section("trailing-edges", () -> SchemeStudies.trailingEdges(solver)),
            new Section("formats", () -> FormatStudy.hemisphereCylinder(solver)));
    for (Section section : chosen(sections, Section::name)) {
      publish(section.page(), section.name(), section.study().get());
    }
  }
}
