package dev.burnish.mesh.generate.curves;

import java.util.Locale;

/** A point or a displacement in the plane. */
public record Point(double x, double y) {
  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  public Point times(double factor) {
    return new Point(factor * x, factor * y);
  }

  public Point towards(Point other, double fraction) {
    return new Point(x + fraction * (other.x - x), y + fraction * (other.y - y));
  }

  public Point unit() {
    return times(1 / length());
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  public double distance(Point other) {
    return minus(other).length();
  }

  public double dot(Point other) {
    return x * other.x + y * other.y;
  }

  public double cross(Point other) {
    return x * other.y - y * other.x;
  }

  /** Returns this direction turned counterclockwise by a right angle. */
  public Point left() {
    return new Point(-y, x);
  }

  /** Returns the counterclockwise angle to another direction, from -π to π. */
  public double turnTo(Point other) {
    return StrictMath.atan2(cross(other), dot(other));
  }

  /** Returns the place in words, for a message. */
  public String described() {
    return String.format(Locale.ROOT, "x = %.5g, y = %.5g", x, y);
  }

  /** Returns the angle between the two directions, from 0 to π. */
  public double angle(Point other) {
    return StrictMath.atan2(Math.abs(cross(other)), dot(other));
  }
}
