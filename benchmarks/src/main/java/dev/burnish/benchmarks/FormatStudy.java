package dev.burnish.benchmarks;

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
import java.util.stream.DoubleStream;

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
    Report report = new Report();
    Table table = new Table("Form", "End", "Largest difference in cl, cd, cm", "Within 1e-8");
    Solution.Run first = runs.get(0);
    table.add(forms.get(0).name(), first.ending(), "the reference", "");
    for (int i = 1; i < forms.size(); i++) {
      Solution.Run run = runs.get(i);
      double difference =
          DoubleStream.of(run.cl() - first.cl(), run.cd() - first.cd(), run.cm() - first.cm())
              .map(Math::abs)
              .max()
              .orElseThrow();
      boolean met = first.converged() && run.converged() && difference <= LARGEST_DIFFERENCE;
      table.add(
          forms.get(i).name(), run.ending(), Table.scientific(difference), report.verdict(met));
    }
    report.add(table);
    return report;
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
