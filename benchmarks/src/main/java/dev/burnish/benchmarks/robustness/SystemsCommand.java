package dev.burnish.benchmarks.robustness;

import dev.burnish.benchmarks.harness.Benchmark;
import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.benchmarks.harness.Endings;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.core.Outcome;
import dev.burnish.core.Stack;
import dev.burnish.spi.Residual;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import picocli.CommandLine.Command;

/** Counts the roots that the library finds on standard systems, and the claims that are false. */
@Command(name = "systems", description = "Solve 23 standard nonlinear systems from three starts.")
public final class SystemsCommand extends Benchmark {
  private static final List<Integer> FACTORS = List.of(1, 10, 100);
  private static final double ROOT = 1e-6;

  /** The norm is computed here, and not taken from the solver. */
  private record Result(Outcome outcome, double norm, long evaluations) {
    boolean solved() {
      return norm <= ROOT;
    }

    boolean needsRescue() {
      return outcome.seconds().containsKey("rescue");
    }
  }

  @Override
  protected void run() throws IOException {
    refusePartialTable();
    Stack stack = solver().stack();
    List<Result> results = new ArrayList<>();
    for (NonlinearSystem system : chosen(NonlinearSystem.all(), NonlinearSystem::name)) {
      for (int factor : FACTORS) {
        results.add(solve(stack, system, factor));
      }
    }
    publish(DocsPage.ROBUSTNESS, "systems", report(results));
  }

  private Result solve(Stack stack, NonlinearSystem system, int factor) {
    double[] x = system.start(factor);
    long[] evaluations = {0};
    Residual residual =
        Residual.of(
            x.length,
            (w, r) -> {
              evaluations[0]++;
              System.arraycopy(system.function().apply(w), 0, r, 0, r.length);
            });
    Outcome outcome = stack.solve(residual, x);
    double norm = Arrays.stream(system.function().apply(x)).reduce(0, Math::hypot);
    Result result = new Result(outcome, norm, evaluations[0]);
    print(
        "%-24s x%-3s %-10s %3s steps %7s evaluations  norm %s%s"
            .formatted(
                system.name(),
                factor,
                Endings.reason(outcome),
                outcome.steps(),
                Numbers.count(result.evaluations()),
                Numbers.scientific(norm),
                result.needsRescue() ? "  with the rescue" : ""));
    return result;
  }

  private static Report report(List<Result> results) {
    long solved = count(results, Result::solved);
    long falseClaims = count(results, result -> result.outcome().converged() && !result.solved());
    long[] evaluations = results.stream().mapToLong(Result::evaluations).sorted().toArray();
    Report report = new Report();
    MarkdownTable table =
        new MarkdownTable(
            "Runs", "Solved", "With the rescue", "False claims", "Median evaluations");
    table.add(
        results.size(),
        solved,
        count(results, result -> result.solved() && result.needsRescue()),
        falseClaims,
        Numbers.count(evaluations[evaluations.length / 2]));
    report.require(falseClaims == 0);
    report.add(table);
    return report;
  }

  private static long count(List<Result> results, Predicate<Result> kind) {
    return results.stream().filter(kind).count();
  }
}
