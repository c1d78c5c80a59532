package dev.burnish.smoothers.rk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** How much effort the adaptive smoother spends, and where it shortens its time steps. */
class AdaptiveTest {
  private static final int POINTS = 60;
  private static final int UPDATES = 3;

  private final Advection advection = new Advection();

  /** Upwind advection of the value 1 from the left, in updates of at most 1. */
  private static final class Advection implements Residual {
    private final Layout layout = Layout.local(Processor.start(1, Kernels.SCALAR), 1, POINTS);
    private int evaluations;

    @Override
    public Layout layout() {
      return layout;
    }

    @Override
    public Structure structure() {
      return new Structure(layout, Sparsity.ofEdges(POINTS, new int[0]), new float[0], new int[0]);
    }

    @Override
    public void evaluate(double[] w, double[] r) {
      evaluations++;
      Arrays.setAll(r, i -> w[i] - (i == 0 ? 1 : w[i - 1]));
    }

    @Override
    public void approximateJacobian(double[] w, Approximation purpose, BlockMatrix matrix) {
      Arrays.fill(matrix.values(), 1);
    }

    @Override
    public void pseudoTimeDiagonal(double[] w, double[] diagonal) {
      Arrays.fill(diagonal, 1);
    }

    @Override
    public long limit(double[] w, double[] update, Update kind) {
      long shortened = Arrays.stream(update).filter(change -> Math.abs(change) > 1).count();
      Arrays.setAll(update, i -> Math.max(-1, Math.min(1, update[i])));
      return shortened;
    }
  }

  /** Carries a change one vertex further in each update. */
  private static final class Diagonal implements Preconditioner {
    private float[] values = new float[0];

    @Override
    public Approximation approximation() {
      return Approximation.DAMPED;
    }

    @Override
    public void factor(BlockMatrix matrix) {
      values = matrix.values().clone();
    }

    @Override
    public void apply(double[] x, double[] y) {
      Arrays.setAll(y, i -> x[i] / values[i]);
    }
  }

  private int roundsToSmooth(double[] w, int most) {
    AdaptiveRelaxation.Effort effort = new AdaptiveRelaxation.Effort(most, UPDATES, 0.8, 0.005);
    new AdaptiveRelaxation(advection, new Diagonal(), effort).smooth(w);
    return (advection.evaluations - 1) / UPDATES;
  }

  @Test
  void itStopsAfterOneRoundOnASettledState() {
    double[] w = new double[POINTS];
    Arrays.setAll(w, i -> 1 - 1e-4 * i);
    assertThat(roundsToSmooth(w, 40)).isEqualTo(1);
  }

  @Test
  void itGoesOnUntilAFrontHasLeft() {
    double[] w = new double[POINTS];
    assertThat(roundsToSmooth(w, 40)).isBetween(POINTS / UPDATES, 39);
    assertThat(w[POINTS - 1]).isCloseTo(1, within(0.05));
  }

  @Test
  void itKeepsToItsMostRounds() {
    assertThat(roundsToSmooth(new double[POINTS], 5)).isEqualTo(5);
  }

  @Test
  void onlyAViolentResidualGetsATimeStepAndCautionShortensIt() {
    double[] r = new double[POINTS];
    r[1] = 1e-3;
    r[2] = 1;
    r[3] = -10;
    float[] terms = pseudoTimeTerms(r, 1);

    assertThat(terms).startsWith(0, 0);
    assertThat(terms[2]).isPositive();
    assertThat(terms[3]).isCloseTo(10 * terms[2], within(1e-6f));
    assertThat(pseudoTimeTerms(r, 4)[2]).isCloseTo(4 * terms[2], within(1e-6f));
  }

  private float[] pseudoTimeTerms(double[] r, double caution) {
    BlockMatrix matrix = advection.workMatrix();
    new LocalTimeSteps(advection).addTo(matrix, new double[POINTS], r, caution, new double[POINTS]);
    return matrix.values();
  }
}
