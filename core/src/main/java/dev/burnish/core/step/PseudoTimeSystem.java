package dev.burnish.core.step;

import dev.burnish.core.memory.RestoringMemory;
import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;
import dev.burnish.spi.LinearSystem;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The matrix M/Δτ + J at one state and CFL number. */
public final class PseudoTimeSystem implements LinearSystem {
  private final Residual residual;
  private final PseudoTime pseudoTime;
  private final FactoredState factored;
  private final Layout layout;
  private final int n;
  private final double[] scales;
  private final double[] shift;
  private double[] state = new double[0];
  private double[] imbalance = new double[0];
  private double cflNow;
  private @Nullable Operator jacobian;
  private @Nullable BlockMatrix matrix;

  /** What holds the factors of the factored state. */
  private @Nullable Preconditioner holder;

  public PseudoTimeSystem(Residual residual, PseudoTime pseudoTime, FactoredState factored) {
    this.factored = factored;
    this.pseudoTime = pseudoTime;
    this.residual = residual;
    this.layout = residual.layout();
    this.n = layout.blockSize();
    this.scales = residual.equationScales();
    this.shift = layout.newVector();
  }

  void linearize(double[] w, double[] r, double cfl) {
    state = w;
    imbalance = r;
    cflNow = cfl;
    pseudoTime.diagonal(w, shift);
    layout.forEachPart(
        (part, from, to) -> {
          for (int i = from * n; i < to * n; i++) {
            shift[i] /= cfl;
          }
        });
    residual.boundTimeSteps(w, r, shift);
    jacobian = residual.linearize(w);
  }

  /** Returns the diagonal M/Δτ. */
  double[] shift() {
    return shift;
  }

  /** Returns the CFL number at which an update's pseudo-time term is as large as a residual. */
  double balancingCfl(double[] update, double[] r) {
    double[] squares = new double[1];
    layout.sum(
        (from, to, sums) -> {
          for (int i = from * n; i < to * n; i++) {
            double term = scales[i] * shift[i] * update[i];
            sums[0] += term * term;
          }
        },
        squares,
        1);
    return cflNow * Math.sqrt(squares[0]) / layout.norm(r, scales);
  }

  /** Sets b = −R + (M/Δτ) Δwₛ. */
  void rightSide(double[] r, double[] smoothing, double[] b) {
    layout.forEachPart(
        (part, from, to) -> {
          for (int i = from * n; i < to * n; i++) {
            b[i] = shift[i] * smoothing[i] - r[i];
          }
        });
  }

  @Override
  public double[] scales() {
    return scales;
  }

  @Override
  public void apply(double[] x, double[] y) {
    Objects.requireNonNull(jacobian).apply(x, y);
    layout.forEachPart(
        (part, from, to) -> {
          for (int i = from * n; i < to * n; i++) {
            y[i] += shift[i] * x[i];
          }
        });
  }

  /** Notes that the residual has changed, or that the shared matrix has been overwritten. */
  void dropFactors() {
    factored.forget();
  }

  void remember(Memory memory) {
    factored.remember(memory);
    if (memory instanceof RestoringMemory) {
      holder = null;
    }
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // An equal preconditioner would not hold the factors.
  public void precondition(Preconditioner preconditioner) {
    if (!factored.isNear(state, cflNow)) {
      LinearSystem.super.precondition(preconditioner);
      factored.set(state, cflNow);
    } else if (holder != preconditioner) {
      factorAsBefore(preconditioner);
    }
    holder = preconditioner;
  }

  /** Factors are too large to save, so a resumed solve makes the same ones again. */
  private void factorAsBefore(Preconditioner preconditioner) {
    double[] w = state;
    double[] r = imbalance;
    double cfl = cflNow;
    double[] before = layout.newVector();
    residual.evaluate(factored.state(), before);
    linearize(factored.state(), before, factored.cfl());
    LinearSystem.super.precondition(preconditioner);
    linearize(w, r, cfl);
  }

  @Override
  public BlockMatrix approximate(Approximation purpose) {
    holder = null;
    if (matrix == null) {
      matrix = residual.workMatrix();
    }
    residual.approximateJacobian(state, purpose, matrix);
    Sparsity sparsity = matrix.structure().sparsity();
    float[] values = matrix.values();
    layout.forEachPart(
        (part, from, to) -> {
          for (int v = from; v < to; v++) {
            int block = sparsity.find(v, v) * n * n;
            for (int k = 0; k < n; k++) {
              values[block + k * n + k] += (float) shift[v * n + k];
            }
          }
        });
    return matrix;
  }
}
