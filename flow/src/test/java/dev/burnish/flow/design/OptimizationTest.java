package dev.burnish.flow.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.flow.SmallFlows;
import dev.burnish.flow.design.Flows.Solved;
import dev.burnish.flow.design.Optimization.End;
import dev.burnish.flow.design.Optimization.Memory;
import dev.burnish.flow.design.Trial.Point;
import dev.burnish.flow.design.Trial.Sloped;
import dev.burnish.flow.design.Trial.Verdict;
import dev.burnish.flow.design.Trial.Work;
import dev.burnish.flow.design.search.Sums;
import dev.burnish.flow.design.shapes.Shapes;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptimizationTest {
  private static Problem problem(String... settings) {
    return Problem.of(SmallFlows.airfoil(settings), "case");
  }

  /** Linear supersonic theory: the drag grows with the square of the slopes' error. */
  private static Flows standIn(Problem problem, double[] ideal) {
    double[][] stiffness = problem.shapes().stiffness();
    double[] arms = new double[ideal.length];
    Arrays.setAll(arms, j -> j / 100.0);
    return (x, near) -> {
      double[] off = Sums.plus(x, -1, ideal);
      double[] slope = Arrays.stream(stiffness).mapToDouble(row -> Sums.dot(row, off)).toArray();
      Point point =
          new Point(
              new Sloped(0, new double[x.length]),
              0.5,
              new Sloped(0.01 + Sums.dot(off, slope) / 2, slope),
              new Sloped(Sums.dot(arms, x), arms),
              new double[0]);
      Trial trial = new Trial(x, Verdict.ACCEPTED, List.of(point), Work.NONE);
      return Optional.of(new Solved(trial, List.of(new Seed(x, List.of(), Map.of()))));
    };
  }

  private static Optimization ended(Problem problem, Memory memory) {
    return ended(problem, memory, Sums.times(0.2, problem.shapes().lower()));
  }

  private static Optimization ended(Problem problem, Memory memory, double[] ideal) {
    Optimization search = new Optimization(problem, memory);
    Flows flows = standIn(problem, ideal);
    while (search.end().isEmpty()) {
      search.advance(flows);
    }
    return search;
  }

  @Test
  void endsOnItsConstraints() {
    Problem problem = problem("design={min_area_ratio=1.05, min_cm=0.3}");
    Optimization search = ended(problem, Memory.NONE);
    assertThat(search.end()).contains(End.CONVERGED);
    assertThat(search.trials()).hasSizeLessThan(10);
    assertThat(problem.limits(search.trials().get(search.best())))
        .hasSize(2)
        .allMatch(limit -> limit.holds() && limit.value() < limit.least() + 3e-4);
  }

  @Test
  void goesOnFromItsFileToTheSameBits(@TempDir Path folder) {
    Path file = folder.resolve("design.bin");
    Optimization cut = ended(problem("design={min_cm=0.3, max_designs=2}"), Memory.NONE);
    assertThat(cut.end()).contains(End.DESIGN_LIMIT);
    new DesignFile("", false, cut.memory()).write(file);
    Problem whole = problem("design={min_cm=0.3}");
    assertThat(ended(whole, DesignFile.read(file).memory()).memory())
        .usingRecursiveComparison()
        .isEqualTo(ended(whole, Memory.NONE).memory());
  }

  @Test
  void keepsTheNearestDesignToWhatIsImpossible() {
    Problem problem = problem("design={min_area_ratio=50}");
    Optimization search = ended(problem, Memory.NONE);
    assertThat(search.end()).contains(End.OUT_OF_REACH);
    assertThat(problem.shapes().areaRatio(search.trials().get(search.best()).x())).isGreaterThan(2);
  }

  @Test
  void stepsGoRoundShapesThatWouldTangleTheMesh() {
    Problem problem = problem("design={max_designs=12}");
    Shapes shapes = problem.shapes();
    double[] crimped = shapes.upper();
    Arrays.setAll(crimped, j -> j % 4 < 2 ? crimped[j] : shapes.lower()[j]);
    assertThat(shapes.tangles(shapes.meshOf(crimped))).isTrue();
    Optimization search = ended(problem, Memory.NONE, crimped);
    assertThat(search.wasHeldByMesh()).isTrue();
    assertThat(search.trials()).noneMatch(trial -> shapes.tangles(shapes.meshOf(trial.x())));
    assertThat(problem.objective(search.trials().get(search.best())))
        .isLessThan(0.8 * problem.objective(search.trials().get(0)));
  }

  @Test
  void slopesAtFixedLiftMatchDifferencesOfFlows() {
    Problem problem = problem("flow.target_cl=0.5", "design={min_cm=-1}");
    try (Processor processor = Processor.start(1, Kernels.best())) {
      Flows flows =
          new SolvedFlows(problem, Stack.defaults(), processor, (condition, solve, orders) -> true);
      double[] step = new double[problem.shapes().count()];
      Optional<Solved> first = flows.solve(step.clone(), Optional.empty());
      Arrays.setAll(step, j -> 3e-4 * Math.sin(j / 4.0));
      Point at = first.orElseThrow().trial().points().get(0);
      Point ahead = flows.solve(step, first).orElseThrow().trial().points().get(0);
      Point behind = flows.solve(Sums.times(-1, step), first).orElseThrow().trial().points().get(0);
      assertSlope(at.cd(), ahead.cd(), behind.cd(), step);
      assertSlope(at.cm(), ahead.cm(), behind.cm(), step);
      assertSlope(at.alpha(), ahead.alpha(), behind.alpha(), step);

      Trial crossed =
          flows.solve(Sums.times(4, problem.shapes().lower()), first).orElseThrow().trial();
      assertThat(crossed.verdict()).isEqualTo(Verdict.TANGLED);
    }
  }

  @Test
  void aSlowFlowIsLeftSoonerIfItHasMoreDragThanTheLast() {
    Problem problem = problem("design={}");
    SolvedFlows.Watcher patient = (condition, solve, orders) -> true;
    try (Processor processor = Processor.start(1, Kernels.best())) {
      Solved first =
          new SolvedFlows(problem, Stack.defaults(), processor, patient)
              .solve(new double[problem.shapes().count()], Optional.empty())
              .orElseThrow();
      Stack crawling = Stack.fromToml(Plugins.discover(), "preset = 'rk'");
      Flows slow = new SolvedFlows(problem, crawling, processor, patient);
      double[] x = Sums.times(0.05, problem.shapes().lower());
      Trial worse = slow.solve(x, withDrag(first, -1)).orElseThrow().trial();
      Trial better = slow.solve(x, withDrag(first, 1)).orElseThrow().trial();

      assertThat(List.of(worse.verdict(), better.verdict())).containsOnly(Verdict.NOT_CONVERGED);
      assertThat(worse.work().steps()).isEqualTo(first.trial().work().steps() + 8);
      assertThat(better.work().steps()).isEqualTo(first.trial().work().steps() + 25);
    }
  }

  private static Optional<Solved> withDrag(Solved solved, double cd) {
    Trial trial = solved.trial();
    Point was = trial.points().get(0);
    Point point =
        new Point(was.alpha(), was.cl(), new Sloped(cd, was.cd().slope()), was.cm(), new double[0]);
    return Optional.of(
        new Solved(
            new Trial(trial.x(), trial.verdict(), List.of(point), trial.work()), solved.seeds()));
  }

  private static void assertSlope(Sloped at, Sloped ahead, Sloped behind, double[] step) {
    assertThat((ahead.value() - behind.value()) / 2 / Sums.dot(at.slope(), step))
        .isCloseTo(1, within(0.02));
  }
}
