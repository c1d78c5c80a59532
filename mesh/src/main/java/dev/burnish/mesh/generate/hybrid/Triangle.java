package dev.burnish.mesh.generate.hybrid;

import java.util.function.IntUnaryOperator;

/** Three vertices, counterclockwise when seen from the flow. */
public record Triangle(int a, int b, int c) {
  public Triangle flipped() {
    return new Triangle(a, c, b);
  }

  Triangle renumbered(IntUnaryOperator number) {
    return new Triangle(number.applyAsInt(a), number.applyAsInt(b), number.applyAsInt(c));
  }

  int[] corners() {
    return new int[] {a, b, c};
  }
}
