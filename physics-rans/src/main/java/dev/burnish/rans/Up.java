package dev.burnish.rans;

import org.apiguardian.api.API;

/** The axis of a 3D mesh that points up. In 2D it is always y. */
@API(status = API.Status.STABLE)
public enum Up {
  /** The right wing points along -z. */
  Y,
  /** The right wing points along +y. */
  Z;

  /** Returns whether y is up in a mesh of this dimension. */
  public boolean isY(int dimension) {
    return dimension == 2 || this == Y;
  }
}
