package dev.burnish.app.commands;

import dev.burnish.app.options.RunOptions;
import dev.burnish.app.results.EarlierResults;
import dev.burnish.app.results.ResultFile;
import dev.burnish.app.results.ResultFolder;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.ExitStatus;
import dev.burnish.core.Stack;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolver;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.VtuWriter;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Ranks;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Shows what the smoothers and preconditioners work along. */
@Command(
    name = "lines",
    description = "Write a case's solver lines and agglomerates for ParaView; solve nothing.",
    sortOptions = false,
    footer = {"", "Example:", "  burnish lines wing.toml"})
public final class LinesCommand extends Subcommand {
  private static final int LEVELS = 4;

  @Mixin RunOptions options = new RunOptions();

  @Override
  int run(Console console) {
    CaseFile caseFile = options.readCase(List.of());
    Stack stack = caseFile.stack(options.plugins.load());
    FlowCase flowCase = caseFile.load();
    Path folder = new ResultFolder(options.folder()).path();
    EarlierResults.refuseStrangers(folder, EnumSet.of(ResultFile.LINES, ResultFile.AGGLOMERATES));
    try (Processor processor = options.startProcessor(Ranks.alone())) {
      FlowSolver solver = new FlowSolver(flowCase, stack, processor);
      Mesh mesh = flowCase.mesh();
      Elements edges = new Elements(Shape.LINE, solver.lineEdges());
      VtuWriter.writeVolume(
          ResultFile.LINES.in(folder),
          new Mesh(mesh.dimension(), mesh.coordinates(), List.of(edges), List.of()),
          List.of());
      VtuWriter.writeVolume(ResultFile.AGGLOMERATES.in(folder), mesh, solver.agglomerates(LEVELS));
      console.format(
          "%,d edges lie on lines. lines.vtu and agglomerates.vtu are in %s",
          edges.count(), folder);
    }
    return ExitStatus.SUCCESS;
  }
}
