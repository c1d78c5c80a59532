package dev.burnish.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Solves the shared cases, and holds their forces to the range of other codes. */
@Command(name = "cases", description = "Solve each case of ../shared/cases to 10 orders.")
final class CasesCommand extends Benchmark {
  private record Range(double least, double most) {}

  private static final Map<String, Range> LIFT =
      Map.of(
          "bump", new Range(0.0242, 0.0256),
          "bump-3d", new Range(0.0241, 0.0256),
          "rae2822", new Range(0.705, 0.745),
          "naca0012", new Range(1.075, 1.105),
          "onera-m6-coarse", new Range(0.22, 0.27),
          "onera-m6", new Range(0.258, 0.272));
  private static final Map<String, Range> DRAG =
      Map.of(
          "bump", new Range(0.00352, 0.00378),
          "bump-3d", new Range(0.0034, 0.004),
          "rae2822", new Range(0.0123, 0.0136),
          "naca0012", new Range(0.0122, 0.0146),
          "flat-plate", new Range(0.00282, 0.00289),
          "onera-m6-coarse", new Range(0.017, 0.033),
          "onera-m6", new Range(0.0165, 0.0185));

  @Option(names = "--reuse", description = "Take the solutions that earlier runs have kept.")
  boolean reuse;

  @Override
  void run() throws IOException {
    refusePartialTable();
    Solver solver = solver();
    Solutions solutions = new Solutions(solver, reuse);
    Report report = new Report();
    Table table =
        new Table("Case", "Vertices", "Steps", "Krylov vectors", "Seconds", "cl", "cd", "Verdict");
    for (String name : chosen(names(), name -> name)) {
      Solution solution = solutions.shared(name);
      Solution.Run run = solution.run();
      print(
          String.format(
              Locale.ROOT,
              "%-26s %3d steps %5d vectors %6.1f s  cl %8.5f  cd %8.6f  %s",
              name,
              run.steps(),
              run.krylovVectors(),
              run.seconds(),
              run.cl(),
              run.cd(),
              run.ending()));
      boolean met = run.converged() && holds(LIFT, name, run.cl()) && holds(DRAG, name, run.cd());
      table.add(
          "`" + name + "`",
          Table.count(solution.flow().mesh().vertices()),
          run.steps(),
          Table.count(run.krylovVectors()),
          Table.fixed(run.seconds(), 1),
          Table.fixed(run.cl(), 4) + target(LIFT, name),
          Table.fixed(run.cd(), 6) + target(DRAG, name),
          verdict(report.verdict(met), name, run));
    }
    report.add(table);
    report.add(
        "Threads: %s. Processor: %s. Java %s, %s kernels."
            .formatted(
                solver.threads(),
                Machine.processorName(),
                Runtime.version().feature(),
                kernels.name().toLowerCase(Locale.ROOT)));
    publish(DocsPage.VERIFICATION, "cases", report);
  }

  private static String verdict(String word, String name, Solution.Run run) {
    if (!run.converged()) {
      return word + "; " + run.ending();
    }
    return DRAG.containsKey(name) ? word : "converged; no published value";
  }

  private static List<String> names() throws IOException {
    try (Stream<Path> folders = Files.list(Checkout.shared("cases"))) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("case.toml")))
          .map(folder -> folder.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  private static boolean holds(Map<String, Range> ranges, String name, double value) {
    Range range = ranges.get(name);
    return range == null || (value >= range.least() && value <= range.most());
  }

  private static String target(Map<String, Range> ranges, String name) {
    Range range = ranges.get(name);
    return range == null
        ? ""
        : " (" + Table.plain(range.least()) + " to " + Table.plain(range.most()) + ")";
  }
}
