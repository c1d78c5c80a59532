package dev.burnish.benchmarks.speed;

import dev.burnish.benchmarks.harness.Kept;
import dev.burnish.benchmarks.harness.RunHistory;
import dev.burnish.benchmarks.harness.Usage;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * SU2's flow and then its discrete adjoint of drag, each to 8 orders.
 *
 * @param programs the folder with {@code SU2_CFD}, {@code SU2_CFD_AD} and their {@code mpirun}
 */
record Su2Adjoint(Path programs) {
  static final String FILE = "su2.json";

  private static final String SETTINGS = "adjoint.cfg";

  /** They replace those of the flow's settings that have the same keys. */
  private static final List<String> ADJOINT =
      List.of(
          "MATH_PROBLEM= DISCRETE_ADJOINT",
          "OBJECTIVE_FUNCTION= DRAG",
          "SOLUTION_FILENAME= restart",
          "CONV_FIELD= REL_RMS_ADJ_DENSITY",
          "CFL_NUMBER= 1000",
          "CFL_ADAPT= NO",
          "ITER= 1000",
          "QUASI_NEWTON_NUM_SAMPLES= 20",
          "HISTORY_OUTPUT= (ITER, RMS_RES)");

  /** One of the two processes. */
  record Phase(double seconds, int iterations, boolean converged) {}

  record Result(Phase flow, Phase adjoint) {
    double seconds() {
      return flow.seconds + adjoint.seconds;
    }
  }

  Su2Adjoint {
    for (String name : List.of("SU2_CFD", "SU2_CFD_AD", "mpirun")) {
      if (!Files.isExecutable(programs.resolve(name))) {
        throw new BadInputException("--su2 " + programs + " is not a folder that holds " + name);
      }
    }
  }

  /** Runs on a copy of the case, which is kept with the logs. */
  void run(Path caseFolder, int ranks, Path folder) throws IOException {
    Path copy = Kept.begin(folder);
    try (Stream<Path> files = Files.list(caseFolder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    List<String> lines = new ArrayList<>(Files.readAllLines(copy.resolve(Su2.SETTINGS)));
    ADJOINT.forEach(own -> lines.removeIf(line -> line.startsWith(own.replaceFirst("=.*", "="))));
    lines.addAll(ADJOINT);
    Files.write(copy.resolve(SETTINGS), lines);
    Phase flow = run("SU2_CFD", Su2.SETTINGS, ranks, copy);
    Kept.write(copy.resolve(FILE), new Result(flow, run("SU2_CFD_AD", SETTINGS, ranks, copy)));
    Kept.finish(folder);
  }

  private Phase run(String program, String settings, int ranks, Path folder) throws IOException {
    Path bin = programs.toAbsolutePath();
    Path log = folder.resolve(program + ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(
            bin.resolve("mpirun").toString(),
            "--allow-run-as-root",
            "--oversubscribe",
            "-np",
            "" + ranks,
            bin.resolve(program).toString(),
            settings);
    Usage usage = Usage.of(builder.directory(folder.toFile()), log);
    String printed = Files.readString(log, StandardCharsets.ISO_8859_1);
    if (!printed.contains("Exit Success")) {
      throw new BadInputException("SU2 failed; see " + log);
    }
    int iterations = new RunHistory(folder.resolve("history.csv")).column("Inner_Iter").length;
    return new Phase(
        usage.seconds(), iterations, printed.contains("All convergence criteria satisfied"));
  }
}
