package dev.burnish.spi;

import org.apiguardian.api.API;

/** What a stored Jacobian is for. A residual with only one approximation may ignore it. */
@API(status = API.Status.STABLE)
public enum Approximation {
  /** One application of a factorisation inside a Krylov method: as near to J as stays stable. */
  CLOSE,
  /** Repeated linear relaxation, which needs a dominant diagonal. */
  DOMINANT,
  /** The same, where each line is solved exactly: along lines it may be nearer to J. */
  DOMINANT_OFF_LINES,
  /** Nonlinear relaxation with no pseudo-time term: dominant, and safe far from the solution. */
  DAMPED,
  /** The same, where each line is solved exactly. */
  DAMPED_OFF_LINES
}
