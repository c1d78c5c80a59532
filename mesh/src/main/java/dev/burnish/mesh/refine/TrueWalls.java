package dev.burnish.mesh.refine;

/** The shape that a mesh's walls were made from. */
@FunctionalInterface
public interface TrueWalls {
  /** Returns the point of a wall that is nearest to one, each with the mesh's dimension. */
  double[] nearest(String wall, double[] point);
}
