package dev.burnish.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.burnish.flow.CaseFile;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Solves the wing-body at the paper's size and at a tenth of it. */
@Command(name = "size", description = "Solve the wing-body at two sizes. Needs Gmsh.")
final class SizeCommand extends KeepingBenchmark {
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
  void measure() throws IOException {
    if (fineness.length != SizeTables.RUNS.size()) {
      throw new BadInputException("--fineness takes two numbers, as in 0.4,0.5");
    }
    for (String name : chosen(SizeTables.RUNS, name -> name)) {
      attempt(name, () -> solve(name, fineness[SizeTables.RUNS.indexOf(name)]));
    }
  }

  @Override
  void publishKept() throws IOException {
    publish(DocsPage.SPEED, "size", SizeTables.report(results, runsEverything()));
  }

  private void solve(String name, double fine) throws IOException {
    Path mesh = results.resolve("wing-body-" + Table.plain(fine) + ".su2");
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
