package dev.burnish.mesh.generate.hybrid;

import dev.burnish.mesh.Mesh;

/**
 * Where a model lies in the user's coordinates. It is meshed near the origin, in chords, and with
 * any plane of symmetry to its left.
 *
 * @param origin the model's origin
 * @param unit the model's unit of length
 * @param turns the right angles about x that take the user's axes to the model's
 */
public record Frame(Vec3 origin, double unit, int turns) {
  public static final Frame SAME = new Frame(Vec3.ZERO, 1, 0);

  public Vec3 toModel(Vec3 point) {
    return turned(point.minus(origin).times(1 / unit), turns);
  }

  public Vec3 toUser(Vec3 point) {
    return origin.plus(unit, turned(point, (4 - turns) % 4));
  }

  Mesh toUser(Mesh mesh) {
    if (equals(SAME)) {
      return mesh;
    }
    double[] from = mesh.coordinates();
    double[] to = new double[from.length];
    for (int at = 0; at < to.length; at += 3) {
      Vec3 point = toUser(new Vec3(from[at], from[at + 1], from[at + 2]));
      to[at] = point.x();
      to[at + 1] = point.y();
      to[at + 2] = point.z();
    }
    return new Mesh(3, to, mesh.cells(), mesh.boundaries());
  }

  /** Describes a point of the model for a message. */
  public String place(Vec3 point) {
    return toUser(point).place(unit);
  }

  private static Vec3 turned(Vec3 point, int turns) {
    return turns == 0 ? point : turned(new Vec3(point.x(), -point.z(), point.y()), turns - 1);
  }
}
