package dev.burnish.benchmarks.su2;

import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Runs SU2 8.1 on a copy of a configuration. The copy keeps the physics and the spatial scheme, and
 * changes how SU2 iterates, so that it converges within minutes.
 */
record Su2Peer(Path program) {
  private static final String ITERATION =
      """
      MGLEVEL= 0
      LINEAR_SOLVER= FGMRES
      LINEAR_SOLVER_PREC= ILU
      LINEAR_SOLVER_ITER= 10
      LINEAR_SOLVER_ERROR= 0.05
      CONV_FILENAME= history
      HISTORY_OUTPUT= ITER, RMS_RES, AERO_COEFF
      OUTPUT_FILES= RESTART_ASCII, RESTART
      OUTPUT_WRT_FREQ= 99999, 99999
      """;

  private static final String STEADY =
      """
      ITER= 2000
      CFL_NUMBER= 10
      CFL_ADAPT= YES
      CFL_ADAPT_PARAM= 0.5, 1.2, 5, 1000
      CONV_FIELD= DRAG, LIFT
      CONV_CAUCHY_ELEMS= 50
      CONV_CAUCHY_EPS= 1e-6
      """;

  /** The first three bring a file of SU2 6 up to date. */
  private static final String UNSTEADY =
      """
      SOLVER= RANS
      TIME_DOMAIN= YES
      TIME_ITER= %d
      INNER_ITER= 25
      CFL_NUMBER= 100
      """;

  /**
   * Writes SU2's history as a plain CSV file.
   *
   * @param timeSteps 0 for a steady case
   */
  void run(Path config, int timeSteps, Path history) throws IOException {
    Path folder = Files.createDirectories(history.resolveSibling("su2"));
    // SU2's first step is at time 0.
    String changes = ITERATION + (timeSteps == 0 ? STEADY : UNSTEADY.formatted(timeSteps + 1));
    Files.write(folder.resolve("case.cfg"), changed(config, changes));
    Path log = folder.resolve("log.txt");
    Process process =
        new ProcessBuilder(program.toAbsolutePath().toString(), "-t", "1", "case.cfg")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    if (process.onExit().join().exitValue() != 0) {
      throw new BadInputException("SU2 failed; see " + log);
    }
    String table = Files.readString(folder.resolve("history.csv"));
    Files.writeString(history, table.replaceAll("[\" ]", "").replaceAll("-?nan", "NaN"));
  }

  private static List<String> changed(Path config, String changes) throws IOException {
    Set<String> replaced = changes.lines().map(Su2Peer::name).collect(Collectors.toSet());
    List<String> lines = new ArrayList<>();
    for (String line : Files.readAllLines(config)) {
      if (name(line).equals("MESH_FILENAME")) {
        Path mesh = config.resolveSibling(line.substring(line.indexOf('=') + 1).strip());
        lines.add("MESH_FILENAME= '" + mesh + "'");
      } else if (!replaced.contains(name(line)) && !name(line).equals("EXT_ITER")) {
        lines.add(line);
      }
    }
    changes.lines().forEach(lines::add);
    return lines;
  }

  private static String name(String line) {
    return line.replaceFirst("=.*", "").strip();
  }
}
