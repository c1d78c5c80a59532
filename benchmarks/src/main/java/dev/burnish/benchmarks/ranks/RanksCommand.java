package dev.burnish.benchmarks.ranks;

import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.benchmarks.harness.Experiment;
import dev.burnish.benchmarks.harness.KeepingBenchmark;
import dev.burnish.benchmarks.harness.Kept;
import dev.burnish.benchmarks.harness.KeptRun;
import dev.burnish.benchmarks.harness.Usage;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs cases under MPI, and projects from them to a cluster. */
@Command(name = "ranks", description = "Compare runs on several ranks. Needs MPI, METIS and Gmsh.")
public final class RanksCommand extends KeepingBenchmark {
  private static final String TRAFFIC = "traffic";

  /** Enough for some ranks to lie among others, as nearly all do on a cluster. */
  private static final int COUNTING_RANKS = 16;

  @Option(names = "--mpirun", paramLabel = "COMMAND", description = "Default: ${DEFAULT-VALUE}.")
  String mpirun = "mpirun --oversubscribe";

  @Option(names = "--fineness", paramLabel = "F", description = "The rotor's. Default: 0.4.")
  double fineness = 0.4;

  RanksCommand() {
    super("speed.out/ranks");
  }

  @Override
  protected void measure() throws IOException {
    List<String> names = new ArrayList<>(RanksRun.all().stream().map(RanksRun::name).toList());
    names.add(TRAFFIC);
    List<String> chosen = chosen(names, name -> name);
    for (RanksRun run : RanksRun.all()) {
      if (chosen.contains(run.name())) {
        attempt(run.name(), () -> solve(run));
      }
    }
    if (chosen.contains(TRAFFIC) && !(reuse && Files.exists(traffic()))) {
      attempt(TRAFFIC, this::countTraffic);
    }
  }

  @Override
  protected void publishKept() throws IOException {
    RanksTables tables = new RanksTables(results);
    publish(DocsPage.CLUSTERS, "agreement", tables.agreement());
    publish(DocsPage.CLUSTERS, "scaling", tables.scaling());
    Traffic traffic = Kept.read(traffic(), Traffic.class).orElse(null);
    KeptRun alone = KeptRun.in(RanksRun.wing(1, 1, 1).folderIn(results)).orElse(null);
    KeptRun pair = KeptRun.in(RanksRun.wing(2, 1, 1).folderIn(results)).orElse(null);
    if (traffic != null && alone != null && pair != null) {
      publish(DocsPage.CLUSTERS, "model", new ClusterModel(traffic, alone, pair).report());
    }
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

  private void countTraffic() throws IOException {
    Path log = Files.createDirectories(results).resolve("traffic.log");
    print(TRAFFIC + ": running; see " + log);
    Files.deleteIfExists(traffic());
    List<String> command = new ArrayList<>(starter(COUNTING_RANKS));
    command.add(Checkout.BENCHMARKS.resolve("run").toString());
    command.addAll(
        List.of(TRAFFIC, Checkout.sharedCase(RanksRun.WING).toString(), traffic().toString()));
    Usage.of(new ProcessBuilder(command), log);
    if (!Files.exists(traffic())) {
      throw new BadInputException("it did not end; see " + log);
    }
  }

  private List<String> starter(int ranks) {
    return List.of((mpirun.strip() + " -np " + ranks).split("\\s+", -1));
  }

  private Path traffic() {
    return results.resolve("traffic.json");
  }
}
