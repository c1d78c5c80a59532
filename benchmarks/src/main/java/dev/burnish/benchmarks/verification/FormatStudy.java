package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.exact.Meshes;
import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.SideBySide;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.MeshFile;
import dev.burnish.mesh.Su2Writer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The forces on one mesh, in several formats and numberings. */
final class FormatStudy {
  private static final double LARGEST_DIFFERENCE = 1e-8;
  private static final List<String> TOLERANCE = List.of("tolerance=1e-12");

  record Form(String name, FlowCase flow) {}

  private FormatStudy() {}

  static Report hemisphereCylinder(Solver solver) {
    List<Form> forms = new ArrayList<>();
    FlowCase original = sample("ugrid/hch_mixed_2k.ugrid", List.of());
    forms.add(new Form("UGRID, text", original));
    forms.add(new Form("Gmsh 2.2, text", gmsh("v22")));
    forms.add(new Form("Gmsh 2.2, binary", gmsh("v22_bin")));
    forms.add(new Form("Gmsh 4.1, text", gmsh("v41")));
    forms.add(new Form("Gmsh 4.1, binary", gmsh("v41_bin")));
    forms.addAll(rewritten(original));
    return report(solver, forms);
  }

  static List<Form> rewritten(FlowCase flow) {
    return List.of(
        new Form("Written as SU2, and read back", on(throughSu2(flow.mesh()), flow)),
        new Form("Renumbered at random", on(Meshes.shuffled(flow.mesh(), new Random(1)), flow)));
  }

  /** Compares each form with the first. */
  static Report report(Solver solver, List<Form> forms) {
    Solver tight = solver.onOneThread().assuming(TOLERANCE);
    List<Solution.Run> runs =
        SideBySide.map(forms, solver.threads(), form -> Solution.of(form.flow(), tight).run());
    Checks checks = new Checks();
    Solution.Run first = runs.get(0);
    double largest = 0;
    for (int i = 0; i < forms.size(); i++) {
      Solution.Run run = runs.get(i);
      checks.quiet().add(forms.get(i).name(), run.ending(), "converged", run.converged());
      for (double gap :
          List.of(run.cl() - first.cl(), run.cd() - first.cd(), run.cm() - first.cm())) {
        checks.quiet().within(forms.get(i).name(), gap, 0, LARGEST_DIFFERENCE);
        largest = Math.max(largest, Math.abs(gap));
      }
    }
    checks.add(
        "Largest difference in cl, cd, cm",
        Numbers.scientific(largest),
        "at most " + Numbers.scientific(LARGEST_DIFFERENCE),
        largest <= LARGEST_DIFFERENCE);
    return checks.report();
  }

  private static FlowCase gmsh(String version) {
    return sample(
        "gmsh/hch_mixed_2k_" + version + ".msh",
        List.of(
            "boundaries.wall=wall",
            "boundaries.farfield=farfield",
            "boundaries.symmetry=symmetry"));
  }

  /** The samples mesh the body of a shared case, and so take its conditions. */
  private static FlowCase sample(String file, List<String> boundaries) {
    List<String> keys = new ArrayList<>(boundaries);
    keys.add("mesh='../../formats/" + file + "'");
    return CaseFile.read(Checkout.sharedCase("hemisphere-cylinder-coarse"), keys).load();
  }

  private static Mesh throughSu2(Mesh mesh) {
    try {
      Path file = Files.createTempFile("burnish", ".su2");
      try {
        Su2Writer.write(file, mesh);
        return MeshFile.read(file).mesh();
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static FlowCase on(Mesh mesh, FlowCase flow) {
    return new FlowCase(
        mesh,
        flow.equations(),
        flow.freestream(),
        flow.boundaries(),
        flow.reference(),
        flow.notes());
  }
}
