package org.example.stack;

import dev.burnish.core.Outcome;
import dev.burnish.core.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Times Burnish and PETSc on the cavity, and writes the table into a page of the manual. */
public final class CavityBenchmark {
  private static final String BEGIN = "<!-- begin cavity -->";
  private static final String END = "<!-- end cavity -->";
  private static final int SOLVES_TO_WARM = 3;

  private final StringBuilder table =
      new StringBuilder(
          """
          | Grid | Solver | Ending | Steps | Krylov vectors | Solve, s | Process, s | Difference |
          |---|---|---|--:|--:|--:|--:|--:|
          """);

  private CavityBenchmark() {}

  /** Solves once, so that a whole process can be timed. */
  public static final class Once {
    private Once() {}

    /** Takes the points along a side and the smoother's name. */
    public static void main(String[] arguments) {
      Cavity cavity = Cavity.hard(Integer.parseInt(arguments[0]));
      stack(arguments[1]).solve(cavity.residual(), cavity.atRest());
    }
  }

  /** Takes the page, and a scratch folder. */
  public static void main(String[] arguments) throws IOException {
    Path page = Path.of(arguments[0]);
    Petsc petsc =
        Petsc.find(Path.of(arguments[1])).orElseThrow(() -> new IOException(Petsc.ADVICE));
    CavityBenchmark benchmark = new CavityBenchmark();
    benchmark.compare(petsc, Cavity.hard(97));
    String text = Files.readString(page);
    Files.writeString(
        page,
        text.substring(0, text.indexOf(BEGIN) + BEGIN.length())
            + "\n\n%s\nPETSc %s and Java %s, on %s.\n\n"
                .formatted(
                    benchmark.table, Petsc.version(), Runtime.version().feature(), processor())
            + text.substring(text.indexOf(END)));
  }

  private static Stack stack(String smoother) {
    return smoother.equals("default")
        ? Stack.defaults()
        : Stack.defaults().with("smoother.type", smoother);
  }

  private void compare(Petsc petsc, Cavity cavity) throws IOException {
    Result reference = petsc.pseudoTransient(cavity, "lu");
    if (!reference.converged()) {
      throw new IOException("PETSc gave no solution to compare with: " + reference.ending());
    }
    add(cavity, "Burnish, defaults", burnish(cavity, "default"), reference);
    add(cavity, "Burnish, unsmoothed", burnish(cavity, "none"), reference);
    add(cavity, "PETSc pseudo-transient, ILU", petsc.pseudoTransient(cavity, "ilu"), reference);
    add(cavity, "PETSc pseudo-transient, LU", reference, reference);
    add(cavity, "PETSc Newton, ILU", petsc.newton(cavity, "ilu"), reference);
    add(cavity, "PETSc Newton, LU", petsc.newton(cavity, "lu"), reference);
  }

  private static Result burnish(Cavity cavity, String smoother) throws IOException {
    Command process =
        Command.run(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-classpath",
                System.getProperty("java.class.path"),
                Once.class.getName(),
                String.valueOf(cavity.points()),
                smoother));
    Stack stack = stack(smoother);
    for (int k = 0; k < SOLVES_TO_WARM; k++) {
      stack.solve(cavity.residual(), cavity.atRest());
    }
    double[] state = cavity.atRest();
    long start = System.nanoTime();
    Outcome outcome = stack.solve(cavity.residual(), state);
    return new Result(
        outcome.converged() ? Result.CONVERGED : outcome.reason().name(),
        outcome.steps(),
        outcome.krylovVectors(),
        (System.nanoTime() - start) * 1e-9,
        process.seconds(),
        state);
  }

  private void add(Cavity cavity, String solver, Result result, Result reference) {
    double difference = result.differenceFrom(reference.state());
    String row =
        String.format(
            Locale.ROOT,
            "| %1$d\u00d7%1$d | %2$s | %3$s | %4$d | %5$d | %6$.2f | %7$.2f | %8$s |\n",
            cavity.points(),
            solver,
            result.ending(),
            result.steps(),
            result.krylovVectors(),
            result.solveSeconds(),
            result.processSeconds(),
            result.converged() && difference > 0
                ? String.format(Locale.ROOT, "%.0e", difference)
                : "");
    System.out.print(row);
    table.append(row);
  }

  private static String processor() throws IOException {
    return Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }
}
