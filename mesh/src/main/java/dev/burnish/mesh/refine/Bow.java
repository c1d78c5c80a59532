package dev.burnish.mesh.refine;

import dev.burnish.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * How a curve bends away from one of its chords. Each end guesses how far its middle lies off, and
 * the two guesses make a cubic. Neither may be much more than the other, so a line that is straight
 * up to a corner stays straight.
 */
record Bow(Offset byStart, Offset byEnd) {
  /** In radians. A wall that turns by more at once has a corner, whatever lies beside it. */
  static final double SHARP = Math.toRadians(55);

  private static final double MOST_RATIO = 2;

  /** An end that is a corner has no guess. */
  static Bow of(@Nullable Offset byStart, @Nullable Offset byEnd) {
    if (byStart == null || byEnd == null) {
      Offset only = byStart != null ? byStart : byEnd != null ? byEnd : Offset.ZERO;
      return new Bow(only, only);
    }
    return byStart.dot(byEnd) > 0
        ? new Bow(limited(byStart, byEnd), limited(byEnd, byStart))
        : new Bow(Offset.ZERO, Offset.ZERO);
  }

  /** Returns the guess of an edge's end, from the vertex beyond it; null at a corner. */
  static @Nullable Offset guess(Mesh mesh, int beyond, int end, int otherEnd) {
    Offset before = Offset.between(mesh, beyond, end);
    Offset along = Offset.between(mesh, end, otherEnd);
    if (before.angle(along) > SHARP) {
      return null;
    }
    double length = along.length();
    Offset turn = along.times(1 / length).plus(-1 / before.length(), before);
    return turn.times(-length * length / (4 * (length + before.length())));
  }

  Offset at(double fraction) {
    return byStart.times(1 - fraction).plus(fraction, byEnd).times(4 * fraction * (1 - fraction));
  }

  private static Offset limited(Offset guess, Offset other) {
    return guess.times(Math.min(1, MOST_RATIO * other.length() / guess.length()));
  }
}
