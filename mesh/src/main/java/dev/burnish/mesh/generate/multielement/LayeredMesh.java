package dev.burnish.mesh.generate.multielement;

import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.AirfoilMesher;
import dev.burnish.mesh.generate.cgrid.Quadrilaterals;
import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.multielement.Cones.Source;
import dev.burnish.mesh.generate.multielement.WallLayers.Node;
import dev.burnish.mesh.generate.triangles.FrontalFill;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins layers of quadrilaterals on the elements to triangles that reach the far field. */
public final class LayeredMesh {
  public static final String FARFIELD = "farfield";

  /** How fast triangles grow from the layers' tops, where those are finer than the sizes ask. */
  private static final double GROWTH_FROM_LAYERS = 0.25;

  private static final int FEWEST_FAR_POINTS = 16;

  private final List<Point> points = new ArrayList<>();
  private final ImmutableIntArray.Builder quadrilaterals = ImmutableIntArray.builder();
  private final ImmutableIntArray.Builder triangles = ImmutableIntArray.builder();
  private final List<Boundary> boundaries = new ArrayList<>();

  /** The loops that the triangles fill, and their vertices in turn. */
  private final List<List<Point>> loops = new ArrayList<>();

  private final List<Integer> loopVertices = new ArrayList<>();

  private LayeredMesh() {}

  /** Returns the mesh in the files' axes. The Reynolds number is on the arrangement's chord. */
  public static Mesh of(Arrangement elements, AirfoilMesher.Settings settings) {
    double fineness = settings.fineness();
    Sizes plain = new Sizes(elements.contours(), settings.reynolds());
    Sizes sizes =
        settings.reynolds() > 0 ? plain.withWakes(Wakes.of(elements.contours(), plain)) : plain;
    List<List<Point>> walls =
        elements.contours().stream().map(one -> WallPoints.of(one, sizes, fineness)).toList();
    elements.refuseCrossings(walls, ", once their curves are cut into cells; raise the fineness");
    List<WallLayers> stacks = WallLayers.on(walls, sizes, fineness);

    LayeredMesh mesh = new LayeredMesh();
    Boundary farfield = mesh.addFarfield(elements.middle(), settings.farfield(), sizes, fineness);
    for (int k = 0; k < stacks.size(); k++) {
      mesh.addLayers(elements.names().get(k), stacks.get(k));
    }
    mesh.boundaries.add(farfield);
    mesh.fill(sizes, fineness);
    return mesh.placed(elements, settings.triangles());
  }

  private Boundary addFarfield(Point center, double distance, Sizes sizes, double fineness) {
    double radius = distance + 0.5;
    double spacing = sizes.at(center.minus(new Point(radius, 0))) / fineness;
    int count = Math.max(FEWEST_FAR_POINTS, (int) (2 * Math.PI * radius / spacing));
    List<Point> circle = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double angle = 2 * Math.PI * k / count;
      circle.add(
          center.plus(new Point(StrictMath.cos(angle), StrictMath.sin(angle)).times(radius)));
    }
    int[] vertices = IntStream.range(points.size(), points.size() + count).toArray();
    points.addAll(circle);
    loops.add(circle);
    loopVertices.addAll(Ints.asList(vertices));
    return boundary(FARFIELD, vertices);
  }

  private void addLayers(String name, WallLayers stack) {
    int count = stack.columns();
    int[] feet = new int[count];
    for (int column = 0; column < count; column++) {
      feet[column] = points.size();
      for (int layer = 0; layer <= stack.layers(column); layer++) {
        points.add(stack.point(new Node(column, layer)));
      }
    }
    for (int column = 0; column < count; column++) {
      int next = (column + 1) % count;
      int shared = Math.min(stack.layers(column), stack.layers(next));
      for (int layer = 0; layer < shared; layer++) {
        int a = feet[column] + layer;
        int b = feet[next] + layer;
        quadrilaterals.add(b).add(a).add(a + 1).add(b + 1);
      }
      if (stack.layers(column) != stack.layers(next)) {
        int taller = stack.layers(column) > shared ? column : next;
        triangles
            .add(feet[next] + shared)
            .add(feet[column] + shared)
            .add(feet[taller] + shared + 1);
      }
    }
    loops.add(Lists.reverse(stack.outline()));
    Lists.reverse(stack.rim())
        .forEach(node -> loopVertices.add(feet[node.column()] + node.layer()));
    boundaries.add(boundary(name, feet));
  }

  private void fill(Sizes sizes, double fineness) {
    List<Source> sides = new ArrayList<>();
    for (List<Point> loop : loops) {
      Point from = loop.get(loop.size() - 1);
      for (Point to : loop) {
        sides.add(new Source(from.towards(to, 0.5), from.distance(to), from.distance(to) / 2));
        from = to;
      }
    }
    Cones tops = new Cones(sides);
    double growth = GROWTH_FROM_LAYERS / Math.min(1, Math.sqrt(fineness));
    FrontalFill fill =
        new FrontalFill(loops, point -> tops.size(point, growth, sizes.at(point) / fineness));
    int given = loopVertices.size();
    int offset = points.size() - given;
    for (int corner : fill.corners()) {
      triangles.add(corner < given ? loopVertices.get(corner) : corner + offset);
    }
    List<Point> filled = fill.points();
    points.addAll(filled.subList(given, filled.size()));
  }

  private Mesh placed(Arrangement elements, boolean onlyTriangles) {
    double[] coordinates = new double[2 * points.size()];
    for (int k = 0; k < points.size(); k++) {
      Point point = elements.placed(points.get(k));
      coordinates[2 * k] = point.x();
      coordinates[2 * k + 1] = point.y();
    }
    int[] layers = quadrilaterals.build().toArray();
    if (onlyTriangles) {
      triangles.addAll(new Quadrilaterals(coordinates, layers).triangles());
    }
    List<Elements> cells =
        Stream.of(
                new Elements(Shape.TRIANGLE, triangles.build().toArray()),
                new Elements(Shape.QUADRILATERAL, onlyTriangles ? new int[0] : layers))
            .filter(group -> group.count() > 0)
            .toList();
    return new Mesh(2, coordinates, cells, List.copyOf(boundaries));
  }

  private static Boundary boundary(String name, int[] loop) {
    int[] faces =
        IntStream.range(0, 2 * loop.length).map(k -> loop[(k + 1) / 2 % loop.length]).toArray();
    return new Boundary(name, List.of(new Elements(Shape.LINE, faces)));
  }
}
