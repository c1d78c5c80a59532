package dev.burnish.benchmarks.su2;

import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Runs SU2 8 on a copy of a configuration. The copy keeps the physics and the spatial scheme, and
 * changes how SU2 iterates, so that it converges within minutes.
 */
record Su2Peer(Path program) {
  private static final String ITERATION =
      """
      RESTART_SOL= NO
      EXT_ITER
      SCREEN_OUTPUT
      MGLEVEL= 0
      LINEAR_SOLVER= FGMRES
      LINEAR_SOLVER_PREC= ILU
      LINEAR_SOLVER_ITER= 10
      LINEAR_SOLVER_ERROR= 0.05
      CONV_FILENAME= history
      HISTORY_OUTPUT= ITER, RMS_RES, AERO_COEFF, FLOW_COEFF
      OUTPUT_FILES= RESTART_ASCII, RESTART
      OUTPUT_WRT_FREQ= 99999, 99999
      """;

  private static final String STEADY =
      """
      INNER_ITER
      ITER= 2000
      CFL_NUMBER= 10
      CFL_ADAPT= YES
      CFL_ADAPT_PARAM= 0.5, 1.2, 5, 1000
      CONV_FIELD= DRAG, LIFT
      CONV_STARTITER= 10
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
   * @param more changes on top of the usual ones
   */
  void run(Path config, int timeSteps, String more, Path history) throws IOException {
    Path folder = Files.createDirectories(history.resolveSibling("su2"));
    // SU2's first step is at time 0.
    String changes = ITERATION + (timeSteps == 0 ? STEADY : UNSTEADY.formatted(timeSteps + 1));
    Su2Edits.write(config, changes + more, folder.resolve("case.cfg"));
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
}
