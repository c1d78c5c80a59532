package dev.burnish.rans.geometry;

/**
 * A rigid motion: a turn about the origin, and then a shift.
 *
 * @param x where the turn takes the x axis; likewise y and z
 */
public record Rigid(Vec x, Vec y, Vec z, Vec shift) {
  /** No motion. */
  public static final Rigid IDENTITY = shifting(Vec.ZERO);

  /** The numbers that {@link #write} takes. */
  public static final int SIZE = 12;

  /** Returns a translation. */
  public static Rigid shifting(Vec shift) {
    return new Rigid(Vec.axis(0), Vec.axis(1), Vec.axis(2), shift);
  }

  /** Returns a turn by some radians about a unit axis through the origin. */
  public static Rigid turning(Vec axis, double angle) {
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    return new Rigid(
        Vec.axis(0).turned(axis, cos, sin),
        Vec.axis(1).turned(axis, cos, sin),
        Vec.axis(2).turned(axis, cos, sin),
        Vec.ZERO);
  }

  /** Reads what {@link #write} wrote. */
  public static Rigid of(double[] values, int at) {
    return new Rigid(
        Vec.of(values, at, 3),
        Vec.of(values, at + 3, 3),
        Vec.of(values, at + 6, 3),
        Vec.of(values, at + 9, 3));
  }

  /** Writes {@link #SIZE} numbers. */
  public void write(double[] values, int at) {
    x.write(values, at, 3);
    y.write(values, at + 3, 3);
    z.write(values, at + 6, 3);
    shift.write(values, at + 9, 3);
  }

  /** Returns a turned vector. */
  public Vec turn(Vec vector) {
    return x.times(vector.x()).plus(y.times(vector.y())).plus(z.times(vector.z()));
  }

  /** Undoes {@link #turn}. */
  public Vec turnBack(Vec vector) {
    return new Vec(x.dot(vector), y.dot(vector), z.dot(vector));
  }

  /** Returns a moved point. */
  public Vec place(Vec point) {
    return turn(point).plus(shift);
  }

  /** Returns the motion with this turn that takes one point to another. */
  public Rigid taking(Vec from, Vec to) {
    return new Rigid(x, y, z, to.minus(turn(from)));
  }

  /** Returns another motion followed by this. */
  public Rigid after(Rigid first) {
    return new Rigid(turn(first.x), turn(first.y), turn(first.z), place(first.shift));
  }

  /** Returns the motion that undoes this. */
  public Rigid inverse() {
    return new Rigid(
        turnBack(Vec.axis(0)),
        turnBack(Vec.axis(1)),
        turnBack(Vec.axis(2)),
        turnBack(shift).times(-1));
  }
}
