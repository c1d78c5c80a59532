package dev.burnish.smoothers.rk;

import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Option;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Settings;
import dev.burnish.spi.Smoother;
import java.util.List;
import java.util.Locale;

/** Cycles of wᵏ = w⁰ − αₖ P⁻¹ R(wᵏ⁻¹). */
final class RungeKutta implements Smoother {
  /** How often P is assembled and factored. */
  enum Refresh {
    CALL,
    CYCLE,
    STAGE;

    static final Option<String> OPTION =
        Option.choice(
            "refresh",
            List.of("call", "cycle", "stage"),
            "Renew P once for all the cycles of a call, for each cycle, or for each stage.");

    static Refresh of(Settings settings) {
      return valueOf(settings.get(OPTION).toUpperCase(Locale.ROOT));
    }
  }

  private final Residual residual;
  private final Layout layout;
  private final Preconditioner preconditioner;
  private final double[] coefficients;
  private final Approximation approximation;
  private final int cycles;
  private final Refresh refresh;
  private final BlockMatrix matrix;
  private final double[] start;
  private final double[] r;
  private final double[] update;

  RungeKutta(
      Residual residual,
      Preconditioner preconditioner,
      double[] coefficients,
      int cycles,
      Refresh refresh) {
    this.residual = residual;
    this.layout = residual.layout();
    this.preconditioner = preconditioner;
    this.coefficients = coefficients;
    // A matrix near to J along the lines is safe only if they are solved, and it is kept fresh.
    boolean solvesLines = preconditioner.approximation() == Approximation.DOMINANT_OFF_LINES;
    boolean fresh = cycles == 1 || refresh != Refresh.CALL;
    this.approximation =
        solvesLines && fresh ? Approximation.DAMPED_OFF_LINES : Approximation.DAMPED;
    this.cycles = cycles;
    this.refresh = refresh;
    this.matrix = residual.workMatrix();
    this.start = layout.newVector();
    this.r = layout.newVector();
    this.update = layout.newVector();
  }

  @Override
  public void smooth(double[] w) {
    for (int cycle = 0; cycle < cycles; cycle++) {
      layout.copy(w, start);
      for (int stage = 0; stage < coefficients.length; stage++) {
        if (isStale(cycle, stage)) {
          residual.approximateJacobian(w, approximation, matrix);
          preconditioner.factor(matrix);
        }
        residual.evaluate(w, r);
        preconditioner.apply(r, update);
        scale(-coefficients[stage]);
        residual.limit(start, update, Residual.Update.SMOOTHER_STAGE);
        layout.addScaled(start, 1, update, w);
      }
    }
  }

  private boolean isStale(int cycle, int stage) {
    return switch (refresh) {
      case CALL -> cycle == 0 && stage == 0;
      case CYCLE -> stage == 0;
      case STAGE -> true;
    };
  }

  private void scale(double factor) {
    int n = layout.blockSize();
    layout.forEachPart(
        (part, from, to) -> {
          for (int i = from * n; i < to * n; i++) {
            update[i] *= factor;
          }
        });
  }
}
