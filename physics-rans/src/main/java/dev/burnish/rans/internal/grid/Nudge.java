package dev.burnish.rans.internal.grid;

import java.util.function.DoubleSupplier;

/** One number that plain Java makes records from, with its adjoint and the step to change it by. */
public final class Nudge {
  /** The share of its own scale by which a number changes. That leaves errors of about 1e-10. */
  public static final double SHARE = 0x1p-17;

  private final double[] values;
  private final double[] adjoints;
  private final int at;
  private final double home;
  private final double step;

  public Nudge(double[] values, double[] adjoints, int at, double scale) {
    this.values = values;
    this.adjoints = adjoints;
    this.at = at;
    home = values[at];
    step = SHARE * scale;
  }

  /** Puts the number so many steps from where it was. */
  public void move(double steps) {
    values[at] = steps == 0 ? home : home + steps * step;
  }

  /** Adds the slope of what rose so much between so many steps to either side. */
  public void addSlope(double rise, double steps) {
    double run = (home + steps * step) - (home - steps * step);
    adjoints[at] += run > 0 ? rise / run : 0;
  }

  /** Adds the slope of a function that reads the number. */
  void addSlope(DoubleSupplier function) {
    move(1);
    double ahead = function.getAsDouble();
    move(-1);
    double behind = function.getAsDouble();
    move(0);
    addSlope(ahead - behind, 1);
  }
}
