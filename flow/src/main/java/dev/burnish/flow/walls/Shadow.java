package dev.burnish.flow.walls;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What walls in 3D cover when they are seen along an axis. Parts that overlap count once.
 *
 * @param area the area covered
 * @param meanChord the chords' mean, weighted by area: the mean aerodynamic chord
 * @param quarterChord where its quarter point lies along the chord's axis
 * @param wingAlone whether a fuselage and a tail were left out
 */
public record Shadow(double area, double meanChord, double quarterChord, boolean wingAlone) {
  private static final int STRIPS = 500;

  /** A fuselage is longer than this many median chords. The root of a delta wing has two. */
  private static final double FUSELAGE = 2.5;

  /** The strips beside a fuselage still graze it. */
  private static final int GRAZING = 5;

  private record Stretch(double from, double to) {
    double length() {
      return to - from;
    }
  }

  /** Cuts the walls into strips across the span. The axes are 0, 1 or 2, for x, y or z. */
  public static Shadow of(Facets walls, int chordAxis, int spanAxis) {
    return summed(strips(walls, chordAxis, spanAxis), walls.extent(spanAxis), false);
  }

  /** Of an aircraft, takes only the wing, and carries its root through the fuselage. */
  static Shadow ofWing(Facets walls, int spanAxis) {
    List<List<Stretch>> strips = strips(walls, 0, spanAxis);
    List<Stretch> wing = new ArrayList<>();
    for (List<Stretch> strip : strips) {
      wing.add(
          strip.stream()
              .max(Comparator.comparingDouble(Stretch::length))
              .orElse(new Stretch(0, 0)));
    }
    double median = wing.stream().map(Stretch::length).sorted().toList().get(STRIPS / 2);
    int[] fuselage =
        IntStream.range(0, STRIPS).filter(i -> wing.get(i).length() > FUSELAGE * median).toArray();
    if (median == 0
        || fuselage.length == 0
        || fuselage[fuselage.length - 1] - fuselage[0] > STRIPS / 2) {
      return summed(strips, walls.extent(spanAxis), false);
    }
    int first = fuselage[0] - GRAZING;
    int last = fuselage[fuselage.length - 1] + GRAZING;
    Stretch root = wing.get(last < STRIPS ? last : first);
    Collections.fill(wing.subList(Math.max(0, first), Math.min(STRIPS, last)), root);
    return summed(wing.stream().map(List::of).toList(), walls.extent(spanAxis), true);
  }

  private static Shadow summed(List<List<Stretch>> strips, double span, boolean wingAlone) {
    double sum = 0;
    double squares = 0;
    double moment = 0;
    for (List<Stretch> strip : strips) {
      for (Stretch piece : strip) {
        double chord = piece.length();
        sum += chord;
        squares += chord * chord;
        moment += chord * (piece.from + chord / 4);
      }
    }
    return sum > 0
        ? new Shadow(sum * span / STRIPS, squares / sum, moment / sum, wingAlone)
        : new Shadow(0, 0, 0, false);
  }

  private static List<List<Stretch>> strips(Facets walls, int chordAxis, int spanAxis) {
    List<List<Stretch>> strips = new ArrayList<>();
    while (strips.size() < STRIPS) {
      strips.add(new ArrayList<>());
    }
    double width = walls.extent(spanAxis) / STRIPS;
    if (width == 0) {
      return strips;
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
    strips.replaceAll(Shadow::merged);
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
