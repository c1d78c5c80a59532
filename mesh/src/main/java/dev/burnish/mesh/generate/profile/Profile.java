package dev.burnish.mesh.generate.profile;

import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.curves.Side;

/** The two sides of an airfoil of unit chord, each from the nose to the tail. */
public record Profile(String name, Side upper, Side lower) {
  private static final int NOSE_SAMPLES = 1000;

  /** Returns the thickness of the trailing edge. */
  public double base() {
    return upper.at(1).distance(lower.at(1));
  }

  public boolean hasSharpNose() {
    return Outline.turn(upper.at(1e-7), upper.at(0), lower.at(1e-7)) > 0.1;
  }

  /** Returns the degrees, nose up, of the line from the trailing edge to the farthest point. */
  public double tilt() {
    Point tail = upper.at(1).towards(lower.at(1), 0.5);
    Point chord = new Point(0, 0);
    for (int k = -NOSE_SAMPLES; k <= NOSE_SAMPLES; k++) {
      Point reach = (k < 0 ? lower : upper).at(0.3 * Math.abs(k) / NOSE_SAMPLES).minus(tail);
      chord = reach.length() > chord.length() ? reach : chord;
    }
    return Math.toDegrees(StrictMath.atan2(chord.y(), -chord.x()));
  }
}
