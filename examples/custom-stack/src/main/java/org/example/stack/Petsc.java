package org.example.stack;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** PETSc's own programs for the cavity, compiled from Debian's copies into a scratch folder. */
record Petsc(Path examples, Path scratch) {
  static final String ADVICE =
      "install PETSc: apt-get install libpetsc-real-dev libpetsc3.18-dev-examples";

  static Optional<Petsc> find(Path scratch) throws IOException {
    Path versions = Path.of("/usr/share/petsc");
    if (!Files.isDirectory(versions)) {
      return Optional.empty();
    }
    try (Stream<Path> folders = Files.list(versions)) {
      return folders
          .sorted()
          .map(folder -> folder.resolve("share/petsc/examples/src"))
          .filter(Files::isDirectory)
          .findFirst()
          .map(examples -> new Petsc(examples, scratch));
    }
  }

  static String version() throws IOException {
    return Command.run(List.of("pkg-config", "--modversion", "petsc")).output().strip();
  }

  /** Runs Newton's method with a line search: SNES example 19. */
  Result newton(Cavity cavity, String preconditioner) throws IOException {
    Command run =
        run(
            "snes",
            "ex19",
            cavity,
            preconditioner,
            "-snes_rtol 1e-10 -snes_converged_reason -snes_view");
    return result(
        run, run.find("due to (\\w+)"), run.find("due to \\w+ iterations (\\d+)"), "SNESSolve");
  }

  /** Runs pseudo-transient continuation: TS example 26. */
  Result pseudoTransient(Cavity cavity, String preconditioner) throws IOException {
    Command run =
        run(
            "ts",
            "ex26",
            cavity,
            preconditioner,
            "-ts_type pseudo -ts_pseudo_frtol 1e-10 -ts_max_steps 500 -ts_view");
    return result(run, run.find("(\\w+) at time"), run.find("after (\\d+) steps"), "TSStep");
  }

  private Command run(
      String solver, String example, Cavity cavity, String preconditioner, String options)
      throws IOException {
    List<String> words = new ArrayList<>(List.of(compiled(solver, example).toString()));
    String problem =
        String.format(
            Locale.ROOT,
            "-da_grid_x %1$d -da_grid_y %1$d -lidvelocity %2$s -grashof %3$s -prandtl %4$s -pc_type %5$s -log_view ",
            cavity.points(),
            cavity.lid(),
            cavity.grashof(),
            cavity.prandtl(),
            preconditioner);
    words.addAll(List.of((problem + options).split(" ")));
    words.addAll(List.of("-" + solver + "_view_solution", "binary:" + solution()));
    return Command.run(words);
  }

  private Path compiled(String solver, String example) throws IOException {
    Path program = scratch.resolve(example);
    if (!Files.exists(program)) {
      Path source = examples.resolve(solver + "/tutorials/" + example + ".c");
      List<String> words =
          new ArrayList<>(
              List.of("mpicc", "-O2", source.toString(), "-o", program.toString(), "-lm"));
      words.addAll(
          List.of(
              Command.run(List.of("pkg-config", "--cflags", "--libs", "petsc"))
                  .output()
                  .strip()
                  .split("\\s+")));
      Command.run(words);
    }
    return program;
  }

  private Path solution() {
    return scratch.resolve("solution.bin");
  }

  private Result result(Command run, String reason, String steps, String event) throws IOException {
    // A vector's file holds its class, its length and its entries.
    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(solution()));
    double[] state = new double[file.getInt(Integer.BYTES)];
    file.position(2 * Integer.BYTES).asDoubleBuffer().get(state);
    return new Result(
        reason.matches("CONVERGED_(PSEUDO|FNORM|SNORM).*") ? Result.CONVERGED : "`" + reason + "`",
        Integer.parseInt(steps),
        Integer.parseInt(run.find("total number of linear solver iterations=(\\d+)")),
        Double.parseDouble(run.find("\n" + event + " +\\d+ \\S+ (\\S+)")),
        run.seconds(),
        state);
  }
}
