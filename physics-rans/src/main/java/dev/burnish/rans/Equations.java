package dev.burnish.rans;

/** The equations of a compressible perfect gas. */
public enum Equations {
  /** Inviscid flow. */
  EULER,
  /** The Navier-Stokes equations. */
  LAMINAR,
  /** Their Reynolds average, fully turbulent, with a {@link Turbulence} model. */
  RANS
}
