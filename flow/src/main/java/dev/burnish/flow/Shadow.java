package dev.burnish.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What walls in 3D cover when they are seen along an axis. Parts that overlap count once.
 *
 * @param area the area covered
 * @param meanChord the chords' mean, weighted by area: the mean aerodynamic chord
 * @param quarterChord where its quarter point lies along the chord's axis
 */
record Shadow(double area, double meanChord, double quarterChord) {
  private static final int STRIPS = 500;

  private record Stretch(double from, double to) {}

  /** Cuts the walls into strips across the span. The axes are 0, 1 or 2, for x, y or z. */
  static Shadow of(Facets walls, int chordAxis, int spanAxis) {
    double sum = 0;
    double squares = 0;
    double moment = 0;
    for (List<Stretch> strip : strips(walls, chordAxis, spanAxis)) {
      for (Stretch piece : merged(strip)) {
        double chord = piece.to - piece.from;
        sum += chord;
        squares += chord * chord;
        moment += chord * (piece.from + chord / 4);
      }
    }
    return sum > 0
        ? new Shadow(sum * walls.extent(spanAxis) / STRIPS, squares / sum, moment / sum)
        : new Shadow(0, 0, walls.low(chordAxis));
  }

  private static List<List<Stretch>> strips(Facets walls, int chordAxis, int spanAxis) {
    List<List<Stretch>> strips = new ArrayList<>();
    double width = walls.extent(spanAxis) / STRIPS;
    if (width == 0) {
      return strips;
    }
    while (strips.size() < STRIPS) {
      strips.add(new ArrayList<>());
    }
    for (int[] face : walls.faces) {
      // Measured in strips, from the middle of the first.
      double[] span = new double[face.length];
      double[] along = new double[face.length];
      double least = STRIPS;
      double most = -1;
      for (int i = 0; i < face.length; i++) {
        span[i] = (walls.coordinate(face[i], spanAxis) - walls.low(spanAxis)) / width - 0.5;
        along[i] = walls.coordinate(face[i], chordAxis);
        least = Math.min(least, span[i]);
        most = Math.max(most, span[i]);
      }
      for (int strip = (int) Math.ceil(least); strip < Math.min(most, STRIPS); strip++) {
        strips.get(strip).add(cut(span, along, strip));
      }
    }
    return strips;
  }

  private static Stretch cut(double[] span, double[] along, int level) {
    double from = Double.POSITIVE_INFINITY;
    double to = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < span.length; i++) {
      int j = (i + 1) % span.length;
      // Each edge is taken upward only, so that the two faces that share it meet exactly.
      int a = span[i] < span[j] ? i : j;
      int b = i + j - a;
      if (span[a] <= level && level < span[b]) {
        double at = along[a] + (along[b] - along[a]) * (level - span[a]) / (span[b] - span[a]);
        from = Math.min(from, at);
        to = Math.max(to, at);
      }
    }
    return new Stretch(from, to);
  }

  private static List<Stretch> merged(List<Stretch> strip) {
    strip.sort(Comparator.comparingDouble(Stretch::from));
    List<Stretch> pieces = new ArrayList<>();
    for (Stretch next : strip) {
      int last = pieces.size() - 1;
      if (last >= 0 && next.from <= pieces.get(last).to) {
        Stretch piece = pieces.get(last);
        pieces.set(last, new Stretch(piece.from, Math.max(piece.to, next.to)));
      } else {
        pieces.add(next);
      }
    }
    return pieces;
  }
}
