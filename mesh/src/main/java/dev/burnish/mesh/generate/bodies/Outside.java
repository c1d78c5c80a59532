package dev.burnish.mesh.generate.bodies;

import dev.burnish.mesh.generate.hybrid.Vec3;

/** The true shape of a model's walls, in its own coordinates. */
@FunctionalInterface
public interface Outside {
  /** Returns the point of a wall that stands for one close to it. */
  Vec3 foot(String wall, Vec3 point);
}
