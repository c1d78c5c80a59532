package dev.burnish.benchmarks.su2;

import dev.burnish.benchmarks.harness.Benchmark;
import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Counts the test cases of SU2 that Burnish accepts, and ranks the causes of refusal. */
@Command(name = "su2-count", description = "Count the test cases of SU2 that Burnish accepts.")
public final class Su2CountCommand extends Benchmark {
  @Parameters(paramLabel = "DIR", description = "SU2's TestCases folder, with the meshes in it.")
  Path cases = Path.of("");

  @Override
  protected void run() throws IOException {
    refusePartialTable();
    Su2Census census = new Su2Census();
    for (Path config : chosen(configs(), Path::toString)) {
      census
          .add(config)
          .ifPresent(verdict -> print(cases.relativize(config) + ": " + verdict.message()));
    }
    publish(new DocsPage(Checkout.DOCS.resolve("su2.md")), "su2-count", census.report());
  }

  private List<Path> configs() throws IOException {
    if (!Files.isDirectory(cases)) {
      throw new BadInputException(cases + " is no folder");
    }
    try (Stream<Path> files = Files.walk(cases)) {
      return files.filter(file -> file.toString().endsWith(".cfg")).sorted().toList();
    }
  }
}
