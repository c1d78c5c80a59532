package dev.burnish.flow.accuracy;

import dev.burnish.mesh.refine.ErrorSources;
import dev.burnish.mesh.refine.SheetErrors;
import dev.burnish.rans.Quantity;
import java.util.Arrays;

/** Goes from what halving the cells would change to what ever finer ones would. */
public final class Bars {
  /** Richardson's factors for the second order, and for the first, as shocks and eddies have. */
  private static final double SECOND_ORDER = 4.0 / 3;

  private static final double FIRST_ORDER = 2;

  /** Errors that cancel on this mesh are of different orders, and may not on the next. */
  private static final double UNCANCELLED = 0.2;

  /** Lift hangs on the trailing edge, where the error may fall more slowly than the cells' size. */
  private static final double UNCANCELLED_IN_LIFT = 0.4;

  private Bars() {}

  public static double likeliest(ErrorSources sources) {
    return SECOND_ORDER * Arrays.stream(sources.changes()).sum();
  }

  public static double halfWidth(Quantity quantity, ErrorSources sources, SheetErrors errors) {
    return (SECOND_ORDER + FIRST_ORDER) / 2 * Math.abs(Arrays.stream(sources.changes()).sum())
        + (quantity == Quantity.CL || quantity == Quantity.CT ? UNCANCELLED_IN_LIFT : UNCANCELLED)
            * errors.total();
  }
}
