package dev.burnish.core.standin;

import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.NotOfferedException;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualWrapper;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Asks a residual that has a structure for each thing once, and from then on stands in for what it
 * lacks.
 */
final class StandIns extends ResidualWrapper {
  private final Residual given;

  /** Known only for a residual whose structure is a stand-in too. */
  private final @Nullable Increments increments;

  private @Nullable DifferenceProduct product;
  private @Nullable ColouredJacobian jacobian;
  private @Nullable Diagonals diagonals;

  /** Differences give the residual other states, which ends the validity of its own product. */
  private boolean disturbed;

  /** Is told if differences are to be taken on a pattern that lacks couplings. */
  private @Nullable Consumer<String> warnings;

  /** For a residual with a structure of its own, whose pattern nothing has checked. */
  StandIns(Residual given, Consumer<String> warnings) {
    this(given, (Increments) null);
    this.warnings = warnings;
  }

  StandIns(Residual given, @Nullable Increments increments) {
    super(given);
    this.given = given;
    this.increments = increments;
  }

  @Override
  public Operator linearize(double[] state) {
    if (product == null) {
      try {
        return ownProduct(() -> given.linearize(state));
      } catch (NotOfferedException absent) {
        product = new DifferenceProduct(given, increments());
      }
    }
    return product.at(state);
  }

  @Override
  public Operator linearizeTransposed(double[] state) {
    try {
      return ownProduct(() -> given.linearizeTransposed(state));
    } catch (NotOfferedException absent) {
      return new StoredTranspose(given, structure().sparsity(), increments(), state);
    }
  }

  @Override
  public void approximateJacobian(double[] state, Approximation purpose, BlockMatrix matrix) {
    if (jacobian == null) {
      try {
        given.approximateJacobian(state, purpose, matrix);
        return;
      } catch (NotOfferedException absent) {
        ColouredJacobian.requireOneRank(layout(), "approximate Jacobian");
        jacobian = new ColouredJacobian(given, structure().sparsity(), increments());
        if (warnings != null) {
          new PatternCheck(given, structure().sparsity(), state, increments())
              .warning()
              .ifPresent(warnings);
        }
      }
    }
    disturbed = true;
    float[] blocks = jacobian.at(state);
    System.arraycopy(blocks, 0, matrix.values(), 0, blocks.length);
    if (purpose != Approximation.CLOSE) {
      Diagonals.makeDominant(matrix);
    }
  }

  @Override
  public Optional<Residual> within(int[] vertices) {
    return given.within(vertices);
  }

  @Override
  public void pseudoTimeDiagonal(double[] state, double[] diagonal) {
    if (diagonals == null) {
      try {
        given.pseudoTimeDiagonal(state, diagonal);
        return;
      } catch (NotOfferedException absent) {
        diagonals = new Diagonals(this);
      }
    }
    diagonals.pseudoTime(state, diagonal);
  }

  @Override
  public long limit(double[] state, double[] update, Update kind) {
    long shortened =
        increments == null || kind == Update.NEWTON_STEP ? 0 : increments.limit(state, update);
    return Math.max(shortened, given.limit(state, update, kind));
  }

  @Override
  public Residual coarsen(Agglomeration agglomeration) {
    try {
      return new StandIns(given.coarsen(agglomeration), increments);
    } catch (NotOfferedException absent) {
      return new StandIns(new Galerkin(given, agglomeration), increments);
    }
  }

  private Operator ownProduct(Supplier<Operator> linearized) {
    Operator[] exact = {linearized.get()};
    disturbed = false;
    return (x, y) -> {
      if (disturbed) {
        exact[0] = linearized.get();
        disturbed = false;
      }
      exact[0].apply(x, y);
    };
  }

  private Increments increments() {
    return Objects.requireNonNullElseGet(increments, Increments::new);
  }
}
