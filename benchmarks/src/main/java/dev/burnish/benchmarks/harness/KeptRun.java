package dev.burnish.benchmarks.harness;

import com.fasterxml.jackson.databind.JsonNode;
import dev.burnish.benchmarks.report.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The results that a finished run of the program has left in a folder.
 *
 * @param keys what was set on top of the case; none if the run was made by hand
 */
public record KeptRun(JsonNode summary, RunHistory history, List<String> keys) {
  static final String KEYS = "keys.txt";
  public static final String NOT_RUN = "not run";
  public static final int STEADY = 0;

  private static final String CONVERGED = "converged";

  /**
   * The work of one steady solve or time step.
   *
   * @param orders how far the residual fell from where this solve or time step began
   */
  public record Work(int steps, int vectors, double orders, boolean converged) {
    /** Returns the words to put after figures that are not those of a converged run. */
    public String caveat() {
      return converged() ? "" : ", to " + Numbers.fixed(orders, 1) + " orders";
    }
  }

  /** Finds nothing where no run has come to its end. */
  public static Optional<KeptRun> in(Path folder) throws IOException {
    JsonNode summary = Kept.read(folder.resolve("summary.json"), JsonNode.class).orElse(null);
    if (summary == null) {
      return Optional.empty();
    }
    Path keys = folder.resolve(KEYS);
    return Optional.of(
            new KeptRun(
                summary,
                new RunHistory(
                    folder.resolve("history.csv"), summary.path("reference_residual").asDouble()),
                Files.exists(keys) ? Files.readAllLines(keys) : List.of()))
        .filter(run -> !run.status().equals("interrupted"));
  }

  public String status() {
    return summary.path("status").asText();
  }

  public boolean converged() {
    return status().equals(CONVERGED);
  }

  public double number(String key) {
    return summary.path(key).asDouble(Double.NaN);
  }

  /**
   * Counts until the residual first lies some orders below the freestream start's, or else to the
   * end of the time step. Finds nothing if the run never came to that time step.
   */
  public Optional<Work> work(int timeStep, double orders) {
    int[] rows = history.rowsWith("time_step", timeStep);
    if (rows.length == 0) {
      return Optional.empty();
    }
    double[] residual = history.logResidual();
    int first = rows[0];
    int last =
        Arrays.stream(rows)
            .filter(row -> residual[row] <= -orders)
            .findFirst()
            .orElse(rows[rows.length - 1]);
    double[] vectors = history.vectorsSoFar();

    return Optional.of(
        new Work(
            last - first,
            (int) (vectors[last] - vectors[first]),
            residual[first] - residual[last],
            residual[last] <= -orders || converged()));
  }

  /** Returns the whole run's steps and Krylov vectors, for a table. */
  public String counts() {
    return Numbers.work(number("newton_steps"), number("krylov_vectors"))
        + (converged() ? "" : ", " + status());
  }
}
