package dev.burnish.mesh.generate;

/** A point or a displacement in the plane. */
record Point(double x, double y) {
  Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  Point times(double factor) {
    return new Point(factor * x, factor * y);
  }

  Point towards(Point other, double fraction) {
    return new Point(x + fraction * (other.x - x), y + fraction * (other.y - y));
  }

  Point unit() {
    return times(1 / length());
  }

  double length() {
    return Math.sqrt(x * x + y * y);
  }

  double distance(Point other) {
    return minus(other).length();
  }

  double dot(Point other) {
    return x * other.x + y * other.y;
  }

  double cross(Point other) {
    return x * other.y - y * other.x;
  }

  /** Returns the angle between the two directions, from 0 to π. */
  double angle(Point other) {
    return StrictMath.atan2(Math.abs(cross(other)), dot(other));
  }
}
