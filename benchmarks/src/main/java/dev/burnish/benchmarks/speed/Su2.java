package dev.burnish.benchmarks.speed;

import dev.burnish.benchmarks.harness.Kept;
import dev.burnish.benchmarks.harness.RunHistory;
import dev.burnish.benchmarks.harness.Usage;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The peer's program, {@code SU2_CFD}, built with OpenMP. */
record Su2(Path program) {
  static final String SETTINGS = "peer.cfg";

  private static final String HISTORY = "history.csv";
  private static final String LOG = "log.txt";

  Su2 {
    if (!Files.isRegularFile(program) || !Files.isExecutable(program)) {
      throw new BadInputException("--su2 " + program + " is not a program; name SU2_CFD itself");
    }
  }

  static Optional<Crossing> in(Path folder) throws IOException {
    Optional<Usage> usage = Usage.in(folder);
    return usage.isEmpty()
        ? Optional.empty()
        : Optional.of(Crossing.ofSu2(new RunHistory(folder.resolve(HISTORY)), usage.get()));
  }

  /** Runs on a copy of the case, and keeps its history, log and usage once it has ended well. */
  void run(Path caseFolder, int threads, Path folder) throws IOException {
    Path pending = Kept.begin(folder);
    Path copy = Files.createDirectory(pending.resolve("case"));
    try (Stream<Path> files = Files.list(caseFolder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    Path log = pending.resolve(LOG);
    ProcessBuilder builder =
        new ProcessBuilder(program.toAbsolutePath().toString(), "-t", "" + threads, SETTINGS);
    Usage usage = Usage.of(builder.directory(copy.toFile()), log);
    if (!Files.readString(log, StandardCharsets.ISO_8859_1).contains("Exit Success")) {
      throw new BadInputException("SU2 failed; see " + log);
    }
    Files.move(copy.resolve(HISTORY), pending.resolve(HISTORY));
    Kept.delete(copy);
    Kept.write(pending.resolve(Usage.FILE), usage);
    Kept.finish(folder);
  }
}
