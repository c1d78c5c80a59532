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

  public Vec3 unit() {
    return times(1 / length());
  }

  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public Vec3 withY(double newY) {
    return new Vec3(x, newY, z);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public double squared() {
    return dot(this);
  }

  public double length() {
    return Math.sqrt(squared());
  }

  public double distance(Vec3 other) {
    return minus(other).length();
  }

  /** Returns x, y or z, for 0, 1 or 2. */
  public double along(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  /** Returns the angle between two directions, from 0 to π. */
  public double angle(Vec3 other) {
    return StrictMath.atan2(cross(other).length(), dot(other));
  }

  /** Returns the nearest point of a segment. */
  public Vec3 footOn(Vec3 from, Vec3 to) {
    Vec3 run = to.minus(from);
    double along = minus(from).dot(run);
    return along <= 0 ? from : from.plus(Math.min(1, along / run.squared()), run);
  }

  /** Describes the point for a message, to a ten-thousandth of a length or better. */
  public String place(double length) {
    int decimals = (int) Math.max(0, 4 - Math.floor(Math.log10(length)));
    String pattern = "x = #, y = #, z = #".replace("#", "%." + decimals + "f");
    return String.format(Locale.ROOT, pattern, x + 0.0, y + 0.0, z + 0.0);
  }
}
