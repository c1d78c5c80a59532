package dev.burnish.benchmarks.ranks;

import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.benchmarks.harness.Experiment;
import dev.burnish.benchmarks.harness.KeepingBenchmark;
import dev.burnish.benchmarks.harness.Kept;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs cases under MPI. */
@Command(name = "ranks", description = "Compare runs on several ranks. Needs MPI, METIS and Gmsh.")
public final class RanksCommand extends KeepingBenchmark {
  @Option(names = "--mpirun", paramLabel = "COMMAND", description = "Default: ${DEFAULT-VALUE}.")
  String mpirun = "mpirun --oversubscribe";

  @Option(names = "--fineness", paramLabel = "F", description = "The rotor's. Default: 0.4.")
  double fineness = 0.4;

  RanksCommand() {
    super("speed.out/ranks");
  }

  @Override
  protected void measure() throws IOException {
    for (RanksRun run : chosen(RanksRun.all(), RanksRun::name)) {
      attempt(run.name(), () -> solve(run));
    }
  }

  @Override
  protected void publishKept() throws IOException {
    RanksTables tables = new RanksTables(results);
    publish(DocsPage.CLUSTERS, "agreement", tables.agreement());
    publish(DocsPage.CLUSTERS, "scaling", tables.scaling());
  }

  private void solve(RanksRun run) throws IOException {
    Experiment experiment = run.experiment().with(solverKeys());
    if (!experiment.isShared()) {
      experiment = experiment.with(List.of("mesh.fineness=" + fineness));
    }
    Path folder = run.folderIn(results);
    try (RankPeaks peaks = new RankPeaks()) {
      perform(
          experiment,
          launcher(run.ranks() > 1 ? starter(run.ranks()) : List.of(), run.threads()),
          folder);
      if (!Files.exists(folder.resolve(RankPeaks.FILE))) {
        Kept.write(folder.resolve(RankPeaks.FILE), peaks.bytes());
      }
    }
  }

  private List<String> starter(int ranks) {
    return List.of((mpirun.strip() + " -np " + ranks).split("\\s+", -1));
  }
}
