package dev.burnish.benchmarks;

import dev.burnish.core.Outcome;
import dev.burnish.flow.FlowSolution;
import dev.burnish.rans.Coefficients;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Counts how many of the sweep's runs converge. */
@Command(name = "sweep", description = "Solve many flows from freestream to 8 orders.")
final class SweepCommand extends Benchmark {
  private static final int FEWEST_RUNS = 150;
  private static final int LEAST_PERCENT = 98;
  private static final String DEFAULT = "default";
  private static final List<String> BUDGET = List.of("tolerance=1e-8", "max_steps=200");
  private static final Map<String, List<String>> VARIANTS =
      Map.ofEntries(
          Map.entry(DEFAULT, List.of()), Map.entry("unsmoothed", List.of("smoother.type=none")));

  @Option(
      names = "--variant",
      split = ",",
      paramLabel = "NAME",
      description = "default, which is assumed; unsmoothed.")
  List<String> variants = new ArrayList<>();

  @Option(names = "--jobs", paramLabel = "N", description = "Runs at once. Default: the cores.")
  int jobs = Runtime.getRuntime().availableProcessors();

  private record Result(String name, Outcome outcome, String cause) {}

  @Override
  void run() throws IOException {
    refusePartialTable();
    if (jobs < 1) {
      throw new BadInputException("--jobs must be at least 1, but is " + jobs);
    }
    List<SweepRun> runs = chosen(SweepRun.all(), SweepRun::name);
    for (String variant : variants.isEmpty() ? List.of(DEFAULT) : variants) {
      List<String> changes = VARIANTS.get(variant);
      if (changes == null) {
        throw new BadInputException(
            "no variant is named %s; choose from %s"
                .formatted(variant, VARIANTS.keySet().stream().sorted().toList()));
      }
      Solver solver = solver().onOneThread().assuming(changes).assuming(BUDGET);
      List<Result> results = SideBySide.map(runs, jobs, run -> solve(run, solver));
      publish(DocsPage.ROBUSTNESS, "sweep " + variant, report(results, variant.equals(DEFAULT)));
    }
  }

  private Result solve(SweepRun run, Solver solver) {
    long start = System.nanoTime();
    FlowSolution solution = solver.solve(run.load());
    Outcome outcome = solution.outcome();
    Coefficients.Part forces = solution.coefficients().total();
    String cause = outcome.converged() ? "" : Endings.cause(solution);
    print(
        String.format(
            Locale.ROOT,
            "%-56s %-10s %3d steps %5d vectors %5.1f orders  cl %7.4f  cd %7.5f %5.1f s  %s",
            run.name(),
            Endings.reason(outcome),
            outcome.steps(),
            outcome.krylovVectors(),
            outcome.residualDrop(),
            forces.lift(),
            forces.drag(),
            1e-9 * (System.nanoTime() - start),
            cause));
    return new Result(run.name(), outcome, cause);
  }

  private Report report(List<Result> results, boolean hasTarget) {
    Report report = new Report();
    List<Result> failures = results.stream().filter(r -> !r.outcome().converged()).toList();
    int runs = results.size();
    int converged = runs - failures.size();
    boolean enough =
        100 * converged >= LEAST_PERCENT * runs && (runs >= FEWEST_RUNS || !runsEverything());
    Table totals = new Table("Runs", "Converged", "Share", "Steps", "Krylov vectors", "Target");
    totals.add(
        runs,
        converged,
        Table.fixed(100.0 * converged / runs, 1) + "%",
        Table.count(results.stream().mapToLong(r -> r.outcome().steps()).sum()),
        Table.count(results.stream().mapToLong(r -> r.outcome().krylovVectors()).sum()),
        hasTarget ? LEAST_PERCENT + "%: " + report.verdict(enough) : "none");
    report.add(totals);
    if (!failures.isEmpty()) {
      Table causes = new Table("Not converged", "End", "Orders", "Largest residual, and cause");
      for (Result failure : failures) {
        causes.add(
            "`" + failure.name() + "`",
            Endings.reason(failure.outcome()),
            Table.fixed(failure.outcome().residualDrop(), 1),
            failure.cause());
      }
      report.add(causes);
    }
    return report;
  }
}
