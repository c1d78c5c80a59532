package dev.burnish.benchmarks.speed;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.benchmarks.harness.Experiment;
import dev.burnish.benchmarks.harness.KeepingBenchmark;
import dev.burnish.benchmarks.harness.Kept;
import dev.burnish.benchmarks.harness.KeptRun;
import dev.burnish.benchmarks.harness.Provenance;
import dev.burnish.benchmarks.harness.Usage;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.flow.CaseFile;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Solves the wing-body at the paper's size and at a tenth of it. */
@Command(name = "size", description = "Solve the wing-body at two sizes. Needs Gmsh.")
public final class SizeCommand extends KeepingBenchmark {
  private static final List<String> RUNS = List.of("small", "large");
  private static final int ORDERS = 8;
  private static final int THREADS = 2;
  private static final String CASE = "examples/wing-body.toml";

  /** A mesh file does not say what its boundaries are. */
  private static final List<String> BOUNDARIES =
      List.of(
          "boundaries.wing=wall",
          "boundaries.body=wall",
          "boundaries.symmetry=symmetry",
          "boundaries.farfield=farfield");

  @Option(
      names = "--fineness",
      paramLabel = "F",
      split = ",",
      description = "Of the small mesh and of the large. Default: 1,2.15.")
  double[] fineness = {1, 2.15};

  SizeCommand() {
    super("speed.out/size");
  }

  @Override
  protected void measure() throws IOException {
    if (fineness.length != RUNS.size()) {
      throw new BadInputException("--fineness takes two numbers, as in 0.4,0.5");
    }
    for (String name : chosen(RUNS, name -> name)) {
      attempt(name, () -> solve(name, fineness[RUNS.indexOf(name)]));
    }
  }

  @Override
  protected void publishKept() throws IOException {
    Report report = new Report();
    MarkdownTable table =
        new MarkdownTable(
            "Vertices",
            "Orders",
            "Steps / vectors",
            "Seconds",
            "Set-up",
            "Peak, MB",
            "kB a vertex");
    List<String> names = RUNS.stream().filter(name -> Files.exists(results.resolve(name))).toList();
    List<KeptRun> runs = new ArrayList<>();
    List<Usage> usages = new ArrayList<>();
    for (String name : names) {
      KeptRun run = KeptRun.in(results.resolve(name)).orElseThrow();
      Usage usage = Usage.in(results.resolve(name)).orElseThrow();
      runs.add(run);
      usages.add(usage);
      report.require(run.converged() && run.number("residual_drop") >= ORDERS);
      table.add(
          Numbers.fixed(run.number("vertices"), 0),
          Numbers.fixed(run.number("residual_drop"), 1),
          run.counts(),
          Numbers.fixed(usage.seconds(), 1),
          Numbers.fixed(100 * run.history().column("seconds")[0] / usage.seconds(), 1) + "%",
          Numbers.fixed(usage.peakBytes() / 1e6, 0),
          Numbers.fixed(usage.peakBytes() / 1e3 / run.number("vertices"), 2));
    }
    if (!runs.isEmpty()) {
      report.add(table);
      report.add(Provenance.of(runs, usages));
      publish(DocsPage.SPEED, "size", report);
      print(TimeShares.of(names, runs).toString());
    }
  }

  private void solve(String name, double fine) throws IOException {
    Path mesh = results.resolve("wing-body-" + Numbers.plain(fine) + ".su2");
    if (!Files.exists(mesh)) {
      print("making " + mesh);
      Files.createDirectories(results);
      CaseFile file = CaseFile.read(Checkout.ROOT.resolve(CASE), List.of("mesh.fineness=" + fine));
      Su2Writer.write(Kept.pending(mesh), file.load().mesh());
      Kept.finish(mesh);
    }
    String key = "mesh=" + new ObjectMapper().writeValueAsString(mesh.toString());
    Experiment experiment =
        new Experiment(CASE, name, List.of(key)).with(BOUNDARIES).with(solverKeys());
    perform(experiment, THREADS, results.resolve(name));
  }
}
