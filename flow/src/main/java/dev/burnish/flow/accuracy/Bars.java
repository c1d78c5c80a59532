package dev.burnish.flow.accuracy;

import dev.burnish.mesh.refine.ErrorSources;
import dev.burnish.mesh.refine.SheetErrors;
import java.util.Arrays;

/** Goes from what halving the cells would change to what ever finer ones would. */
public final class Bars {
  /** Richardson's factors for the second order, and for the first, as shocks and eddies have. */
  private static final double SECOND_ORDER = 4.0 / 3;

  private static final double FIRST_ORDER = 2;

  /** Errors that cancel on this mesh are of different orders, and may not on the next. */
  private static final double UNCANCELLED = 0.2;

  private Bars() {}

  public static double likeliest(ErrorSources sources) {
    return SECOND_ORDER * Arrays.stream(sources.changes()).sum();
  }

  public static double halfWidth(ErrorSources sources, SheetErrors errors) {
    return (SECOND_ORDER + FIRST_ORDER) / 2 * Math.abs(Arrays.stream(sources.changes()).sum())
        + UNCANCELLED * errors.total();
  }
}
