package dev.burnish.flow.design.shapes;

import dev.burnish.flow.Design.Variable;
import dev.burnish.flow.design.search.Sums;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.spi.BadInputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Fits a box to a wing's edges, so that it follows the sweep, taper, dihedral and twist. */
final class Planform {
  private static final int STATIONS = 20;

  /** Where the middle of a section is taken, since its very ends may lie between vertices. */
  private static final double NEAR_EDGE = 0.03;

  /** Keeps the box open at a pointed tip, as a share of the first section's chord. */
  private static final double LEAST_CHORD = 0.02;

  private final Walls walls;

  /** For each station: the nose's x, the chord, and the heights of the nose and the tail. */
  private final List<double[]> edges = new ArrayList<>();

  /** The shares of the span between which the wing is free of walls that stay. */
  private double inner;

  private double outer = 1;
  private boolean rootHeld;
  private boolean tipHeld;

  private Planform(Walls walls) {
    this.walls = walls;
  }

  /** Takes the vertices that must not move, as on a fuselage. */
  static Part fit(Walls walls, BitSet held, Set<Variable> kinds) {
    Planform planform = new Planform(walls);
    held.stream().forEach(vertex -> planform.hold(walls.shareOfSpan(vertex)));
    List<List<Place>> sections = new ArrayList<>();
    for (int k = 0; k < STATIONS; k++) {
      sections.add(planform.addStation((k + 0.5) / STATIONS));
    }
    Map<Integer, Place> places = new TreeMap<>();
    walls.vertices().stream().forEach(vertex -> places.put(vertex, planform.placeOf(vertex)));
    return new Part(Box.ofWing(kinds, planform.rootHeld, planform.tipHeld), places, sections);
  }

  private void hold(double share) {
    if (share < 0.5) {
      inner = Math.max(inner, share);
      rootHeld = true;
    } else {
      outer = Math.min(outer, share);
      tipHeld = true;
    }
  }

  /** Measures the section at a share of the free span, and returns its points. */
  private List<Place> addStation(double out) {
    List<Place> points = new ArrayList<>();
    for (Curve curve : walls.sectionAt(inner + out * (outer - inner))) {
      if (!curve.isClosed()) {
        throw notAWing();
      }
      double[] x = curve.coordinate(walls.mesh(), 0);
      double[] z = curve.coordinate(walls.mesh(), walls.up());
      for (int i = 0; i < x.length; i++) {
        points.add(new Place(x[i], z[i], out, Vec.ZERO));
      }
    }
    DoubleSummaryStatistics x = points.stream().mapToDouble(Place::along).summaryStatistics();
    double chord = x.getMax() - x.getMin();
    if (!(chord > 0)) {
      throw notAWing();
    }
    double[] edge = {
      x.getMin(),
      chord,
      middle(points, x.getMin() + NEAR_EDGE * chord),
      middle(points, x.getMax() - NEAR_EDGE * chord)
    };
    edges.add(edge);
    return points.stream().map(point -> place(point.along(), point.above(), out, edge)).toList();
  }

  private static BadInputException notAWing() {
    return new BadInputException(
        "in 3D only a wing can be shaped, and these walls have no closed section at some place"
            + " along the span. Check flow.up, or name the wing's walls in design.boundaries");
  }

  private static double middle(List<Place> points, double x) {
    return (Box.outermost(points, x, 1) + Box.outermost(points, x, -1)) / 2;
  }

  private Place placeOf(int vertex) {
    double out = (walls.shareOfSpan(vertex) - inner) / (outer - inner);
    double station = Math.max(0, Math.min(1, out)) * STATIONS - 0.5;
    int k = Math.max(0, Math.min(STATIONS - 2, (int) station));
    double[] edge =
        Sums.plus(edges.get(k), station - k, Sums.plus(edges.get(k + 1), -1, edges.get(k)));
    double[] xyz = walls.mesh().coordinates();
    return place(xyz[3 * vertex], xyz[3 * vertex + walls.up()], out, edge);
  }

  private Place place(double x, double z, double out, double[] edge) {
    double chord = Math.max(edge[1], LEAST_CHORD * edges.get(0)[1]);
    double along = (x - edge[0]) / chord;
    double chordLine = edge[2] + along * (edge[3] - edge[2]);
    return new Place(along, (z - chordLine) / chord, out, Vec.axis(walls.up()).times(chord));
  }
}
