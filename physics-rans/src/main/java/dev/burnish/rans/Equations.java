package dev.burnish.rans;

import org.apiguardian.api.API;

/** The equations of a compressible perfect gas. */
@API(status = API.Status.STABLE)
public enum Equations {
  /** Inviscid flow. */
  EULER,
  /** The Navier-Stokes equations. */
  LAMINAR,
  /** Their Reynolds average, fully turbulent, with a {@link Turbulence} model. */
  RANS
}
