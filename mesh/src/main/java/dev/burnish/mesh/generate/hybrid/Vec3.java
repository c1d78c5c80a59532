package dev.burnish.mesh.generate.hybrid;

import java.util.Locale;

/** A point or a displacement in space. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);

  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  public Vec3 plus(double factor, Vec3 other) {
    return new Vec3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 times(double factor) {
    return new Vec3(factor * x, factor * y, factor * z);
  }

  Vec3 unit() {
    return times(1 / length());
  }

  Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public Vec3 withY(double newY) {
    return new Vec3(x, newY, z);
  }

  double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  double squared() {
    return dot(this);
  }

  public double length() {
    return Math.sqrt(squared());
  }

  public double distance(Vec3 other) {
    return minus(other).length();
  }

  /** Describes the point for a message. */
  String place() {
    return String.format(Locale.ROOT, "x = %.4f, y = %.4f, z = %.4f", x, y, z);
  }
}
