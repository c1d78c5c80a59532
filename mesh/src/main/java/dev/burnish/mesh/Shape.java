package dev.burnish.mesh;

import org.apiguardian.api.API;

/** The shape of a cell or of a boundary face. Corners are ordered as in SU2's and VTK's files. */
@API(status = API.Status.STABLE)
public enum Shape {
  /** A segment. */
  LINE(1, 2),
  /** Counterclockwise when it is a cell. */
  TRIANGLE(2, 3),
  /** Counterclockwise when it is a cell. */
  QUADRILATERAL(2, 4),
  /** By the right-hand rule, 012 faces 3. */
  TETRAHEDRON(3, 4),
  /** 0123 faces 4. */
  PYRAMID(3, 5),
  /** 012 faces away from 345, and 3 is above 0. */
  PRISM(3, 6),
  /** 0123 faces 4567, and 4 is above 0. */
  HEXAHEDRON(3, 8);

  private final int dimension;
  private final int corners;

  Shape(int dimension, int corners) {
    this.dimension = dimension;
    this.corners = corners;
  }

  /** Returns 1 for a line, 2 for a polygon and 3 for a solid. */
  public int dimension() {
    return dimension;
  }

  /** Returns the number of corners. */
  public int corners() {
    return corners;
  }
}
