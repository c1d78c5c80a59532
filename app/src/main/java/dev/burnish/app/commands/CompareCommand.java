package dev.burnish.app.commands;

import dev.burnish.app.options.RunOptions;
import dev.burnish.app.options.StartOptions;
import dev.burnish.app.report.HtmlReport;
import dev.burnish.app.results.Comparison;
import dev.burnish.app.results.EarlierResults;
import dev.burnish.app.results.ResultFile;
import dev.burnish.app.results.ResultFolder;
import dev.burnish.app.run.Runner;
import dev.burnish.app.run.Start;
import dev.burnish.app.terminal.Clock;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.ExitStatus;
import dev.burnish.core.Stack;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.spi.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves one case under several presets, each into a subfolder, and sets the runs side by side. */
@Command(
    name = "compare",
    description = "Solve a case under several presets: one table, one report.",
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  burnish compare wing.toml --presets paper,paper-unsmoothed,default"
    })
public final class CompareCommand extends Subcommand {

  private static final Set<ResultFile> FILES = Set.of(ResultFile.COMPARISON, ResultFile.REPORT);

  @Option(
      names = "--presets",
      required = true,
      split = "\\s*,\\s*",
      splitSynopsisLabel = ",",
      paramLabel = "NAME",
      description = "The presets, in the order in which to run them.")
  List<String> presets = new ArrayList<>();

  @Mixin RunOptions options = new RunOptions();
  @Mixin StartOptions startOptions = new StartOptions();

  @Override
  int run(Console console) {
    if (options.caseOptions.overrides.stream().anyMatch(set -> set.startsWith("solver.preset="))) {
      throw new BadInputException("--set solver.preset has no use here; name it in --presets");
    }
    CaseFile caseFile = options.readCase(startOptions.overrides());
    PresetStacks stacks = new PresetStacks(caseFile, presets, options.plugins.load());
    if (startOptions.restart) {
      caseFile =
          Start.caseToRestart(caseFile, presets.stream().map(options.folder()::resolve).toList());
    }
    FlowCase flowCase = caseFile.loadToSolve();
    ResultFolder folder = new ResultFolder(options.folder());
    EarlierResults.refuseStrangers(folder.path(), FILES);
    for (String preset : presets) {
      EarlierResults.refuseStrangers(folder.path().resolve(preset), ResultFile.of(flowCase));
    }
    Map<String, ResultFolder> subfolders = new LinkedHashMap<>();
    presets.forEach(name -> subfolders.put(name, new ResultFolder(folder.path().resolve(name))));
    stacks.notes().forEach(note -> console.line("note: " + note));

    if (caseFile.accuracy().isPresent()) {
      console.line("note: compare gives no error bars and refines nothing; run does");
    }
    Comparison comparison = new Comparison(presets);
    try (Runner runner = new Runner(options, startOptions, folder, console, processes())) {
      for (String note : runner.makeWay(folder, FILES, startOptions.restart)) {
        console.labelled("note: ", note);
      }
      write(comparison, flowCase, folder);
      for (Map.Entry<String, ResultFolder> next : subfolders.entrySet()) {
        if (runner.interrupted()) {
          break;
        }
        String preset = next.getKey();
        console.format("\n== %s, %d of %d ==", preset, presets.indexOf(preset) + 1, presets.size());
        Stack stack = stacks.of(preset);
        comparison.add(preset, runner.run(flowCase, stack, next.getValue(), Clock.startingNow()));
        // After every run, so that a later one which is killed takes nothing with it.
        write(comparison, flowCase, folder);
      }
      comparison.print(console);
      console.line("The comparison is in " + folder.path());
    }
    return comparison.allConverged() ? ExitStatus.SUCCESS : ExitStatus.NOT_CONVERGED;
  }

  private void write(Comparison comparison, FlowCase flowCase, ResultFolder folder) {
    comparison.write(ResultFile.COMPARISON.in(folder.path()));
    HtmlReport.writeComparison(folder.path(), options.title(), flowCase, comparison.results());
  }
}
