package dev.burnish.mesh;

import org.apiguardian.api.API;

/** What a mesh file says that a boundary is. */
@API(status = API.Status.STABLE)
public enum BoundaryKind {
  /** A wall with no slip. */
  WALL,
  /** An inviscid wall. */
  SLIP_WALL,
  /** A plane of symmetry. */
  SYMMETRY,
  /** The far field. */
  FARFIELD,
  /** Flow enters. */
  INFLOW,
  /** Flow leaves. */
  OUTFLOW
}
