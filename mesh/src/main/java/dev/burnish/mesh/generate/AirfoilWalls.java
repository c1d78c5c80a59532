package dev.burnish.mesh.generate;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.curves.Side;
import dev.burnish.mesh.geometry.BoxTree;
import dev.burnish.mesh.geometry.WallFacets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The true shape of the wall that {@link AirfoilMesher} makes. */
@API(status = API.Status.INTERNAL)
public final class AirfoilWalls {
  /** On each side. Between two of these, a wall is straight to about 1e-9 chords. */
  private static final int POINTS = 20_000;

  private final double[] outline;
  private final WallFacets facets;
  private final BoxTree tree;

  /** Samples an airfoil's outline. */
  public AirfoilWalls(Airfoil airfoil) {
    List<Point> points = new ArrayList<>(samples(airfoil.profile.lower()));
    Collections.reverse(points);
    points.remove(points.size() - 1);
    points.addAll(samples(airfoil.profile.upper()));
    if (airfoil.profile.base() > 0) {
      points.add(points.get(0));
    }
    outline = points.stream().flatMapToDouble(at -> DoubleStream.of(at.x(), at.y())).toArray();
    int[] ends = IntStream.range(0, 2 * points.size() - 2).map(at -> (at + 1) / 2).toArray();
    facets =
        new WallFacets(
            new Mesh(2, outline, List.of(), List.of()), List.of(new Elements(Shape.LINE, ends)));
    tree = new BoxTree(facets);
  }

  /** Returns the x and y of the wall's point that is nearest to one. */
  public double[] nearest(double x, double y) {
    BoxTree.Search search = tree.new Search();
    search.distance(x, y, 0);
    double[] weights = facets.foot(search.nearest(), x, y, 0);
    int at = 2 * search.nearest();
    return new double[] {
      weights[0] * outline[at] + weights[1] * outline[at + 2],
      weights[0] * outline[at + 1] + weights[1] * outline[at + 3]
    };
  }

  private static List<Point> samples(Side side) {
    return DoubleStream.concat(
            IntStream.rangeClosed(0, POINTS).mapToDouble(k -> k / (double) POINTS),
            side.corners().stream().mapToDouble(Double::doubleValue))
        .sorted()
        .distinct()
        .mapToObj(side::at)
        .toList();
  }
}
