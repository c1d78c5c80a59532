package dev.burnish.mesh.generate.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The narrowest cone that holds the normals of the triangles round a vertex. Layers can leave the
 * vertex only if its cosine is positive.
 *
 * @param axis the direction that leans least from them all
 * @param cosine of the angle between that and the furthest normal
 */
public record Cone(Vec3 axis, double cosine) {
  /** Returns the cone round a given axis. */
  public static Cone round(Vec3 axis, List<Vec3> normals) {
    double least = 1;
    for (Vec3 normal : normals) {
      least = Math.min(least, normal.dot(axis));
    }
    return new Cone(axis, Double.isNaN(least) ? -1 : least);
  }

  /**
   * Returns this, or a narrower one. The best axis leans equally from two or three normals.
   *
   * @param allowed keeps an axis in the plane of symmetry, if the vertex is there
   */
  public Cone narrowed(List<Vec3> normals, UnaryOperator<Vec3> allowed) {
    List<Vec3> axes = new ArrayList<>(normals);
    for (int i = 0; i < normals.size(); i++) {
      Vec3 first = normals.get(i);
      for (int j = 0; j < i; j++) {
        Vec3 across = normals.get(j).minus(first);
        axes.add(first.plus(normals.get(j)));
        for (int k = 0; k <= j; k++) {
          // In the plane of symmetry, the third may be a mirror image.
          Vec3 axis = across.cross(k == j ? new Vec3(0, 1, 0) : normals.get(k).minus(first));
          axes.add(axis.times(axis.dot(first)));
        }
      }
    }
    Cone best = this;
    for (Vec3 axis : axes) {
      Cone cone = round(allowed.apply(axis).unit(), normals);
      best = cone.cosine > best.cosine ? cone : best;
    }
    return best;
  }
}
