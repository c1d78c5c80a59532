package dev.burnish.rans.internal.periodic;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.geometry.Rigid;
import dev.burnish.rans.geometry.Screw;
import dev.burnish.rans.geometry.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Repeats the walls of a periodic mesh, as the nearest may lie beyond a periodic boundary. */
final class WallImages {
  private WallImages() {}

  /** Returns the mesh with more vertices after its own, and more faces in the named boundaries. */
  static Mesh of(Mesh mesh, Set<String> walls, List<Screw> periods) {
    int dim = mesh.dimension();
    List<Rigid> motions = motions(mesh, periods);
    DoubleStream.Builder points = DoubleStream.builder();
    Arrays.stream(mesh.coordinates()).forEach(points);
    int count = mesh.vertices();
    List<Boundary> boundaries = new ArrayList<>();
    for (Boundary boundary : mesh.boundaries()) {
      List<Elements> groups = new ArrayList<>(boundary.faces());
      for (Elements faces :
          walls.contains(boundary.name()) ? boundary.faces() : List.<Elements>of()) {
        int[] used = Arrays.stream(faces.corners()).sorted().distinct().toArray();
        for (Rigid motion : motions.subList(1, motions.size())) {
          int first = count;
          IntStream corners =
              Arrays.stream(faces.corners()).map(v -> first + Arrays.binarySearch(used, v));
          groups.add(new Elements(faces.shape(), corners.toArray()));
          for (int v : used) {
            Vec place = motion.place(Vec.of(mesh.coordinates(), v * dim, dim));
            IntStream.range(0, dim).forEach(k -> points.add(place.dot(Vec.axis(k))));
          }
          count += used.length;
        }
      }
      boundaries.add(new Boundary(boundary.name(), groups));
    }
    return new Mesh(dim, points.build().toArray(), mesh.cells(), boundaries);
  }

  /** The identity comes first. */
  private static List<Rigid> motions(Mesh mesh, List<Screw> periods) {
    Motions motions = new Motions(mesh);
    for (Screw period : periods) {
      List<Rigid> before = motions.all();
      int reach = reach(mesh, period);
      for (int k = -reach; k <= reach; k++) {
        Rigid step =
            new Screw(period.axis(), period.centre(), k * period.angle(), k * period.slide())
                .rigid();
        before.forEach(motion -> motions.number(step.after(motion)));
      }
    }
    return motions.all();
  }

  /**
   * The nearest image of a point is within half a period, and a slanted mesh spans several. Returns
   * how many periods away that image may be.
   */
  private static int reach(Mesh mesh, Screw period) {
    int dim = mesh.dimension();
    List<Vec> points =
        mesh.boundaries().stream()
            .flatMap(boundary -> boundary.faces().stream())
            .flatMapToInt(faces -> Arrays.stream(faces.corners()))
            .distinct()
            .mapToObj(v -> Vec.of(mesh.coordinates(), v * dim, dim).minus(period.centre()))
            .toList();
    double spanned =
        period.turns()
            ? Math.min(Math.PI, angleSpanned(points, period.axis())) / period.angle()
            : spread(points.stream().mapToDouble(period.axis()::dot)) / period.slide();
    return (int) Math.max(1, Math.round(Math.abs(spanned)));
  }

  private static double angleSpanned(List<Vec> points, Vec axis) {
    List<Vec> arms = points.stream().map(axis::cross).toList();
    Vec middle = arms.stream().reduce(Vec.ZERO, Vec::plus);
    // A vertex on the axis has no angle.
    double least = 1e-9 * middle.length() / arms.size();
    return spread(
        arms.stream()
            .filter(arm -> arm.length() > least)
            .mapToDouble(arm -> StrictMath.atan2(middle.cross(arm).dot(axis), middle.dot(arm))));
  }

  private static double spread(DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
