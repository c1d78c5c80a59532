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

/**
 * The walls of a periodic mesh, repeated, as the nearest may lie beyond a periodic boundary.
 *
 * @param mesh with more faces in those boundaries
 * @param images the vertices of those faces, which follow the mesh's own
 */
record WallImages(Mesh mesh, Images images) {
  static WallImages of(Mesh mesh, Set<String> walls, List<Screw> periods) {
    List<Rigid> motions = motions(mesh, periods);
    Images.Builder builder = new Images.Builder(mesh.vertices());
    List<Boundary> boundaries = new ArrayList<>();
    for (Boundary boundary : mesh.boundaries()) {
      List<Elements> groups = new ArrayList<>(boundary.faces());
      for (Rigid motion :
          motions.subList(1, walls.contains(boundary.name()) ? motions.size() : 1)) {
        for (Elements faces : boundary.faces()) {
          int[] corners =
              Arrays.stream(faces.corners()).map(v -> builder.number(v, motion)).toArray();
          groups.add(new Elements(faces.shape(), corners));
        }
      }
      boundaries.add(new Boundary(boundary.name(), groups));
    }
    Images images = builder.build();
    int dim = mesh.dimension();
    double[] points = Arrays.copyOf(mesh.coordinates(), (images.first() + images.count()) * dim);
    images.place(points, dim);
    return new WallImages(new Mesh(dim, points, mesh.cells(), boundaries), images);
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
