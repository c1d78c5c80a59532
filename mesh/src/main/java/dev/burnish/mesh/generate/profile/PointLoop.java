package dev.burnish.mesh.generate.profile;

import com.google.common.primitives.Doubles;
import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.profile.CoordinateFile.Entry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Puts a coordinate file's points, whatever their layout, in order round the airfoil. */
final class PointLoop {
  /** Those of a double wedge. */
  private static final int FEWEST_POINTS = 4;

  /** Points nearer than this, in chords, are one point. */
  private static final double REPEATED = 1e-6;

  /** A file's first and last points often differ by their rounding. */
  private static final double REPEATED_AT_ENDS = 1e-4;

  private PointLoop() {}

  /** Returns distinct points, counterclockwise; the last is followed by the first. */
  static List<Entry> of(CoordinateFile file) {
    List<Entry> entries = withoutCounts(file);
    double chord = extent(entries);
    List<Entry> loop = new ArrayList<>();
    for (Entry entry : joined(entries, chord)) {
      if (loop.isEmpty() || distance(entry, last(loop)) > REPEATED * chord) {
        loop.add(entry);
      }
    }
    if (loop.size() < FEWEST_POINTS) {
      throw file.refusal(
          last(entries),
          "an airfoil needs at least " + FEWEST_POINTS + " distinct points, not " + loop.size());
    }
    if (distance(loop.get(0), last(loop)) < REPEATED_AT_ENDS * chord) {
      Entry end = loop.remove(loop.size() - 1);
      loop.set(0, new Entry(loop.get(0).point().towards(end.point(), 0.5), loop.get(0).line()));
    } else {
      requireNearlyClosed(file, loop, chord);
    }
    if (area(loop) < 0) {
      Collections.reverse(loop);
    }
    return loop;
  }

  /** Returns the area inside the points, positive if they run counterclockwise. */
  static double area(List<Entry> loop) {
    Point origin = loop.get(0).point();
    double twice = 0;
    for (int k = 2; k < loop.size(); k++) {
      twice += loop.get(k - 1).point().minus(origin).cross(loop.get(k).point().minus(origin));
    }
    return twice / 2;
  }

  /** Lednicer's layout starts with the number of points on each surface. */
  private static List<Entry> withoutCounts(CoordinateFile file) {
    List<Entry> entries = file.entries();
    List<Entry> rest = entries.subList(1, entries.size());
    Point first = entries.get(0).point();
    boolean whole = first.x() == Math.rint(first.x()) && first.y() == Math.rint(first.y());
    if (!whole || first.x() < 3 || first.y() < 3 || rest.isEmpty()) {
      return entries;
    }
    double promised = first.x() + first.y();
    if (promised != rest.size() && distance(entries.get(0), rest.get(0)) < extent(rest) / 2) {
      return entries;
    }
    // Some files count the nose on both surfaces but list it once.
    if (promised > rest.size() + 1) {
      throw file.refusal(
          entries.get(0),
          "announces " + (long) promised + " points, but only " + rest.size() + " follow");
    }
    return rest;
  }

  /** Two surfaces listed in the same direction show as a jump back along the whole chord. */
  private static List<Entry> joined(List<Entry> entries, double chord) {
    for (int k = 2; k < entries.size() - 1; k++) {
      if (alongChord(entries.get(k), entries.get(k - 1)) > 0.9 * chord
          && alongChord(entries.get(k), entries.get(0)) < 0.1 * chord
          && alongChord(last(entries), entries.get(0)) > 0.5 * chord) {
        List<Entry> first = new ArrayList<>(entries.subList(0, k));
        List<Entry> second = new ArrayList<>(entries.subList(k, entries.size()));
        boolean fromNose = entries.get(k).point().x() < entries.get(k - 1).point().x();
        Collections.reverse(fromNose ? first : second);
        first.addAll(second);
        return first;
      }
    }
    return entries;
  }

  /** The closing point may be left out, but no more than that. */
  private static void requireNearlyClosed(CoordinateFile file, List<Entry> loop, double chord) {
    double gap = alongChord(loop.get(0), last(loop));
    double interval =
        Math.max(
            alongChord(loop.get(0), loop.get(1)),
            alongChord(last(loop), loop.get(loop.size() - 2)));
    if (gap > 0.01 * chord && gap > 1.5 * interval) {
      throw file.refusal(
          last(loop),
          "the outline ends "
              + Math.round(100 * gap / chord)
              + "% of the chord from where it began; the file may be cut short, or hold only one"
              + " surface");
    }
  }

  private static double extent(List<Entry> entries) {
    double[] x = entries.stream().mapToDouble(entry -> entry.point().x()).toArray();
    return Doubles.max(x) - Doubles.min(x);
  }

  private static double alongChord(Entry a, Entry b) {
    return Math.abs(a.point().x() - b.point().x());
  }

  private static double distance(Entry a, Entry b) {
    return a.point().distance(b.point());
  }

  private static Entry last(List<Entry> entries) {
    return entries.get(entries.size() - 1);
  }
}
