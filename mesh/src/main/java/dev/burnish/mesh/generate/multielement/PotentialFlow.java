package dev.burnish.mesh.generate.multielement;

import dev.burnish.mesh.generate.curves.Crossings;
import dev.burnish.mesh.generate.curves.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Incompressible flow round polygons, which tells where their wakes go. Each side is a sheet of
 * even vorticity, and the stream function is constant on each polygon and at a point just behind
 * its trailing edge, as in Kennedy and Marsden's method.
 */
final class PotentialFlow {
  private record Panel(Point from, Point tangent, double length) {
    /** Returns the stream function of unit, counterclockwise vorticity. */
    double stream(Point point) {
      Point near = local(point);
      Point far = near.minus(new Point(length, 0));
      double logs =
          near.x() * StrictMath.log(near.length()) - far.x() * StrictMath.log(far.length());
      return -(logs - length + near.y() * near.turnTo(far)) / (2 * Math.PI);
    }

    Point velocity(Point point) {
      Point near = local(point);
      Point far = near.minus(new Point(length, 0));
      return tangent
          .times(-near.turnTo(far))
          .plus(tangent.left().times(StrictMath.log(near.length() / far.length())))
          .times(1 / (2 * Math.PI));
    }

    Point foot(Point point) {
      return from.plus(tangent.times(Math.max(0, Math.min(length, local(point).x()))));
    }

    private Point local(Point point) {
      return new Point(tangent.dot(point.minus(from)), tangent.cross(point.minus(from)));
    }
  }

  private final List<List<Point>> polygons;
  private final List<Panel> panels = new ArrayList<>();

  /** By panel, its vorticity in a unit wind along x, and in one along y. */
  private final List<Point> vorticities = new ArrayList<>();

  /** Takes, for each polygon, a point of the streamline that leaves it. */
  PotentialFlow(List<List<Point>> polygons, List<Point> behind) {
    this.polygons = polygons;
    List<Point> places = new ArrayList<>();
    List<Integer> owners = new ArrayList<>();
    for (int k = 0; k < polygons.size(); k++) {
      Point from = polygons.get(k).get(polygons.get(k).size() - 1);
      for (Point to : polygons.get(k)) {
        panels.add(new Panel(from, to.minus(from).unit(), to.distance(from)));
        places.add(from.towards(to, 0.5));
        owners.add(k);
        from = to;
      }
      places.add(behind.get(k));
      owners.add(k);
    }
    int unknowns = places.size();
    double[][] rows = new double[unknowns][unknowns + 2];
    for (int i = 0; i < unknowns; i++) {
      for (int j = 0; j < panels.size(); j++) {
        rows[i][j] = panels.get(j).stream(places.get(i));
      }
      rows[i][panels.size() + owners.get(i)] = -1;
      rows[i][unknowns] = -places.get(i).y();
      rows[i][unknowns + 1] = places.get(i).x();
    }
    diagonalise(rows);
    for (int j = 0; j < panels.size(); j++) {
      vorticities.add(new Point(rows[j][unknowns], rows[j][unknowns + 1]).times(1 / rows[j][j]));
    }
  }

  /** Puts a point that has leaked through a wall, as in a narrow gap, this far outside it. */
  Point outside(Point point, double clearance) {
    if (polygons.stream().noneMatch(polygon -> Crossings.encloses(polygon, point))) {
      return point;
    }
    Panel nearest =
        Collections.min(panels, Comparator.comparingDouble(p -> p.foot(point).distance(point)));
    return nearest.foot(point).minus(nearest.tangent.left().times(clearance));
  }

  Point velocity(Point point, Point wind) {
    Point sum = wind;
    for (int j = 0; j < panels.size(); j++) {
      sum = sum.plus(panels.get(j).velocity(point).times(vorticities.get(j).dot(wind)));
    }
    return sum;
  }

  /** Returns the lift coefficient on a unit chord, in a unit wind. */
  double lift(Point wind) {
    double circulation = 0;
    for (int j = 0; j < panels.size(); j++) {
      circulation += panels.get(j).length * vorticities.get(j).dot(wind);
    }
    return -2 * circulation;
  }

  /** Gauss-Jordan elimination, with pivoting. */
  private static void diagonalise(double[][] rows) {
    for (int column = 0; column < rows.length; column++) {
      int best = column;
      for (int i = column; i < rows.length; i++) {
        best = Math.abs(rows[i][column]) > Math.abs(rows[best][column]) ? i : best;
      }
      double[] pivot = rows[best];
      rows[best] = rows[column];
      rows[column] = pivot;
      for (int i = 0; i < rows.length; i++) {
        double[] row = rows[i];
        double factor = i == column ? 0 : row[column] / pivot[column];
        for (int j = column; j < row.length; j++) {
          row[j] -= factor * pivot[j];
        }
      }
    }
  }
}
