package dev.burnish.benchmarks.transition;

import dev.burnish.benchmarks.harness.Benchmark;
import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.benchmarks.harness.Endings;
import dev.burnish.benchmarks.harness.Kept;
import dev.burnish.benchmarks.harness.KeptRun;
import dev.burnish.benchmarks.harness.Machine;
import dev.burnish.benchmarks.harness.SideBySide;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.benchmarks.harness.Usage;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.core.Outcome;
import dev.burnish.flow.FlowSolution;
import dev.burnish.spi.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures how right, how robust and how costly flows with transition are. */
@Command(
    name = "transition",
    description = "Set transition beside measurements and XFOIL; count and time its polars.")
public final class TransitionCommand extends Benchmark {
  private static final DocsPage PAGE = new DocsPage(Checkout.DOCS.resolve("transition.md"));
  private static final int POINTS = 10;
  private static final double LEAST_CONVERGED = 0.95;
  private static final double MOST_COST = 4;
  private static final int MOST_STEPS = 100;

  @Option(names = "--fineness", paramLabel = "F", description = "Of the 20 polars. Default: 1.")
  double fineness = 1;

  @Option(names = "--jobs", paramLabel = "N", description = "Polars at once. Default: the cores.")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(names = "--program", paramLabel = "FILE", description = "Default: ./burnish.")
  Path program = Checkout.ROOT.resolve("burnish");

  @Override
  protected void run() throws IOException {
    if (jobs < 1) {
      throw new BadInputException("--jobs must be at least 1, but is " + jobs);
    }
    for (String part :
        chosen(List.of("nlf0416", "e387", "convergence", "cost"), Function.identity())) {
      Report report =
          switch (part) {
            case "nlf0416" -> new WindTunnels(solver()).laminarSection();
            case "e387" -> new WindTunnels(solver()).bubble();
            case "convergence" -> polars();
            default -> cost();
          };
      publish(PAGE, part, report);
    }
  }

  private Report polars() throws IOException {
    List<String> lines =
        Files.readAllLines(Checkout.BENCHMARKS.resolve("transition.txt")).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    List<Outcome> points =
        SideBySide.map(lines, jobs, this::polar).stream().flatMap(List::stream).toList();
    long converged = points.stream().filter(Outcome::converged).count();
    Report report = new Report();
    report.add(
        "Of %d points at fineness %s, %s fall 8 orders within %d steps."
            .formatted(
                points.size(),
                Numbers.plain(fineness),
                report.checked("" + converged, converged >= LEAST_CONVERGED * points.size()),
                MOST_STEPS));
    return report;
  }

  private List<Outcome> polar(String line) {
    String[] words = line.split(" ", -1);
    Section section =
        new Section(words[0], Double.parseDouble(words[1]), Double.parseDouble(words[2]));
    double step = Double.parseDouble(words[3]) / (POINTS - 1);
    Solver solver =
        solver().onOneThread().assuming(List.of("tolerance=1e-8", "max_steps=" + MOST_STEPS));
    List<Outcome> outcomes = new ArrayList<>();
    Section.sweep(
        section.load(fineness),
        IntStream.range(0, POINTS).mapToDouble(k -> k * step).toArray(),
        solver,
        solution -> {
          outcomes.add(solution.outcome());
          print(describe(line, solution));
        });
    return outcomes;
  }

  private static String describe(String polar, FlowSolution solution) {
    Outcome outcome = solution.outcome();
    return String.format(
        Locale.ROOT,
        "%-24s alpha %5.2f %-10s %3d steps %5d vectors  cl %7.4f  cd %7.5f  %s",
        polar,
        solution.freestream().alpha(),
        Endings.reason(outcome),
        outcome.steps(),
        outcome.krylovVectors(),
        solution.coefficients().total().lift(),
        solution.coefficients().total().drag(),
        outcome.converged() ? "" : Endings.cause(solution));
  }

  private Report cost() throws IOException {
    Report report = new Report();
    double turbulent = seconds(report, "turbulent");
    double ratio = seconds(report, "natural", "--turbulence-percent=0.07") / turbulent;
    report.add(
        "Ten points of a NACA 2412 at Re 3e6 take %s times the fully turbulent %s s, on %s."
            .formatted(
                report.checked(Numbers.fixed(ratio, 1), ratio <= MOST_COST),
                Numbers.fixed(turbulent, 0),
                Machine.describe()));
    return report;
  }

  /** Times the process that a user would start. */
  private double seconds(Report report, String name, String... flags) throws IOException {
    Path folder = Files.createDirectories(Checkout.OUTPUT.resolve("transition")).resolve(name);
    Kept.delete(folder);
    List<String> command = new ArrayList<>(List.of(program.toString(), "polar", "naca2412"));
    command.addAll(List.of("--mach=0.1", "--reynolds=3e6", "--alpha=0:9:1", "--out=" + folder));
    command.add("--kernels=" + kernels);
    command.addAll(List.of(flags));
    settings.forEach(setting -> command.add("--set=solver." + setting));
    Usage usage = Usage.of(new ProcessBuilder(command), folder.resolveSibling(name + ".log"));
    for (int alpha = 0; alpha < POINTS; alpha++) {
      report.require(
          KeptRun.in(folder.resolve("alpha_" + alpha)).filter(KeptRun::converged).isPresent());
    }
    return usage.seconds();
  }
}
