package dev.burnish.benchmarks.geometry;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.burnish.benchmarks.harness.Benchmark;
import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.benchmarks.harness.Endings;
import dev.burnish.benchmarks.harness.GmshScript;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.mesh.Mesh;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Counts the shapes that mesh and converge at the least fineness. */
@Command(name = "shapes", description = "Mesh and solve random wings and STL files. Needs Gmsh.")
public final class ShapesCommand extends Benchmark {
  static final DocsPage PAGE = new DocsPage(Checkout.DOCS.resolve("configurations.md"));

  private static final int WINGS = 40;
  private static final int WINGS_NEEDED = 38;

  @Option(names = "--seed", paramLabel = "N", description = "Of the wings. Default: 1.")
  long seed = 1;

  private record Run(String name, List<String> assignments) {}

  @Override
  protected void run() throws IOException {
    refusePartialTable();
    RandomWings random = new RandomWings(seed);
    List<Run> runs = new ArrayList<>();
    while (runs.size() < WINGS) {
      runs.add(new Run("wing-" + runs.size(), random.next()));
    }
    runs.add(stl("sphere", "flow.mach=0.2", "flow.reynolds=1e6"));
    runs.add(stl("finned-body", "flow.mach=0.6", "flow.alpha=3", "flow.reynolds=1e7"));
    runs.add(stl("wing", "mesh.half=true", "flow.mach=0.7", "flow.alpha=2", "flow.reynolds=5e6"));
    List<Run> chosen = chosen(runs, Run::name);
    Report report = new Report();
    MarkdownTable table = new MarkdownTable("At fineness 0.4", "Converged", "Vertices");
    addRow("Random wings", chosen, "wing-", WINGS - WINGS_NEEDED, report, table);
    addRow("STL sphere, finned body, wing", chosen, "stl-", 0, report, table);
    report.add(table);
    publish(PAGE, "shapes", report);
  }

  private static Run stl(String name, String... others) throws IOException {
    Path file = Files.createDirectories(Checkout.OUTPUT.resolve("shapes")).resolve(name + ".stl");
    GmshScript.run(Checkout.BENCHMARKS.resolve("shapes").resolve(name + ".geo"), 0, file);
    String surface = "mesh.surface=" + new ObjectMapper().writeValueAsString(file.toString());
    return new Run("stl-" + name, Stream.concat(Stream.of(surface), Stream.of(others)).toList());
  }

  private void addRow(
      String title, List<Run> all, String prefix, int spare, Report report, MarkdownTable table) {
    List<Run> runs = all.stream().filter(run -> run.name.startsWith(prefix)).toList();
    if (runs.isEmpty()) {
      return;
    }
    IntSummaryStatistics vertices = new IntSummaryStatistics();
    runs.forEach(run -> converged(run).ifPresent(mesh -> vertices.accept(mesh.vertices())));
    table.add(
        title,
        report.checked(
            vertices.getCount() + " of " + runs.size(), vertices.getCount() >= runs.size() - spare),
        vertices.getCount() == 0
            ? ""
            : Numbers.count(vertices.getMin()) + " to " + Numbers.count(vertices.getMax()));
  }

  /** Returns the mesh, if there is one and the flow on it converges. */
  private Optional<Mesh> converged(Run run) {
    FlowCase flowCase;
    try {
      flowCase =
          CaseFile.of(
                  Stream.concat(run.assignments.stream(), Stream.of("mesh.fineness=0.4")).toList())
              .load();
    } catch (BadInputException e) {
      print(run.name + " refused: " + e.getMessage() + "\n  " + run.assignments);
      return Optional.empty();
    }
    FlowSolution solution = solver().solve(flowCase);
    boolean converged = solution.outcome().converged();
    print(
        "%-16s %7s vertices  %-10s %3d steps  cl %7s  cd %s%s"
            .formatted(
                run.name,
                Numbers.count(flowCase.mesh().vertices()),
                Endings.reason(solution.outcome()),
                solution.outcome().steps(),
                Numbers.fixed(solution.coefficients().total().lift(), 4),
                Numbers.fixed(solution.coefficients().total().drag(), 5),
                converged ? "" : "\n  " + Endings.cause(solution) + "\n  " + run.assignments));
    return converged ? Optional.of(flowCase.mesh()) : Optional.empty();
  }
}
