package dev.burnish.benchmarks.ranks;

import dev.burnish.benchmarks.harness.Benchmark;
import dev.burnish.benchmarks.harness.Kept;
import dev.burnish.core.Outcome;
import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolver;
import dev.burnish.spi.Cluster;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** One rank of the job in which {@link RanksCommand} counts messages. */
@Command(name = "traffic", hidden = true)
public final class TrafficCommand implements Callable<Integer> {
  @Parameters(index = "0")
  Path caseFile = Path.of("");

  @Parameters(index = "1")
  Path result = Path.of("");

  @Override
  public Integer call() throws IOException {
    CountingRanks ranks =
        new CountingRanks(ServiceLoader.load(Cluster.class).findFirst().orElseThrow().join());
    Plugins plugins = Plugins.discover();
    try (Processor processor = Processor.start(1, Kernels.best(), ranks)) {
      if (ranks.leads()) {
        CaseFile file = CaseFile.read(caseFile, List.of());
        FlowCase flowCase = file.load();
        FlowSolver solver = new FlowSolver(flowCase, file.stack(plugins), processor);
        Outcome outcome = solver.solve((step, density, forces) -> true).outcome();
        FlowSolver.dismiss(ranks);
        Kept.write(result, gather(ranks, flowCase.mesh().vertices(), outcome));
      } else {
        FlowSolver.follow(processor, settings -> Stack.resolve(plugins, settings));
        ranks.send(0, counts(ranks));
      }
    }
    ranks.leave(Benchmark.PASSED);
    return Benchmark.PASSED;
  }

  private static double[] counts(CountingRanks of) {
    return Arrays.stream(
            new long[] {of.sums, of.exchanges, of.messages, of.bytes, of.halo, of.peers})
        .asDoubleStream()
        .toArray();
  }

  private static Traffic gather(CountingRanks ranks, int vertices, Outcome outcome) {
    double[] most = counts(ranks);
    for (int rank = 1; rank < ranks.count(); rank++) {
      double[] theirs = (double[]) ranks.receive(rank);
      Arrays.setAll(most, k -> Math.max(most[k], theirs[k]));
    }
    return new Traffic(
        ranks.count(),
        vertices,
        outcome.steps(),
        outcome.krylovVectors(),
        most[0],
        most[1],
        most[2],
        most[3],
        most[4],
        most[5]);
  }
}
