package dev.burnish.benchmarks.design;

import dev.burnish.benchmarks.harness.Benchmark;
import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.core.Stack;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.Design;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.design.Loaded;
import dev.burnish.flow.design.Problem;
import dev.burnish.flow.design.Trial;
import dev.burnish.flow.design.shapes.Selig;
import dev.burnish.flow.design.shapes.Walls;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.rans.Coefficients;
import dev.burnish.spi.Processor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;

/** Optimises an airfoil at one and three Mach numbers, a wing's twist, and a swept wing. */
@Command(name = "optimize", description = "Optimise the RAE 2822, a wing's twist and the ONERA M6.")
public final class OptimizeCommand extends Benchmark {
  private static final DocsPage PAGE = new DocsPage(Checkout.DOCS.resolve("optimize.md"));
  private static final Path EXAMPLES = Checkout.ROOT.resolve("examples");
  private static final Path FOLDER = Checkout.OUTPUT.resolve("optimize");

  /** The ADODG's limit, which the example keeps a margin from. */
  private static final double LEAST_CM = -0.092;

  private static final int WING_CELLS = 8;

  private Report report = new Report();

  @Override
  protected void run() throws IOException {
    Files.createDirectories(FOLDER);
    for (String name : chosen(List.of("airfoil", "three-machs", "twist", "onera-m6"), n -> n)) {
      report = new Report();
      report.add(
          switch (name) {
            case "airfoil" -> airfoil();
            case "three-machs" -> threeMachs();
            case "twist" -> twist();
            default -> sweptWing();
          });
      publish(PAGE, name, report);
    }
  }

  private String airfoil() throws IOException {
    CaseFile example = CaseFile.read(EXAMPLES.resolve("optimize-airfoil.toml"), List.of());
    Optimized result = optimize(example);
    Path shape = coordinates(result, "optimized.dat");
    CaseFile fine = example.with(List.of("mesh.fineness=2"));
    FlowCase first = fine.load();
    FlowCase last = fine.with(List.of("mesh.airfoil=" + shape)).load();
    double drag = solve(first).drag();
    Coefficients.Part forces = solve(last);
    double gain = 1 - forces.drag() / drag;
    double area = areaOf(last) / areaOf(first);
    return ("**RAE 2822, the ADODG's case 2.** "
            + cost(result, 40)
            + " Meshed afresh at fineness 2, ")
        + ("cd goes from " + fixed(drag, 5) + " to " + fixed(forces.drag(), 5) + ", ")
        + (report.checked(percent(gain), gain >= 0.35) + " less, with cm ")
        + report.checked(fixed(forces.pitch(), 4), forces.pitch() >= LEAST_CM)
        + (" and " + report.checked(fixed(area, 4), area >= 1) + " of the area.");
  }

  private static double areaOf(FlowCase flowCase) {
    return Math.abs(
        new Walls(flowCase, Set.of("airfoil")).outlines().get(0).signedArea(flowCase.mesh(), 1));
  }

  private String threeMachs() throws IOException {
    CaseFile example = CaseFile.read(EXAMPLES.resolve("optimize-three-machs.toml"), List.of());
    Optimized result = optimize(example);
    CaseFile fine = example.with(List.of("mesh.fineness=1"));
    CaseFile shaped = fine.with(List.of("mesh.airfoil=" + coordinates(result, "three-machs.dat")));
    List<String> gains = new ArrayList<>();
    double first = 0;
    double last = 0;
    for (Design.Condition condition : result.search().problem().design().conditions()) {
      FlowCase unshaped = fine.with(condition.assignments()).load();
      double before = solve(unshaped).drag();
      double after = solve(shaped.with(condition.assignments()).load()).drag();
      gains.add(
          report.checked(percent(1 - after / before), after < before)
              + (" at Mach " + unshaped.freestream().mach()));
      first += before;
      last += after;
    }
    return ("**RAE 2822 at three Mach numbers.** " + cost(result))
        + " Meshed afresh at fineness 1, the mean cd falls by "
        + report.checked(percent(1 - last / first), last <= 0.75 * first)
        + (": " + String.join(", ", gains) + ".");
  }

  private static Path coordinates(Optimized result, String name) throws IOException {
    Walls walls = result.search().problem().shapes().walls();
    return Files.writeString(FOLDER.resolve(name), Selig.rows(walls, result.mesh()).orElseThrow());
  }

  private String twist() {
    Optimized result = optimize(twistedWing(FOLDER, WING_CELLS));
    Walls walls = result.search().problem().shapes().walls();
    double before = offElliptic(walls, walls.mesh(), result.first());
    double after = offElliptic(walls, result.mesh(), result.best());
    return ("**Twist of an inviscid rectangular wing,** of aspect ratio 6. " + cost(result))
        + " Inboard of 90% of the span, the load's greatest error from elliptic goes from "
        + (percent(before) + " to " + report.checked(percent(after), after <= 0.03) + ".");
  }

  /** Writes the mesh into a folder. */
  static CaseFile twistedWing(Path folder, int cells) {
    Path mesh = folder.resolve("rectangle.su2");
    Su2Writer.write(mesh, RectangularWing.mesh(cells));
    return CaseFile.of(
        List.of(
            "mesh=" + mesh,
            "flow={equations='euler', mach=0.5, alpha=4, target_cl=0.375}",
            "reference.area=" + RectangularWing.SEMISPAN,
            "boundaries={wing='wall', symmetry='symmetry', farfield='farfield'}",
            "design={variables='twist', max_designs=7}"));
  }

  /** Returns the greatest error over the local value of the ellipse that has the same lift. */
  static double offElliptic(Walls walls, Mesh mesh, Trial trial) {
    Trial.Point point = trial.points().get(0);
    Loaded loaded = new Loaded(walls, mesh, point);
    return IntStream.rangeClosed(0, 90)
        .mapToDouble(percent -> percent / 100.0)
        .map(eta -> loaded.spanLoad(eta) / (4 / Math.PI * point.cl() * Math.sqrt(1 - eta * eta)))
        .map(ratio -> Math.abs(ratio - 1))
        .max()
        .orElseThrow();
  }

  private String sweptWing() {
    CaseFile wing = CaseFile.read(Checkout.sharedCase("onera-m6-coarse"), List.of());
    double lift = solve(wing.load()).lift();
    Optimized result =
        optimize(
            wing.with(
                List.of("flow.target_cl=" + lift, "design={min_area_ratio=1, max_designs=12}")));
    return ("**`onera-m6-coarse`,** at its own lift and volume. " + cost(result) + " cd falls by ")
        + (report.checked(percent(result.gain()), result.gain() >= 0.08) + ".");
  }

  private Coefficients.Part solve(FlowCase flowCase) {
    try (Processor processor = Processor.start(1, kernels)) {
      FlowSolution flow =
          new FlowSolver(flowCase, Stack.defaults(), processor)
              .solve((step, density, forces) -> true);
      report.require(flow.outcome().converged());
      return flow.coefficients().total();
    }
  }

  private Optimized optimize(CaseFile file) {
    Optimized result =
        Optimized.of(
            file.with(settings.stream().map(setting -> "solver." + setting).toList()),
            kernels,
            this::print);
    report.require(
        result.search().problem().limits(result.best()).stream().allMatch(Problem.Limit::holds));
    return result;
  }

  private String cost(Optimized result) {
    return cost(result, Double.POSITIVE_INFINITY);
  }

  private String cost(Optimized result, double most) {
    return (result.search().trials().size() + " designs, in the time of ")
        + report.checked(fixed(result.coldSolves(), 0), result.coldSolves() <= most)
        + " cold solves.";
  }

  private static String percent(double share) {
    return fixed(100 * share, 1) + "%";
  }

  private static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}
