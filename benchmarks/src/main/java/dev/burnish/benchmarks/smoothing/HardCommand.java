package dev.burnish.benchmarks.smoothing;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.benchmarks.harness.Experiment;
import dev.burnish.benchmarks.harness.GmshScript;
import dev.burnish.benchmarks.harness.KeepingBenchmark;
import dev.burnish.benchmarks.harness.Kept;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.core.Stack;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolver;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Processor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Solves the hard suite with the default stack and with the baseline, which has no smoother. */
@Command(name = "hard", description = "Solve hard flows with and without smoothing. Needs Gmsh.")
public final class HardCommand extends KeepingBenchmark {
  private static final int THREADS = 2;

  enum Variant {
    DEFAULT,
    BASELINE
  }

  @Option(
      names = "--variant",
      split = ",",
      paramLabel = "NAME",
      description = "default, baseline; both are assumed. --set changes only these.")
  Set<Variant> variants = EnumSet.allOf(Variant.class);

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "Untimed solving by each variant, for each kind of flow. Default: 5.")
  int warmUp = 5;

  @Option(names = "--list", paramLabel = "FILE", description = "Default: benchmarks/hard.txt.")
  Path list = Checkout.BENCHMARKS.resolve("hard.txt");

  private final Set<List<Object>> warm = new HashSet<>();

  HardCommand() {
    super("hard.out");
  }

  @Override
  protected int statusOfFailure() {
    return 1;
  }

  @Override
  protected void measure() throws IOException {
    HardSuite suite = HardSuite.read(list);
    for (Experiment run : chosen(suite.runs(), Experiment::run)) {
      List<Experiment> due =
          variants.stream()
              .sorted()
              .map(variant -> varied(run, variant, suite))
              .filter(one -> !reuse || !Files.exists(fileOf(one)))
              .toList();
      if (!due.isEmpty()) {
        attempt(run.run(), () -> solve(run, due));
      }
    }
  }

  @Override
  protected void publishKept() throws IOException {
    HardSuite suite = HardSuite.read(list);
    List<Pair> pairs = new ArrayList<>();
    for (Experiment run : docs ? suite.runs() : chosen(suite.runs(), Experiment::run)) {
      Optional<TimedSolve> smoothed =
          Kept.read(fileOf(varied(run, Variant.DEFAULT, suite)), TimedSolve.class);
      Optional<TimedSolve> baseline =
          Kept.read(fileOf(varied(run, Variant.BASELINE, suite)), TimedSolve.class);
      if (docs && (smoothed.isEmpty() || baseline.isEmpty())) {
        throw new BadInputException(
            "the manual shows every run, but " + run.run() + " is not kept for both variants");
      }
      pairs.add(new Pair(run.run(), smoothed, baseline));
    }
    SmoothingGain gain = new SmoothingGain(pairs);
    publish(DocsPage.SPEED, "hard", gain.report(varied(suite.baseline(), Variant.BASELINE)));
    print(gain.totals());
  }

  private List<String> varied(List<String> keys, Variant variant) {
    return variants.contains(variant)
        ? Stream.concat(keys.stream(), solverKeys().stream()).toList()
        : keys;
  }

  private Experiment varied(Experiment run, Variant variant, HardSuite suite) {
    String name = run.run() + "/" + variant.name().toLowerCase(Locale.ROOT);
    return new Experiment(run.source(), name, run.keys())
        .with(List.of("solver.tolerance=1e-8"))
        .with(varied(variant == Variant.BASELINE ? suite.baseline() : List.of(), variant));
  }

  /** Each choice of settings has a file of its own, so that a search replaces no other result. */
  private Path fileOf(Experiment run) {
    String how = run.source() + run.keys() + kernels + warmUp;
    return results.resolve(
        run.run() + "-" + UUID.nameUUIDFromBytes(how.getBytes(StandardCharsets.UTF_8)) + ".json");
  }

  private void solve(Experiment run, List<Experiment> due) throws IOException {
    CaseFile file = CaseFile.read(run.caseFile(), run.with(meshKeys(run)).keys());
    List<Stack> stacks =
        due.stream().map(one -> file.with(one.keys()).stack(Solver.PLUGINS)).toList();
    FlowCase flow = file.load();
    try (Processor processor = Processor.start(THREADS, kernels)) {
      for (int i = 0; i < due.size(); i++) {
        // Each kind of flow has kernels of its own for the JIT to compile.
        if (warm.add(
            List.of(
                stacks.get(i).settings(),
                flow.mesh().dimension(),
                flow.equations(),
                flow.timing().isPresent()))) {
          warmUp(new FlowSolver(flow, stacks.get(i), processor));
        }
      }
      for (int i = 0; i < due.size(); i++) {
        TimedSolve solve = TimedSolve.of(new FlowSolver(flow, stacks.get(i), processor));
        Kept.write(fileOf(due.get(i)), solve);
        print("%-32s %s".formatted(due.get(i).run(), solve.describe()));
      }
    }
  }

  private void warmUp(FlowSolver solver) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(warmUp);
    while (System.nanoTime() < end) {
      solver.solve((step, density, forces) -> System.nanoTime() < end);
    }
  }

  /** Has Gmsh make the mesh of a case that lies beside a {@code mesh.geo}, and names it. */
  private List<String> meshKeys(Experiment run) throws IOException {
    Path script = run.caseFile().resolveSibling("mesh.geo");
    if (!Files.exists(script)) {
      return List.of();
    }
    Path mesh = Files.createDirectories(results.resolve(run.run())).resolve("mesh.msh");
    GmshScript.run(script, 2, mesh);
    return List.of("mesh=" + new ObjectMapper().writeValueAsString(mesh.toString()));
  }
}
