package dev.burnish.benchmarks.su2;

import dev.burnish.benchmarks.harness.Benchmark;
import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.benchmarks.harness.RunHistory;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.core.Outcome;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.TimeLevel;
import dev.burnish.rans.Coefficients;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Solves SU2's own cases with both codes, and compares the forces. */
@Command(name = "su2-cases", description = "Run SU2's own cases with both codes.")
public final class Su2CasesCommand extends Benchmark {
  private static final int PERIODS = 3;

  /** The forces of a time step have settled to six digits by then. */
  private static final String TIME_STEP_TOLERANCE = "tolerance=1e-6";

  @Option(names = "--su2", paramLabel = "FILE", description = "SU2_CFD, of version 8.")
  @Nullable Path su2;

  @Option(
      names = "--cases",
      paramLabel = "DIR",
      description = "SU2's TestCases, with its meshes: run the small cases there instead.")
  @Nullable Path cases;

  @Option(names = "--reuse", description = "Take the runs that are kept.")
  boolean reuse;

  @Option(names = "--results", paramLabel = "DIR", description = "Default: su2-cases.out.")
  Path results = Checkout.ROOT.resolve("su2-cases.out");

  @Override
  protected void run() throws IOException {
    refusePartialTable();
    if (cases == null) {
      compareShared();
    } else {
      compareExamples(cases);
    }
  }

  private void compareExamples(Path testCases) throws IOException {
    Su2Examples examples = new Su2Examples();
    for (Su2Example example : chosen(Su2Example.ALL, Su2Example::name)) {
      Path config = testCases.resolve(example.file());
      if (!Files.isRegularFile(config)) {
        throw new BadInputException(config + " does not exist; --cases names SU2's TestCases");
      }
      Path folder = Files.createDirectories(results.resolve(example.folder()));
      RunHistory theirs = peer(config, 0, example.forSu2(), folder.resolve("su2.csv"));
      Path ours = folder.resolve("burnish.csv");
      if (!reuse || !Files.exists(ours)) {
        print("Burnish: " + example.name());
        Su2Examples.solve(example, config, solver(), ours);
      }
      examples.add(example, new RunHistory(ours), theirs);
    }
    publish(new DocsPage(Checkout.DOCS.resolve("su2.md")), "su2-examples", examples.report());
  }

  private void compareShared() throws IOException {
    Su2Forces forces = new Su2Forces();
    for (Path config : chosen(configs(), file -> file.getFileName().toString())) {
      String name = config.getFileName().toString();
      CaseFile caseFile;
      try {
        caseFile = CaseFile.read(config, List.of());
      } catch (BadInputException refusal) {
        forces.refused(name, String.valueOf(refusal.getMessage()).replace(config.toString(), name));
        continue;
      }
      int perPeriod = stepsPerPeriod(caseFile.load());
      Path folder = Files.createDirectories(results.resolve(name));
      RunHistory ours = burnish(caseFile, PERIODS * perPeriod, folder.resolve("burnish.csv"));
      RunHistory theirs = peer(config, PERIODS * perPeriod, "", folder.resolve("su2.csv"));
      if (perPeriod == 0) {
        forces.steady(name, ours, theirs);
      } else {
        forces.pitching(name, perPeriod, ours, theirs);
      }
    }
    publish(new DocsPage(Checkout.DOCS.resolve("su2.md")), "su2-cases", forces.report());
  }

  private static List<Path> configs() throws IOException {
    try (Stream<Path> files = Files.list(Checkout.shared("formats/su2"))) {
      return files.filter(file -> file.toString().endsWith(".cfg")).sorted().toList();
    }
  }

  /** Returns 0 for a steady case. */
  private static int stepsPerPeriod(FlowCase flowCase) {
    double period = 2 * Math.PI / flowCase.motion().pitch().frequency();
    return flowCase
        .timing()
        .map(timing -> (int) Math.round(period / timing.steps().size()))
        .orElse(0);
  }

  private RunHistory peer(Path config, int timeSteps, String changes, Path history)
      throws IOException {
    if (!reuse || !Files.exists(history)) {
      if (su2 == null || !Files.isExecutable(su2)) {
        throw new BadInputException(history + " needs a run of SU2; name its SU2_CFD with --su2");
      }
      print("SU2: " + config.getFileName());
      new Su2Peer(su2).run(config, timeSteps, changes, history);
    }
    return new RunHistory(history);
  }

  private RunHistory burnish(CaseFile caseFile, int timeSteps, Path history) throws IOException {
    if (reuse && Files.exists(history)) {
      return new RunHistory(history);
    }
    print("Burnish: " + history);
    List<String> rows = new ArrayList<>(List.of("pitch,cl,cd,cm,converged"));
    if (timeSteps == 0) {
      FlowSolution solution = solver().solve(caseFile.load());
      rows.add(row(0, solution.coefficients(), solution.outcome()));
    } else {
      march(caseFile.with(List.of("time.steps=" + timeSteps)).load(), rows);
    }
    return new RunHistory(Files.write(history, rows));
  }

  private void march(FlowCase flowCase, List<String> rows) {
    Solver solver = solver().assuming(List.of(TIME_STEP_TOLERANCE));
    FlowSolver.Listener listener =
        new FlowSolver.Listener() {
          @Override
          public boolean onStep(Step step, double densityResidual, Coefficients coefficients) {
            return true;
          }

          @Override
          public void onTimeStep(TimeLevel level, Supplier<FlowSolution> flow) {
            rows.add(row(level.pitch(), level.coefficients(), level.outcome()));
          }
        };
    try (Processor processor = solver.start()) {
      new FlowSolver(flowCase, solver.stack(), processor).solve(listener);
    }
  }

  private static String row(double pitch, Coefficients coefficients, Outcome outcome) {
    Coefficients.Part total = coefficients.total();
    double[] numbers = {
      pitch, total.lift(), total.drag(), total.pitch(), outcome.converged() ? 1 : 0
    };
    return String.join(",", Arrays.stream(numbers).mapToObj(Double::toString).toList());
  }
}
