package dev.burnish.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.core.step.PseudoTime;
import dev.burnish.core.step.SafeSmoother;
import dev.burnish.core.step.SmootherRecord;
import dev.burnish.core.step.SmoothingSource;
import dev.burnish.core.step.Workspace;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualWrapper;
import dev.burnish.spi.Smoother;
import dev.burnish.spi.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** When the smoother runs, and how long the pseudo-time steps are. */
class ContinuationOptionsTest {
  private static final Toys.Equation CUBE = new Toys.Equation(x -> x * x * x - 5, x -> 3 * x * x);
  private int calls;
  private final Smoother relaxation =
      state -> {
        calls++;
        state[0] -= 0.01 * (Math.pow(state[0], 3) - 5);
      };

  private List<Step> solve(Map<String, ?> table) {
    List<Step> steps = new ArrayList<>();
    Plugins plugins =
        Plugins.of(
            List.of(
                new Toys.Smoothing("adaptive", relaxation),
                new Toys.Division(),
                new Toys.Growing()));
    calls = 0;
    assertThat(
            Stack.resolve(plugins, table)
                .solve(CUBE, new double[] {3}, (step, w) -> steps.add(step))
                .converged())
        .isTrue();
    return steps;
  }

  @Test
  void smoothingStopsWhenItsSourceIsNegligible() {
    int steps = solve(Map.of("smoothing", "source", "smoothing_cutoff", 0)).size() - 1;
    assertThat(calls).isEqualTo(steps);
    // The source is 0.01/CFL of the residual, and the CFL number goes 1, 4, 16, 64.
    assertThat(solve(Map.of("smoothing", "source", "smoothing_cutoff", 5e-4)))
        .hasSizeGreaterThan(5);
    assertThat(calls).isEqualTo(3);
  }

  @Test
  void smoothingStartsAgainWhenTheCflFalls() {
    Workspace workspace = Workspace.of(CUBE.layout());
    SafeSmoother safe = new SafeSmoother(CUBE, relaxation, new SmootherRecord(), workspace);
    SmoothingSource source = new SmoothingSource(CUBE, safe, 1e-3, workspace);
    double[] w = {3};
    double[] r = {22};
    source.prepare(w, r, new Toys.Steered(1));
    source.weigh(new double[] {1}, r, 1);
    source.expire();
    source.prepare(w, r, new Toys.Steered(50));
    assertThat(source.source()).containsExactly(0);
    source.weigh(new double[] {1.0 / 50}, r, 50);
    source.prepare(w, r, new Toys.Steered(5));
    assertThat(source.source()[0]).isCloseTo(-0.22, within(1e-15));
    source.prepare(w, r, new Toys.Steered(0.5));
    assertThat(calls).as("a rejected step keeps the update").isEqualTo(2);
  }

  @Test
  void switchingRunsTheSmootherAloneAndThenNewtonWithoutIt() {
    List<Step> steps = solve(Map.of("switch_after", 4, "smoothing_cutoff", 0));
    assertThat(calls).isEqualTo(4);
    assertThat(steps.subList(1, 7).stream().map(Step::krylovVectors))
        .containsExactly(0, 0, 0, 0, 1, 1);
  }

  @Test
  void aGlobalStepIsTheShortestLocalOne() {
    Layout layout = Layout.local(Processor.start(1, Kernels.SCALAR), 1, 3);
    double[] masses = {2, 5, 0};
    Residual residual =
        new ResidualWrapper(new Toys.Equation(layout, x -> x, x -> 1)) {
          @Override
          public void pseudoTimeDiagonal(double[] state, double[] diagonal) {
            Arrays.setAll(diagonal, i -> 6 + i);
          }

          @Override
          public void applyMass(double[] x, double[] y) {
            Arrays.setAll(y, i -> masses[i] * x[i]);
          }
        };
    double[] diagonal = new double[3];
    PseudoTime.global(residual).diagonal(new double[3], diagonal);
    assertThat(diagonal).containsExactly(6, 15, 8);
  }
}
