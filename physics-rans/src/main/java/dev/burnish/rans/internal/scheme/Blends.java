package dev.burnish.rans.internal.scheme;

import dev.burnish.rans.Equations;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.spi.Approximation;

/** How each stored Jacobian departs from the scheme. */
final class Blends {
  private record Damping(double upwind, double acousticFloor, double convectiveFloor) {}

  /** As {@code jacobian.phys} describes it. */
  private record Blend(Damping offLine, Damping onLine, double coupling, double production) {}

  /** With less upwinding, small cases gain a tenth, but ILU fails on large, stretched grids. */
  private static final Blend CLOSE = new Blend(upwind(0.25), upwind(0.125), 1, 1);

  /** Lines cross shocks here, and neither viscosity nor a time term steadies ILU along them. */
  private static final Blend CLOSE_INVISCID =
      new Blend(new Damping(0.33, 0.15, 0.05), new Damping(0.33, 0.15, 0.05), 1, 1);

  /** Behind a very strong shock, ILU of the other two amplifies some errors 100,000 times. */
  private static final Blend CLOSE_HYPERSONIC =
      new Blend(new Damping(0.4, 0.3, 0.3), new Damping(0.3, 0.3, 0.3), 1, 1);

  private static final double HYPERSONIC_MACH = 4;

  private static final Blend DOMINANT = new Blend(upwind(0.5), upwind(0.5), 0, 0);
  private static final Blend DOMINANT_OFF_LINES = new Blend(upwind(0.5), upwind(0.25), 0, 0);
  private static final Blend DAMPED =
      new Blend(new Damping(0.5, 0.5, 0.5), new Damping(0.5, 0.5, 0.5), 1, 0);

  /** On a line, about what the kink gives a sawtooth. With less of any, RK diverges. */
  private static final Blend DAMPED_OFF_LINES =
      new Blend(new Damping(0.45, 0.3, 0.35), upwind(0.08), 1, 0);

  /** An agglomerated grid is fully upwind itself. */
  private static final Blend COARSE_DAMPED_OFF_LINES =
      new Blend(new Damping(0.5, 0.3, 0.3), upwind(0.5), 0, 0);

  private Blends() {}

  /** Takes the number of agglomerations between the mesh and the grid. */
  static FlowKernels.Blend of(Approximation purpose, int level, Physics physics) {
    Blend blend =
        switch (purpose) {
          case CLOSE -> level == 0 ? close(physics) : DOMINANT;
          case DOMINANT -> DOMINANT;
          case DOMINANT_OFF_LINES -> level == 0 ? DOMINANT_OFF_LINES : DOMINANT;
          case DAMPED -> DAMPED;
          case DAMPED_OFF_LINES -> level == 0 ? DAMPED_OFF_LINES : COARSE_DAMPED_OFF_LINES;
        };
    FlowKernels.Blend record = new FlowKernels.Blend(physics.kernels, 1);
    record.offLineUpwind.set(blend.offLine.upwind);
    record.offLineAcousticFloor.set(blend.offLine.acousticFloor);
    record.offLineConvectiveFloor.set(blend.offLine.convectiveFloor);
    record.onLineUpwind.set(blend.onLine.upwind);
    record.onLineAcousticFloor.set(blend.onLine.acousticFloor);
    record.onLineConvectiveFloor.set(blend.onLine.convectiveFloor);
    record.coupling.set(blend.coupling);
    record.production.set(blend.production);
    return record;
  }

  private static Blend close(Physics physics) {
    if (physics.ownMach > HYPERSONIC_MACH) {
      return CLOSE_HYPERSONIC;
    }
    return physics.steady && physics.equations == Equations.EULER ? CLOSE_INVISCID : CLOSE;
  }

  /** Has the scheme's usual floors. */
  private static Damping upwind(double weight) {
    return new Damping(weight, 0.2, 0.1);
  }
}
