package dev.burnish.app.commands;

import dev.burnish.app.options.CaseOptions;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.ExitStatus;
import dev.burnish.core.settings.TomlWriter;
import dev.burnish.flow.FlowSolver;
import dev.burnish.spi.Cluster;
import dev.burnish.spi.Partitioner;
import java.nio.file.Path;
import java.util.Optional;
import java.util.ServiceLoader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Spares rank 0 of a large run the time and the memory of cutting the mesh. */
@Command(
    name = "partition",
    description = "Cut a case's mesh beforehand, for a run on many ranks.",
    sortOptions = false,
    footer = {"", "Example: burnish partition wing.toml wing.parts --ranks 256 --threads 4"})
public final class PartitionCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "CASE", description = "A TOML case or an SU2 .cfg.")
  Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "DIR", description = "Gets a file for each rank.")
  Path folder = Path.of("");

  @Option(names = "--ranks", required = true, paramLabel = "N", description = "Of the run.")
  int ranks;

  @Option(names = "--threads", paramLabel = "N", description = "On each rank. Default: 1.")
  int threads = 1;

  @Mixin CaseOptions caseOptions = new CaseOptions();

  @Override
  int run(Console console) {
    Optional<Partitioner> partitioner =
        ServiceLoader.load(Cluster.class).findFirst().flatMap(Cluster::partitioner);
    if (partitioner.isEmpty()) {
      console.labelled("note: ", "METIS is not installed, so the partitions are rough");
    }
    FlowSolver.partition(caseOptions.read(file).load(), ranks, threads, partitioner, folder);
    console.line("Wrote " + ranks + " files. To use them, put this at the top of the case:");
    console.line("partitions = " + TomlWriter.quoted(folder.toAbsolutePath().toString()));
    return ExitStatus.SUCCESS;
  }
}
