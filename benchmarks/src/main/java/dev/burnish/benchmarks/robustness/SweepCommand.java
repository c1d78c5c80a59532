package dev.burnish.benchmarks.robustness;

import dev.burnish.benchmarks.harness.Benchmark;
import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.benchmarks.harness.Endings;
import dev.burnish.benchmarks.harness.SideBySide;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.core.Outcome;
import dev.burnish.flow.FlowSolution;
import dev.burnish.rans.Coefficients;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Counts how many of the sweep's runs converge. */
@Command(name = "sweep", description = "Solve many flows from freestream to 8 orders.")
public final class SweepCommand extends Benchmark {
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

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "Run the turbulent cases, with this model.")
  @Nullable String model;

  @Option(names = "--jobs", paramLabel = "N", description = "Runs at once. Default: the cores.")
  int jobs = Runtime.getRuntime().availableProcessors();

  @ArgGroup(exclusive = false)
  @Nullable Draw random;

  /** The two flags come together, so that a result can be repeated. */
  static final class Draw {
    @Option(names = "--random", paramLabel = "N", required = true, description = "Draw N runs.")
    int count;

    @Option(names = "--seed", paramLabel = "S", required = true, description = "Of the draw.")
    long seed;
  }

  private record Result(String name, Outcome outcome, String cause) {}

  @Override
  protected void run() throws IOException {
    refusePartialTable();
    if (jobs < 1) {
      throw new BadInputException("--jobs must be at least 1, but is " + jobs);
    }
    if (random != null && (random.count < 1 || (docs && !variants.isEmpty()))) {
      throw new BadInputException("--random takes at least 1 run, and with --docs no --variant");
    }
    List<SweepRun> runs =
        chosen(
                random == null
                    ? SweepRun.all()
                    : RandomRuns.draw(SweepRun.groups(), random.count, random.seed),
                SweepRun::name)
            .stream()
            .filter(run -> model == null || run.equations().equals("rans"))
            .toList();
    for (String variant : variants.isEmpty() ? List.of(DEFAULT) : variants) {
      List<String> changes = VARIANTS.get(variant);
      if (changes == null) {
        throw new BadInputException(
            "no variant is named %s; choose from %s"
                .formatted(variant, VARIANTS.keySet().stream().sorted().toList()));
      }
      Solver solver = solver().onOneThread().assuming(changes).assuming(BUDGET);
      List<Result> results = SideBySide.map(runs, jobs, run -> solve(run, solver));
      publish(
          DocsPage.ROBUSTNESS,
          "sweep " + (random == null ? variant : "random") + (model == null ? "" : " " + model),
          report(results, variant.equals(DEFAULT)));
    }
  }

  private Result solve(SweepRun run, Solver solver) {
    long start = System.nanoTime();
    FlowSolution solution =
        solver.solve(model == null ? run.load() : run.load("turbulence.model=" + model));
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

  private Report report(List<Result> results, boolean mustConverge) {
    Report report = new Report();
    List<Result> failures = results.stream().filter(r -> !r.outcome().converged()).toList();
    report.require(failures.isEmpty() || !mustConverge);
    report.add(
        "Of %d runs%s, %d converge. Together they take %s steps and %s Krylov vectors."
            .formatted(
                results.size(),
                random == null ? "" : " drawn with seed " + random.seed,
                results.size() - failures.size(),
                Numbers.count(results.stream().mapToLong(r -> r.outcome().steps()).sum()),
                Numbers.count(results.stream().mapToLong(r -> r.outcome().krylovVectors()).sum())));
    // A draw gets one line of the manual; its failures are named as they come.
    if (random == null) {
      MarkdownTable causes =
          new MarkdownTable("Not converged", "End", "Orders", "Largest residual, and cause");
      for (Result failure : failures) {
        causes.add(
            "`" + failure.name() + "`",
            Endings.reason(failure.outcome()),
            Numbers.fixed(failure.outcome().residualDrop(), 1),
            failure.cause());
      }
      report.add(causes);
    }
    return report;
  }
}
