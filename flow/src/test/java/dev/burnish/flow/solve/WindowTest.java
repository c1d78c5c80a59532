package dev.burnish.flow.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.Outcome;
import dev.burnish.core.Solve;
import dev.burnish.core.Stack;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WindowTest {
  private static final int LENGTH = 7000;
  private static final int PATCH = 20;
  private static final int MIDDLE = LENGTH / 2;
  private static final Stack STACK =
      Stack.defaults().with("smoother.type", "none").with("controller.initial", 1000);

  /** It lingers near 0, where it all but vanishes, on the way to its root at 1. */
  private static final DoubleUnaryOperator RUNAWAY = x -> -0.01 * (0.01 + x * x) * (1 - x);

  private final AtomicInteger windows = new AtomicInteger();

  /** Weak diffusion along a chain, with decay everywhere but in a patch, which has a reaction. */
  private final class Chain implements Residual {
    private final int[] places;
    private final DoubleUnaryOperator reaction;
    private final Structure structure;

    Chain(DoubleUnaryOperator reaction) {
      this(IntStream.range(0, LENGTH).toArray(), reaction);
    }

    Chain(int[] places, DoubleUnaryOperator reaction) {
      this.places = places;
      this.reaction = reaction;
      int[] edges =
          IntStream.range(1, places.length)
              .filter(this::followsTheLast)
              .flatMap(v -> IntStream.of(v - 1, v))
              .toArray();
      Sparsity sparsity = Sparsity.ofEdges(places.length, edges);
      structure =
          new Structure(
              Layout.local(Processor.start(1, Kernels.SCALAR), 1, places.length),
              sparsity,
              new float[sparsity.columns().length],
              IntStream.rangeClosed(0, places.length).toArray(),
              false);
    }

    private boolean followsTheLast(int v) {
      return v > 0 && v < places.length && places[v] == places[v - 1] + 1;
    }

    @Override
    public Layout layout() {
      return structure.layout();
    }

    @Override
    public Structure structure() {
      return structure;
    }

    @Override
    public void evaluate(double[] w, double[] r) {
      for (int v = 0; v < places.length; v++) {
        double flux =
            (followsTheLast(v) ? w[v] - w[v - 1] : 0)
                + (followsTheLast(v + 1) ? w[v] - w[v + 1] : 0);
        boolean reacts = Math.abs(places[v] - MIDDLE) < PATCH;
        r[v] = 1e-5 * flux + (reacts ? reaction.applyAsDouble(w[v]) : w[v]);
      }
    }

    @Override
    public void pseudoTimeDiagonal(double[] w, double[] diagonal) {
      Arrays.fill(diagonal, 1);
    }

    @Override
    public boolean isJudgedByNormAlone() {
      return true;
    }

    @Override
    public Optional<Residual> within(int[] vertices) {
      if (places.length < LENGTH) {
        return Optional.empty();
      }
      windows.incrementAndGet();
      return Optional.of(new Chain(vertices, reaction));
    }
  }

  @Test
  void aLocalRunawayTakesFarFewerWholeSteps() {
    double[] w = new double[LENGTH];
    double[] plain = new double[LENGTH];
    Outcome creeping = STACK.with("window", 0).solve(new Chain(RUNAWAY), plain);
    assertThat(windows).hasValue(0);
    Outcome focused = STACK.solve(new Chain(RUNAWAY), w);

    assertThat(focused.converged()).isTrue();
    assertThat(w[MIDDLE]).isCloseTo(1, within(1e-6));
    assertThat(w).containsExactly(plain, within(1e-6));
    assertThat(focused.steps()).isLessThan(creeping.steps() / 3);
    assertThat(focused.seconds()).containsKey("window");
  }

  @Test
  void windowsThatFindNoRootAreTriedEverLessAndChangeNothing() {
    Chain rootless = new Chain(x -> -0.01 * (1.5 + StrictMath.sin(x)));
    double[] w = new double[LENGTH];
    double[] plain = new double[LENGTH];
    STACK.with("max_steps", 1).solve(rootless, w);
    STACK.with("max_steps", 1).with("window", 0).solve(rootless, plain);
    assertThat(w).containsExactly(plain);

    windows.set(0);
    STACK.with("max_steps", 40).solve(rootless, w);
    assertThat(windows).hasValueBetween(1, 5);
  }

  @Test
  void aSolveResumesBetweenWindowsToTheSameBits() {
    Chain rootless = new Chain(x -> -0.01 * (1.5 + StrictMath.sin(x)));
    Stack stack = STACK.with("max_steps", 12);
    double[] whole = new double[LENGTH];
    Outcome unbroken = stack.solve(rootless, whole);
    Solve first = stack.prepare(rootless);
    first.run(new double[LENGTH], (step, state) -> step.number() < 4);

    double[] w = new double[LENGTH];
    Outcome resumed = stack.prepare(rootless).resume(first.snapshot(), w, (step, state) -> true);
    assertThat(w).containsExactly(whole);
    assertThat(resumed.krylovVectors()).isEqualTo(unbroken.krylovVectors());
  }
}
