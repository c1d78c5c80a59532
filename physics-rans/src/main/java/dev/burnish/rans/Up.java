package dev.burnish.rans;

/** The axis of a 3D mesh that points up. In 2D it is always y. */
public enum Up {
  /** The right wing points along -z. */
  Y,
  /** The right wing points along +y. */
  Z
}
