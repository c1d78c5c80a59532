package dev.burnish.benchmarks.accuracy;

import dev.burnish.benchmarks.harness.Benchmark;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.core.Stack;
import dev.burnish.flow.Accuracy;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.FlowState;
import dev.burnish.flow.MeshError;
import dev.burnish.rans.Quantity;
import dev.burnish.spi.Processor;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;

/** Refines three airfoils to one count of drag, and sets uniform refinement beside that. */
@Command(name = "refine", description = "Refine airfoils until their drag is known to one count.")
public final class RefineCommand extends Benchmark {
  private static final double COUNT = 1e-4;

  /** That of the mesh which refinement starts on. */
  private static final double FIRST_FINENESS = 0.6;

  private record Answer(int vertices, double cd, double bar) {}

  @Override
  protected void run() throws IOException {
    refusePartialTable();
    Report report = new Report();
    MarkdownTable table =
        new MarkdownTable("Case", "cd, in counts", "Limit", "Vertices", "Uniformly");
    for (Family family : chosen(List.of(Family.NACA, Family.JOUKOWSKI, Family.RAE), Family::name)) {
      double limit = family.limit(Quantity.CD);
      Answer answer = refined(family.on("accuracy.cd=" + COUNT).toRefine());
      int uniformly = uniformly(family);
      table.add(
          family.name(),
          report.checked(
              Numbers.fixed(answer.cd / COUNT, 1) + " ± " + Numbers.fixed(answer.bar / COUNT, 1),
              answer.bar <= COUNT && Math.abs(answer.cd - limit) <= COUNT),
          Numbers.fixed(limit / COUNT, 1),
          report.checked(Numbers.count(answer.vertices), 2 * answer.vertices <= uniformly),
          Numbers.count(uniformly));
    }
    report.add(table);
    publish(BarsCommand.PAGE, "refine", report);
  }

  private Answer refined(CaseFile file) {
    Accuracy accuracy = file.accuracy().orElseThrow();
    Stack stack = solver().stack();
    FlowCase flowCase = file.load();
    List<FlowState> start = List.of();
    try (Processor processor = solver().onOneThread().start()) {
      for (int round = 0; ; round++) {
        FlowSolver flow = new FlowSolver(flowCase, stack, processor);
        flow.solveFrom(start, (step, density, forces) -> true);
        MeshError error =
            MeshError.of(flowCase, flow, stack, processor, accuracy, work -> true).orElseThrow();
        MeshError.Bar drag = Objects.requireNonNull(error.bars().get(Quantity.CD));
        Answer answer = new Answer(flowCase.mesh().vertices(), drag.value(), drag.error());
        print("adapted: " + answer);
        if (error.excess() <= 1) {
          return answer;
        }
        MeshError.Next next = error.refined(round, accuracy.mostVertices()).orElseThrow();
        flowCase = next.flowCase();
        start = List.of(next.start());
      }
    }
  }

  /**
   * Doubles the vertices until the drag is within a count of its limit, which a user never knows.
   */
  private int uniformly(Family family) {
    Uniform meshes = new Uniform(family, solver().onOneThread());
    for (double fineness = FIRST_FINENESS; ; fineness *= Math.sqrt(2)) {
      FlowSolution flow = meshes.next(fineness);
      double cd = flow.coefficients().total().drag();
      print("uniform: " + flow.mesh().vertices() + " vertices, cd " + cd);
      if (Math.abs(cd - family.limit(Quantity.CD)) <= COUNT) {
        return flow.mesh().vertices();
      }
    }
  }
}
