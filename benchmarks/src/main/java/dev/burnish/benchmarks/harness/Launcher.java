package dev.burnish.benchmarks.harness;

import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs experiments as a user would, each in a process of its own, so that none warms up another.
 *
 * @param starter the words of {@code mpirun}, if it is to start the program
 * @param flags more flags of {@code run}
 */
public record Launcher(List<String> starter, Path program, List<String> flags) {
  private static final String LOG = "log.txt";

  /** Returns where a run can be watched while it goes on. */
  public static Path logOf(Path folder) {
    return Kept.pending(folder).resolve(LOG);
  }

  /**
   * Replaces the folder's results, but only once the new run has come to its end.
   *
   * @throws BadInputException if the program refuses the run, fails or is interrupted
   */
  public KeptRun run(Experiment experiment, Path folder) throws IOException {
    Path pending = Kept.begin(folder);
    List<String> command = new ArrayList<>(starter);
    command.addAll(List.of(program.toString(), "run", experiment.caseFile().toString()));
    experiment.keys().forEach(key -> command.add("--set=" + key));
    command.addAll(flags);
    command.add("--out=" + pending);
    Files.write(pending.resolve(KeptRun.KEYS), experiment.keys());

    Path log = logOf(folder);
    Usage usage = Usage.of(new ProcessBuilder(command), log);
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
    Kept.write(pending.resolve(Usage.FILE), usage);
    Kept.finish(folder);
    return run;
  }
}
