package dev.burnish.mesh.generate.triangles;

import com.google.common.primitives.ImmutableIntArray;
import dev.burnish.mesh.generate.curves.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Fills a region with nearly equilateral triangles of given sizes, by Rebay's frontal Delaunay
 * method: each new vertex makes a triangle of the right size on an edge of the finished part. The
 * same input always gives the same bits, so that a checkpoint finds its mesh again.
 */
public final class FrontalFill {
  /** A triangle is finished if its circumradius is at most this many sizes; 0.58 is ideal. */
  private static final double WIDEST_CIRCLE = 0.7;

  /** In lengths of an edge: how near to it a vertex may be put. */
  private static final double CLEARANCE = 0.3;

  private static final int SMOOTHING_PASSES = 4;

  /** An edge that had an unfinished triangle on its left; a flip may since have removed it. */
  private record Front(int edge, int start, int end, double length) {}

  private final Triangulation mesh;
  private final BitSet inside;
  private final ToDoubleFunction<Point> size;
  private final List<Double> sizes = new ArrayList<>();
  private final BitSet finished = new BitSet();
  private final PriorityQueue<Front> fronts =
      new PriorityQueue<>(Comparator.comparingDouble(Front::length).thenComparingInt(Front::edge));

  /**
   * Fills the region on the left of some loops, whose sides are kept whole.
   *
   * @param loops which do not cross; the first goes round the others
   * @param size the length that edges should have at a place
   */
  public FrontalFill(List<List<Point>> loops, ToDoubleFunction<Point> size) {
    BoundaryRecovery recovered = new BoundaryRecovery(loops);
    mesh = recovered.triangulation();
    inside = recovered.inside();
    this.size = size;
    int given = mesh.vertices();
    for (int vertex = 0; vertex < given; vertex++) {
      sizes.add(size.applyAsDouble(mesh.point(vertex)));
    }
    review(inside.stream().map(triangle -> 3 * triangle).boxed().toList());
    while (!fronts.isEmpty()) {
      Front front = fronts.remove();
      int edge = front.edge;
      if (mesh.start(edge) == front.start && mesh.end(edge) == front.end && isFront(edge)) {
        advance(edge);
      }
    }
    for (int pass = 0; pass < SMOOTHING_PASSES; pass++) {
      IntStream.range(given, mesh.vertices()).forEach(this::smooth);
      mesh.relax();
    }
  }

  /** Returns the vertices: those of the loops in turn, and then the new ones. */
  public List<Point> points() {
    return IntStream.range(Triangulation.FRAME, mesh.vertices()).mapToObj(mesh::point).toList();
  }

  /** Returns the corners of the triangles, counterclockwise. */
  public int[] corners() {
    ImmutableIntArray.Builder corners = ImmutableIntArray.builder();
    for (int edge = 0; edge < mesh.edges(); edge++) {
      if (inside.get(edge / 3)) {
        corners.add(mesh.start(edge) - Triangulation.FRAME);
      }
    }
    return corners.build().toArray();
  }

  private void advance(int edge) {
    Point a = mesh.point(mesh.start(edge));
    Point b = mesh.point(mesh.end(edge));
    double length = a.distance(b);
    Point middle = a.towards(b, 0.5);
    Point normal = b.minus(a).unit().left();
    double wanted = size.applyAsDouble(middle.plus(normal.times(length / 2)));
    double ideal = Math.sqrt(Math.max(wanted * wanted - length * length / 4, length * length / 5));
    // No vertex is nearer than this one to a point that stops short of the circle's centre.
    double height = Math.min(Math.min(ideal, 1.5 * length), centerHeight(edge));
    Point point = middle.plus(normal.times(height));
    int home = height < CLEARANCE * length ? Triangulation.NONE : mesh.locate(point, edge);
    if (home == Triangulation.NONE || isNearBoundary(point, home)) {
      finished.set(edge / 3);
      offerSides(edge);
      return;
    }
    int before = mesh.edges() / 3;
    int vertex = mesh.insert(point, home);
    sizes.add(size.applyAsDouble(point));
    inside.set(before, mesh.edges() / 3);
    review(mesh.spokes(vertex));
  }

  private boolean isNearBoundary(Point point, int home) {
    for (int edge = home - home % 3, last = edge + 2; edge <= last; edge++) {
      double length = length(edge);
      if (mesh.twin(edge) == Triangulation.NONE
          && mesh.side(mesh.start(edge), mesh.end(edge), point) < CLEARANCE * length * length) {
        return true;
      }
    }
    return false;
  }

  /** Takes an edge of each new triangle. */
  private void review(List<Integer> edges) {
    for (int edge : edges) {
      double a = sizes.get(mesh.start(edge));
      double b = sizes.get(mesh.end(edge));
      double c = sizes.get(mesh.apex(edge));
      double wanted = Math.min((a + b + c) / 3, 1.5 * Math.min(a, Math.min(b, c)));
      double radius = new Point(centerHeight(edge), length(edge) / 2).length();
      finished.set(edge / 3, radius <= WIDEST_CIRCLE * wanted);
    }
    edges.forEach(this::offerSides);
  }

  private void offerSides(int member) {
    for (int edge = member - member % 3, last = edge + 2; edge <= last; edge++) {
      int open = finished.get(edge / 3) ? mesh.twin(edge) : edge;
      if (open != Triangulation.NONE && isFront(open)) {
        fronts.add(new Front(open, mesh.start(open), mesh.end(open), length(open)));
      }
    }
  }

  private boolean isFront(int edge) {
    int twin = mesh.twin(edge);
    return !finished.get(edge / 3) && (twin == Triangulation.NONE || finished.get(twin / 3));
  }

  /** Returns how far left of an edge its triangle's circumcentre lies. */
  private double centerHeight(int edge) {
    Point apex = mesh.point(mesh.apex(edge));
    Point a = mesh.point(mesh.start(edge)).minus(apex);
    Point b = mesh.point(mesh.end(edge)).minus(apex);
    return length(edge) / 2 * a.dot(b) / Math.abs(a.cross(b));
  }

  private double length(int edge) {
    return mesh.point(mesh.start(edge)).distance(mesh.point(mesh.end(edge)));
  }

  /** Moves a vertex to the mean of its neighbours, unless its worst triangle would suffer. */
  private void smooth(int vertex) {
    List<Integer> spokes = mesh.spokes(vertex);
    Point mean = new Point(0, 0);
    for (int spoke : spokes) {
      mean = mean.plus(mesh.point(mesh.end(spoke)).times(1.0 / spokes.size()));
    }
    if (worstShape(mean, spokes) > 0.95 * worstShape(mesh.point(vertex), spokes)) {
      mesh.move(vertex, mean);
    }
  }

  /** Returns the least ratio of a triangle's area to its squared sides. */
  private double worstShape(Point hub, List<Integer> spokes) {
    double worst = 1;
    for (int spoke : spokes) {
      Point a = mesh.point(mesh.end(spoke)).minus(hub);
      Point b = mesh.point(mesh.apex(spoke)).minus(hub);
      worst = Math.min(worst, a.cross(b) / (a.dot(a) + b.dot(b) - a.dot(b)));
    }
    return worst;
  }
}
