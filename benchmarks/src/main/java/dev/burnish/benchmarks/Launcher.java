package dev.burnish.benchmarks;

import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs experiments as a user would, each in a process of its own, so that none warms up another.
 *
 * @param flags more flags of {@code run}
 */
record Launcher(Path program, List<String> flags) {
  private static final String LOG = "log.txt";

  /** Returns where a run can be watched while it goes on. */
  static Path logOf(Path folder) {
    return pending(folder).resolve(LOG);
  }

  /**
   * Replaces the folder's results, but only once the new run has come to its end.
   *
   * @throws BadInputException if the program refuses the run, fails or is interrupted
   */
  KeptRun run(Experiment experiment, Path folder) throws IOException {
    Path pending = pending(folder);
    List<String> command =
        new ArrayList<>(List.of(program.toString(), "run", experiment.caseFile().toString()));
    experiment.keys().forEach(key -> command.add("--set=" + key));
    command.addAll(flags);
    command.add("--out=" + pending);
    delete(pending);
    Files.createDirectories(pending);
    Files.write(pending.resolve(KeptRun.KEYS), experiment.keys());

    Path log = logOf(folder);
    await(new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()));
    KeptRun run = KeptRun.in(pending).orElse(null);
    if (run == null) {
      List<String> lines = Files.readAllLines(log);
      String cause =
          lines.stream().filter(line -> line.startsWith("error: ")).findFirst().orElse("");
      throw new BadInputException(
          (cause.isEmpty() ? "it did not end" : cause.substring("error: ".length()))
              + "; see "
              + log);
    }
    delete(folder);
    Files.move(pending, folder);
    return run;
  }

  private static Path pending(Path folder) {
    return folder.resolveSibling(folder.getFileName() + ".pending");
  }

  private static void await(ProcessBuilder builder) throws IOException {
    Process process = builder.start();
    // A run can take an hour, and must not outlive the command that started it.
    Thread hook = new Thread(process::destroy);
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      process.waitFor();
    } catch (InterruptedException e) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("stopped while waiting for " + builder.command());
    }
    Runtime.getRuntime().removeShutdownHook(hook);
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
