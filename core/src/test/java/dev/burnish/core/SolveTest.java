package dev.burnish.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.burnish.core.Outcome.Reason;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Factory;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Slot;
import dev.burnish.spi.Smoother;
import dev.burnish.spi.SmootherFactory;
import dev.burnish.spi.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Saving, resuming, warm starts and cancellation. */
class SolveTest {
  private static final Toys.Equation ARCTAN =
      new Toys.Equation(x -> Math.atan(x - 1), x -> 1 / (1 + (x - 1) * (x - 1)));
  private static final Slot<Residual, Smoother> INNER =
      new Slot<>("inner", SmootherFactory.class, "tiring", "Inner.");

  /** Its update depends on how often it has been called. */
  private static final class Tiring implements Smoother {
    private int calls;

    @Override
    public void smooth(double[] state) {
      state[0] -= Math.atan(state[0] - 1) / (10 + calls++);
    }

    @Override
    public void remember(Memory memory) {
      calls = memory.keep("calls", calls);
    }
  }

  private static final class TiringFactory extends Toys.Toy<Smoother> implements SmootherFactory {
    TiringFactory() {
      super("tiring", (residual, settings) -> new Tiring());
    }
  }

  /** Knows nothing of what the smoother inside it remembers. */
  private static final class Nesting extends Toys.Toy<Smoother> implements SmootherFactory {
    Nesting() {
      super("adaptive", Nesting::around);
    }

    private static Smoother around(Residual residual, Settings settings) {
      return settings.create(INNER, residual)::smooth;
    }

    @Override
    public List<Slot<?, ?>> slots() {
      return List.of(INNER);
    }
  }

  private static Stack stack(Map<String, ?> table) {
    List<Factory<?, ?>> factories =
        List.of(new Nesting(), new TiringFactory(), new Toys.Division(), new Toys.Growing());
    return Stack.resolve(Plugins.of(factories), table);
  }

  private static void assertResumesFromEveryStep(Function<List<Object>, Solve> solves) {
    List<Object> events = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    List<Snapshot> snapshots = new ArrayList<>();
    Solve whole = solves.apply(events);
    double[] end = {30};
    Outcome expected =
        whole.run(
            end,
            (step, w) ->
                events.add(step) && places.add(events.size()) && snapshots.add(whole.snapshot()));
    places.add(events.size());
    snapshots.add(whole.snapshot());
    assertThat(snapshots).hasSizeGreaterThan(5);

    for (int k = 0; k < snapshots.size(); k++) {
      List<Object> rest = new ArrayList<>();
      double[] state = {0};
      Outcome outcome =
          solves.apply(rest).resume(snapshots.get(k), state, (step, w) -> rest.add(step));
      assertThat(rest).isEqualTo(events.subList(places.get(k), events.size()));
      assertThat(state).containsExactly(end);
      assertThat(outcome).usingRecursiveComparison().ignoringFields("seconds").isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void aSolveResumesFromAnyStepToTheSameBits(int switchAfter) {
    assertResumesFromEveryStep(
        events -> stack(Map.of("switch_after", switchAfter)).prepare(ARCTAN));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void aMarchResumesFromAnyStepToTheSameBits(int cycles) {
    TimeSteps steps = new TimeSteps(2, 5, 4, cycles);
    assertResumesFromEveryStep(
        events -> stack(Map.of()).prepare(ARCTAN, steps, (number, outcome, w) -> events.add(w[0])));
  }

  @Test
  void aSnapshotThatHoldsASourceGoesOnWithTheSmootherAhead() {
    Solve earlier = stack(Map.of("smoothing", "source")).prepare(ARCTAN);
    earlier.startAt(1e6).run(new double[] {30}, (step, w) -> step.accepted());
    assertThat(earlier.snapshot().arrays()).containsKey("source.update");

    Solve solve = stack(Map.of()).prepare(ARCTAN);
    assertThat(solve.resume(earlier.snapshot(), new double[1], (step, w) -> true).converged())
        .isTrue();
  }

  @Test
  void theStartIsEvaluatedLastSoThatAResidualNeedNotComputeItAgain() {
    List<Double> states = new ArrayList<>();
    Toys.Equation watched =
        new Toys.Equation(
            x -> {
              states.add(x);
              return Math.atan(x - 1);
            },
            ARCTAN.slope());
    stack(Map.of()).prepare(watched).run(new double[] {30}, (step, w) -> false);
    assertThat(states).containsOnlyOnce(30.0).endsWith(30.0);
  }

  @Test
  void aSolveThatRanOutOfStepsGoesOnUnderAHigherLimit() {
    Solve first = stack(Map.of("max_steps", 3)).prepare(ARCTAN);
    assertThat(first.run(new double[] {30}, (step, w) -> true).reason())
        .isEqualTo(Reason.STEP_LIMIT);
    double[] resumed = {0};
    double[] direct = {30};
    assertThat(
            stack(Map.of())
                .prepare(ARCTAN)
                .resume(first.snapshot(), resumed, (step, w) -> true)
                .steps())
        .isEqualTo(stack(Map.of()).solve(ARCTAN, direct, (step, w) -> true).steps());
    assertThat(resumed).containsExactly(direct);
  }

  @Test
  void aSnapshotOfAnotherStackIsRefused() {
    Solve first = stack(Map.of()).prepare(ARCTAN);
    first.run(new double[] {30}, (step, w) -> false);
    Solve other = stack(Map.of("smoother", Map.of("type", "none"))).prepare(ARCTAN);
    assertThatThrownBy(() -> other.resume(first.snapshot(), new double[1], (step, w) -> true))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("tiring.calls");
  }

  @Test
  void aWarmStartKeepsTheReferenceAndTakesItsCfl() {
    List<Step> steps = new ArrayList<>();
    Outcome outcome =
        stack(Map.of("tolerance", 1e-8))
            .prepare(ARCTAN)
            .relativeTo(1)
            .startAt(1e4)
            .run(new double[] {1 + 1e-6}, (step, w) -> steps.add(step));
    assertThat(steps.get(0).residualDrop()).isBetween(5.99, 6.01);
    assertThat(steps.get(1).cfl()).isEqualTo(1e4);
    assertThat(outcome.steps()).isEqualTo(1);
  }

  @Test
  void aCancelledMarchStopsThoughItsTimeStepWasDone() {
    List<Integer> done = new ArrayList<>();
    Solve solve =
        stack(Map.of()).prepare(ARCTAN, new TimeSteps(2, 1, 9, 1), (n, outcome, w) -> done.add(n));
    Outcome outcome =
        solve.run(
            new double[] {30},
            (step, w) -> {
              if (step.timeStep() == 2 && step.number() == 1) {
                solve.cancel();
              }
              return true;
            });
    assertThat(outcome.reason()).isEqualTo(Reason.INTERRUPTED);
    assertThat(done).containsExactly(1, 2);
  }

  @Test
  void anInterruptStopsTheSolveAndStaysSet() {
    Solve solve = stack(Map.of()).prepare(ARCTAN);
    Thread.currentThread().interrupt();
    Outcome outcome = solve.run(new double[] {30}, (step, w) -> true);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(outcome.reason()).isEqualTo(Reason.INTERRUPTED);
  }

  @Test
  void convergenceIsJudgedAfterAnAdjustment() {
    double[] root = {1};
    double[] state = {3};
    Outcome outcome =
        stack(Map.of("smoother", Map.of("type", "none")))
            .prepare(new Toys.Equation(x -> x - root[0], x -> 1))
            .adjustedBy(
                (step, w) -> {
                  boolean due = step.residualDrop() > 10 && root[0] == 1;
                  root[0] = due ? 2 : root[0];
                  return due;
                })
            .run(state, (step, w) -> true);
    assertThat(outcome.converged()).isTrue();
    assertThat(state[0]).isBetween(2 - 1e-9, 2 + 1e-9);
  }
}
