package dev.burnish.rans.internal.adjoint;

import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.internal.physics.Physics;

/** A flight condition that forces are differentiated by. */
enum Condition {
  ALPHA,
  SIDESLIP,
  MACH,
  REYNOLDS;

  /** In degrees. */
  private static final double TURN = 1e-4;

  private static final double SHARE = 2e-6;

  boolean matters(Physics physics) {
    return (this != SIDESLIP || physics.dim == 3)
        && (this != REYNOLDS || physics.equations != Equations.EULER);
  }

  /** Returns a change over which the records are linear to ten digits. */
  double step(Freestream flow) {
    return switch (this) {
      case ALPHA, SIDESLIP -> TURN;
      case MACH -> SHARE * flow.mach();
      case REYNOLDS -> SHARE * flow.reynoldsPerLength();
    };
  }

  Freestream changed(Freestream flow, double change) {
    return switch (this) {
      case ALPHA -> flow.withAlpha(flow.alpha() + change);
      case SIDESLIP -> flow.withSideslip(flow.sideslip() + change);
      case MACH -> flow.withMach(flow.mach() + change);
      case REYNOLDS -> flow.withReynolds(flow.reynoldsPerLength() + change);
    };
  }
}
