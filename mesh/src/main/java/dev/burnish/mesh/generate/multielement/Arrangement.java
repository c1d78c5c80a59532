package dev.burnish.mesh.generate.multielement;

import dev.burnish.mesh.generate.curves.Contour;
import dev.burnish.mesh.generate.curves.Crossings;
import dev.burnish.mesh.generate.curves.Crossings.Crossing;
import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.spi.BadInputException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Elements that are clear of each other. The mesher sees them in chords, from the foremost nose;
 * the chord runs from there to the farthest trailing edge.
 */
public final class Arrangement {
  private static final String ADVICE =
      "; each element stays where its file has it, so give all in the same axes and unit";

  /** In chords. Elements in different units, or far apart, are no airfoil. */
  private static final double SMALLEST_ELEMENT = 0.004;

  private final List<String> names;
  private final Point nose;
  private final Point tail;
  private final List<Contour> contours;

  /**
   * Takes the elements in their files' axes.
   *
   * @throws BadInputException if they overlap
   */
  public Arrangement(List<String> names, List<Contour> placed) {
    this.names = names;
    nose =
        placed.stream().map(Contour::nose).min(Comparator.comparingDouble(Point::x)).orElseThrow();
    tail =
        Collections.max(
            placed.stream().map(Contour::tail).toList(),
            Comparator.comparingDouble(nose::distance));
    double scale = 1 / chord();
    contours = placed.stream().map(one -> one.mapped(p -> p.minus(nose).times(scale))).toList();
    List<List<Point>> polygons = contours.stream().map(Contour::polygon).toList();
    refuseCrossings(polygons, ADVICE);
    for (int k = 0; k < contours.size(); k++) {
      if (contours.get(k).chord() < SMALLEST_ELEMENT) {
        throw new BadInputException(
            names.get(k) + " has less than 0.4% of the whole airfoil's chord" + ADVICE);
      }
      for (int other = 0; other < contours.size(); other++) {
        Point point = contours.get(k).nose();
        if (other != k && Crossings.encloses(polygons.get(other), point)) {
          throw new BadInputException(
              (names.get(k) + " lies inside " + names.get(other))
                  + (" at " + placed(point).described() + ADVICE));
        }
      }
    }
  }

  /** Returns the chord, in the files' unit. */
  public double chord() {
    return nose.distance(tail);
  }

  /** Returns a point of the chord, in the files' axes. */
  public Point alongChord(double share) {
    return nose.towards(tail, share);
  }

  List<String> names() {
    return names;
  }

  List<Contour> contours() {
    return contours;
  }

  /** Returns the middle of the chord, as the mesher sees it. */
  Point middle() {
    return tail.minus(nose).unit().times(0.5);
  }

  /** Takes a point back to the files' axes. */
  Point placed(Point point) {
    return nose.plus(point.times(chord()));
  }

  /** Takes a polygon for each element, and what to say if two of them cross. */
  void refuseCrossings(List<List<Point>> polygons, String advice) {
    List<Crossing> crossings = Crossings.among(polygons);
    if (!crossings.isEmpty()) {
      Crossing first = crossings.get(0);
      int one = Math.min(first.one().loop(), first.other().loop());
      int other = Math.max(first.one().loop(), first.other().loop());
      String place = placed(first.place()).described();
      throw new BadInputException(
          one == other
              ? ("the curve through the points of " + names.get(one) + " crosses itself at ")
                  + (place + "; give more points there")
              : names.get(one) + " and " + names.get(other) + " overlap at " + place + advice);
    }
  }
}
