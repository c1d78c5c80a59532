package dev.burnish.flow.design.shapes;

import dev.burnish.flow.Design.Variable;
import dev.burnish.flow.design.search.Sums;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * A free-form box with two layers of control points, which move up and down. In chords, a point
 * rises by camber(ξ, η) + thickness(ξ, η) height − twist(η) (ξ − ¼), and each field is a spline.
 *
 * <p>So the shape is linear in the variables, the planform stays, and each thickness is multiplied
 * by 1 + thickness(ξ, η): bounds on the variables keep the two sides apart.
 */
final class Box {
  private static final int AIRFOIL_POINTS = 16;
  private static final int WING_POINTS = 9;
  private static final int WING_STATIONS = 5;

  /** With more, a search crimps the tip, to gain from the errors of the mesh there. */
  private static final int TWIST_STATIONS = 5;

  /**
   * Over less than this share of the chord or span, a bump's curvature costs more than its slope.
   */
  private static final double SMOOTH_CHORD = 0.04;

  private static final double SMOOTH_SPAN = 0.15;
  private static final int CHORD_SAMPLES = 48;

  /** Gives stiffness to a variable that moves no wall, as thickness does to a sheet. */
  private static final double LEAST_STIFFNESS = 1e-6;

  /** One variable, by the numbers of its splines. */
  record Control(Variable kind, int chordwise, int spanwise) {}

  final List<Control> controls = new ArrayList<>();
  private final Splines chordwise;
  private final Splines spanwise = new Splines(WING_STATIONS, t -> t);

  /** The load of a wing changes fastest at its tip. */
  private final Splines twist = new Splines(TWIST_STATIONS, t -> t * (1.7 - 0.7 * t));

  private final boolean wing;

  private Box(boolean wing) {
    this.wing = wing;
    chordwise =
        new Splines(
            wing ? WING_POINTS : AIRFOIL_POINTS,
            t -> 0.4 * t + 0.3 * (1 - StrictMath.cos(Math.PI * t)));
  }

  static Box ofSection(Set<Variable> kinds) {
    Box box = new Box(false);
    box.addStation(kinds, 0);
    return box;
  }

  /** The root has no twist, as the angle of attack does that. An end that is held does not move. */
  static Box ofWing(Set<Variable> kinds, boolean rootHeld, boolean tipHeld) {
    Box box = new Box(true);
    for (int k = rootHeld ? 1 : 0; k < WING_STATIONS - (tipHeld ? 1 : 0); k++) {
      box.addStation(kinds, k);
    }
    for (int k = 1; kinds.contains(Variable.TWIST) && k < TWIST_STATIONS - (tipHeld ? 1 : 0); k++) {
      box.controls.add(new Control(Variable.TWIST, 0, k));
    }
    return box;
  }

  /** Camber leaves the nose and the tail where they are. */
  private void addStation(Set<Variable> kinds, int station) {
    for (int i = 0; i < chordwise.count(); i++) {
      if (kinds.contains(Variable.CAMBER) && i > 0 && i < chordwise.count() - 1) {
        controls.add(new Control(Variable.CAMBER, i, station));
      }
      if (kinds.contains(Variable.THICKNESS)) {
        controls.add(new Control(Variable.THICKNESS, i, station));
      }
    }
  }

  /** Returns the chords by which a unit of each variable lifts a point. */
  double[] weights(double along, double above, double out) {
    double[] byChord = chordwise.at(along);
    double[] bySpan = spanwise.at(out);
    double[] byTwist = twist.at(out);
    double[] weights = new double[controls.size()];
    for (int j = 0; j < weights.length; j++) {
      Control control = controls.get(j);
      weights[j] =
          switch (control.kind) {
            case CAMBER -> byChord[control.chordwise] * bySpan[control.spanwise];
            case THICKNESS -> byChord[control.chordwise] * bySpan[control.spanwise] * above;
            case TWIST -> byTwist[control.spanwise] * (0.25 - along);
          };
    }
    return weights;
  }

  /**
   * Returns the mean square of the slopes and curvatures that the variables add to both sides, as a
   * matrix. A flow's pressures follow these, and so its drag has a Hessian of this kind.
   *
   * @param sections the points of evenly spaced sections, from root to tip
   */
  double[][] stiffness(List<List<Place>> sections) {
    int n = controls.size();
    double[][] matrix = new double[n][n];
    double weight = 1.0 / (2 * CHORD_SAMPLES * sections.size());
    for (int side : new int[] {-1, 1}) {
      double[][] inboard = {};
      for (List<Place> section : sections) {
        double[][] rises = sideOf(section, side);
        double[][] slopes = differences(rises);
        for (double[] slope : slopes) {
          Sums.addSquare(matrix, weight, slope);
        }
        for (double[] bend : differences(slopes)) {
          Sums.addSquare(matrix, weight * SMOOTH_CHORD * SMOOTH_CHORD, bend);
        }
        for (int i = 0; wing && i < inboard.length; i++) {
          double[] change = Sums.plus(slopes[i], -1, inboard[i]);
          Sums.addSquare(matrix, weight, Sums.times(SMOOTH_SPAN * sections.size(), change));
        }
        inboard = slopes;
      }
    }
    for (int j = 0; j < n; j++) {
      matrix[j][j] += LEAST_STIFFNESS;
    }
    return matrix;
  }

  private double[][] sideOf(List<Place> section, int side) {
    double[][] rises = new double[CHORD_SAMPLES + 1][];
    for (int i = 0; i <= CHORD_SAMPLES; i++) {
      double along = i / (double) CHORD_SAMPLES;
      rises[i] = weights(along, outermost(section, along, side), section.get(0).out());
    }
    return rises;
  }

  private static double[][] differences(double[][] rows) {
    double[][] differences = new double[rows.length - 1][];
    Arrays.setAll(differences, i -> Sums.times(CHORD_SAMPLES, Sums.plus(rows[i + 1], -1, rows[i])));
    return differences;
  }

  /** Returns the height of a section's top (side 1) or bottom (-1); 0 where it has none. */
  static double outermost(List<Place> section, double along, int side) {
    double farthest = Double.NEGATIVE_INFINITY;
    for (int i = 1; i < section.size(); i++) {
      Place a = section.get(i - 1);
      Place b = section.get(i);
      if ((a.along() > along) != (b.along() > along)) {
        double share = (along - a.along()) / (b.along() - a.along());
        farthest = Math.max(farthest, side * (a.above() + share * (b.above() - a.above())));
      }
    }
    return Double.isFinite(farthest) ? side * farthest : 0;
  }
}
