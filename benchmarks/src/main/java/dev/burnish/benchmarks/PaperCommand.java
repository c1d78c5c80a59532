package dev.burnish.benchmarks;

import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Repeats the paper's experiments, and draws tables and figures from all runs kept so far. */
@Command(name = "paper", description = "Repeat the paper's experiments.")
final class PaperCommand extends KeepingBenchmark {
  private static final Pattern KEY_OF_THE_CASE =
      Pattern.compile("(mesh|flow|reference|boundaries|solver|time|motion)[.=]");

  @Option(names = "--fineness", paramLabel = "F", description = "Of the generated meshes.")
  @Nullable Double fineness;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--list", paramLabel = "FILE", description = "Default: benchmarks/paper.txt.")
  Path list = Checkout.BENCHMARKS.resolve("paper.txt");

  PaperCommand() {
    super("paper.out");
  }

  @Override
  void measure() throws IOException {
    for (Experiment experiment : chosen(Experiment.read(list), Experiment::name)) {
      String name = experiment.name();
      attempt(name, () -> perform(adjusted(experiment), threads, results.resolve(name)));
    }
  }

  Experiment adjusted(Experiment experiment) {
    List<String> keys = new ArrayList<>();
    if (fineness != null && !experiment.isShared()) {
      keys.add("mesh.fineness=" + fineness);
    }
    for (String setting : settings) {
      keys.add(KEY_OF_THE_CASE.matcher(setting).lookingAt() ? setting : "solver." + setting);
    }
    return experiment.with(keys);
  }

  @Override
  void publishKept() throws IOException {
    if (draw && fineness != null) {
      throw new BadInputException("--draw runs nothing, so it takes no --fineness");
    }
    KeptRuns runs = new KeptRuns(Experiment.read(list), results);
    // Whoever asks for a few runs is not told that the others are missing.
    publish(DocsPage.PAPER, "targets", PaperTargets.report(runs, runsEverything()));
    publish("experiments", PaperTable.of(runs));
    publish(DocsPage.PAPER, "wing-body", PaperFigures.wingBody(runs));
    publish(DocsPage.PAPER, "rotor", PaperFigures.rotor(runs));
    publish("smoothing", PresetTables.smoothing(runs));
    publish("multigrid", PresetTables.multigrid(runs));
    publish("forces", PresetTables.forces(runs));
    publish("runs", runs.provenance());
  }

  private void publish(String part, Table table) throws IOException {
    Report report = new Report();
    report.add(table);
    publish(DocsPage.PAPER, part, report);
  }
}
