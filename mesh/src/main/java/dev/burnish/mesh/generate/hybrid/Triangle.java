package dev.burnish.mesh.generate.hybrid;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** Three vertices, counterclockwise when seen from the flow. */
public record Triangle(int a, int b, int c) {
  public Triangle flipped() {
    return new Triangle(a, c, b);
  }

  public Triangle renumbered(IntUnaryOperator number) {
    return new Triangle(number.applyAsInt(a), number.applyAsInt(b), number.applyAsInt(c));
  }

  public int[] corners() {
    return new int[] {a, b, c};
  }

  public boolean repeatsACorner() {
    return a == b || b == c || c == a;
  }

  public List<Vec3> places(List<Vec3> points) {
    return List.of(points.get(a), points.get(b), points.get(c));
  }

  /** Returns its normal, twice as long as it is large. */
  public Vec3 area(List<Vec3> points) {
    return points.get(b).minus(points.get(a)).cross(points.get(c).minus(points.get(a)));
  }
}
