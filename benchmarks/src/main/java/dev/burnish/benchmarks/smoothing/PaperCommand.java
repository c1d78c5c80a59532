package dev.burnish.benchmarks.smoothing;

import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.benchmarks.harness.Experiment;
import dev.burnish.benchmarks.harness.KeepingBenchmark;
import dev.burnish.benchmarks.harness.KeptRun;
import dev.burnish.benchmarks.report.Figure;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Repeats the paper's experiments, and draws tables and figures from all runs kept so far. */
@Command(name = "paper", description = "Repeat the paper's experiments.")
public final class PaperCommand extends KeepingBenchmark {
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
  protected void measure() throws IOException {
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
  protected void publishKept() throws IOException {
    if (draw && fineness != null) {
      throw new BadInputException("--draw runs nothing, so it takes no --fineness");
    }
    Map<String, KeptRun> runs = new HashMap<>();
    for (Experiment experiment : Experiment.read(list)) {
      KeptRun.in(results.resolve(experiment.name()))
          .ifPresent(run -> runs.put(experiment.name(), run));
    }
    PaperTables tables = new PaperTables(runs, DocsPage.PAPER, docs);
    publish(DocsPage.PAPER, "smoothing", tables.smoothing());
    publish(DocsPage.PAPER, "others", tables.others());
    for (Figure figure : PaperFigures.of(runs)) {
      draw(figure);
    }
  }
}
