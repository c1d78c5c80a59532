package dev.burnish.benchmarks.harness;

import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Option;

/** A benchmark that keeps each finished run in a folder, and draws from all that are kept. */
public abstract class KeepingBenchmark extends Benchmark {
  @Option(names = "--reuse", description = "Skip the runs that are kept with the same keys.")
  protected boolean reuse;

  @Option(names = "--draw", description = "Run nothing; only draw from the runs that are kept.")
  protected boolean draw;

  // Not under target, where a clean build would remove hours of work.
  @Option(names = "--results", paramLabel = "DIR", description = "Default: ${DEFAULT-VALUE}.")
  protected Path results;

  private final List<String> failed = new ArrayList<>();

  /** One or more runs, which keep their own results. */
  @FunctionalInterface
  protected interface Measurement {
    void make() throws IOException;
  }

  protected KeepingBenchmark(String folder) {
    results = Checkout.ROOT.resolve(folder);
  }

  protected abstract void measure() throws IOException;

  protected abstract void publishKept() throws IOException;

  @Override
  protected final void run() throws IOException {
    if (draw && (!runsEverything() || !settings.isEmpty() || reuse)) {
      throw new BadInputException("--draw runs nothing, so it takes no --only, --set or --reuse");
    }
    results = results.toAbsolutePath();
    if (!draw) {
      measure();
    }
    publishKept();
    if (!failed.isEmpty()) {
      throw new BadInputException("these runs gave no results, as is said above: " + failed);
    }
  }

  /** Lets the other runs go on if this one fails. */
  protected final void attempt(String name, Measurement measurement) throws IOException {
    try {
      measurement.make();
    } catch (BadInputException e) {
      print("  error: " + e.getMessage());
      failed.add(name);
    }
  }

  /** Returns {@code --set}'s assignments as keys of a case. */
  protected final List<String> solverKeys() {
    return settings.stream().map(setting -> "solver." + setting).toList();
  }

  protected final Launcher launcher(int threads) {
    return launcher(List.of(), threads);
  }

  protected final Launcher launcher(List<String> starter, int threads) {
    return new Launcher(
        starter,
        Checkout.ROOT.resolve("burnish"),
        List.of("--threads=" + threads, "--kernels=" + kernels));
  }

  /** Runs Burnish into the folder, unless that holds a run to be reused. */
  protected final void perform(Experiment experiment, int threads, Path folder) throws IOException {
    perform(experiment, launcher(threads), folder);
  }

  protected final void perform(Experiment experiment, Launcher launcher, Path folder)
      throws IOException {
    if (reuse
        && KeptRun.in(folder).filter(run -> run.keys().equals(experiment.keys())).isPresent()) {
      print(experiment.name() + ": kept");
      return;
    }
    print(experiment.name() + ": running; see " + Launcher.logOf(folder));
    KeptRun run = launcher.run(experiment, folder);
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
}
