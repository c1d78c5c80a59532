package dev.burnish.benchmarks;

import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Repeats the paper's experiments, and draws tables and figures from all runs kept so far. */
@Command(name = "paper", description = "Repeat the paper's experiments.")
final class PaperCommand extends Benchmark {
  private static final Pattern KEY_OF_THE_CASE =
      Pattern.compile("(mesh|flow|reference|boundaries|solver|time|motion)[.=]");

  @Option(names = "--fineness", paramLabel = "F", description = "Of the generated meshes.")
  @Nullable Double fineness;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--reuse", description = "Skip the runs that are kept with the same keys.")
  boolean reuse;

  @Option(names = "--draw", description = "Run nothing; only draw from the runs that are kept.")
  boolean draw;

  // Not under target, where a clean build would remove hours of work.
  @Option(names = "--results", paramLabel = "DIR", description = "Default: paper.out.")
  Path results = Checkout.ROOT.resolve("paper.out");

  @Option(names = "--list", paramLabel = "FILE", description = "Default: benchmarks/paper.txt.")
  Path list = Checkout.BENCHMARKS.resolve("paper.txt");

  @Override
  void run() throws IOException {
    if (draw && (!runsEverything() || !settings.isEmpty() || fineness != null || reuse)) {
      throw new BadInputException(
          "--draw runs nothing, so it takes no --only, --set, --fineness or --reuse");
    }
    List<Experiment> all = Experiment.read(list);
    List<String> failed = new ArrayList<>();
    for (Experiment experiment : draw ? List.<Experiment>of() : chosen(all, Experiment::name)) {
      try {
        perform(adjusted(experiment));
      } catch (BadInputException e) {
        print("  error: " + e.getMessage());
        failed.add(experiment.name());
      }
    }
    publishAll(new KeptRuns(all, results));
    if (!failed.isEmpty()) {
      throw new BadInputException("these runs gave no results, as is said above: " + failed);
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

  private void perform(Experiment experiment) throws IOException {
    Path folder = results.resolve(experiment.name());
    Optional<KeptRun> kept = reuse ? KeptRun.in(folder) : Optional.empty();
    if (kept.isPresent() && kept.get().keys().equals(experiment.keys())) {
      print(experiment.name() + ": kept");
      return;
    }
    print(experiment.name() + ": running; see " + Launcher.logOf(folder));
    List<String> flags = List.of("--threads=" + threads, "--kernels=" + kernels);
    KeptRun run = new Launcher(Checkout.ROOT.resolve("burnish"), flags).run(experiment, folder);
    print(
        String.format(
            Locale.ROOT,
            "  %s: %.1f orders, %.0f steps, %.0f vectors, %.1f s",
            run.status(),
            run.number("residual_drop"),
            run.number("newton_steps"),
            run.number("krylov_vectors"),
            run.number("seconds")));
  }

  private void publishAll(KeptRuns runs) throws IOException {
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
