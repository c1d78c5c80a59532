package dev.burnish.mesh.generate.hybrid;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A tree of the boxes round some numbered items, to search them by place. */
public final class Boxes {
  private final List<Box> boxes;
  private final IntToDoubleFunction handicaps;
  private final int[] order;
  private final List<Node> roots;

  /** The points between two opposite corners. */
  public record Box(Vec3 low, Vec3 high) {
    public static Box round(List<Vec3> points) {
      return points.stream().map(point -> new Box(point, point)).reduce(Box::with).orElseThrow();
    }

    public Vec3 middle() {
      return low.plus(high).times(0.5);
    }

    public double diagonal() {
      return low.distance(high);
    }

    Box with(Box other) {
      Vec3 a = other.low;
      Vec3 b = other.high;
      return new Box(
          new Vec3(Math.min(low.x(), a.x()), Math.min(low.y(), a.y()), Math.min(low.z(), a.z())),
          new Vec3(
              Math.max(high.x(), b.x()), Math.max(high.y(), b.y()), Math.max(high.z(), b.z())));
    }

    public double distance(Vec3 point) {
      double x = Math.max(0, Math.max(low.x() - point.x(), point.x() - high.x()));
      double y = Math.max(0, Math.max(low.y() - point.y(), point.y() - high.y()));
      double z = Math.max(0, Math.max(low.z() - point.z(), point.z() - high.z()));
      return Math.sqrt(x * x + y * y + z * z);
    }

    /** Tells whether a segment meets the box, when that is widened by a positive margin. */
    public boolean meets(Vec3 from, Vec3 to, double margin) {
      double enter = 0;
      double leave = 1;
      for (int axis = 0; axis < 3; axis++) {
        double run = to.along(axis) - from.along(axis);
        double first = (low.along(axis) - margin - from.along(axis)) / run;
        double second = (high.along(axis) + margin - from.along(axis)) / run;
        enter = Math.max(enter, Math.min(first, second));
        leave = Math.min(leave, Math.max(first, second));
      }
      return enter <= leave;
    }
  }

  /** A leaf has an item and no children. The handicap is the least of those below. */
  private record Node(Box box, double handicap, int item, List<Node> children) {
    double leastCost(Vec3 point) {
      return handicap + box.distance(point);
    }
  }

  /** An item and its cost. The item is −1 if there is none. */
  public record Found(int item, double cost) {}

  public Boxes(List<Box> boxes) {
    this(boxes, item -> 0);
  }

  /** Also takes, for each item, the least by which its cost exceeds the distance of its box. */
  public Boxes(List<Box> boxes, IntToDoubleFunction handicaps) {
    this.boxes = boxes;
    this.handicaps = handicaps;
    order = IntStream.range(0, boxes.size()).toArray();
    roots = boxes.isEmpty() ? List.of() : List.of(build(0, order.length));
  }

  /** Names the items whose boxes pass a test, which any box that holds such a box must pass. */
  public void visit(Predicate<Box> test, IntConsumer taker) {
    visit(roots, test, taker);
  }

  private static void visit(List<Node> nodes, Predicate<Box> test, IntConsumer taker) {
    for (Node node : nodes) {
      if (test.test(node.box)) {
        if (node.children.isEmpty()) {
          taker.accept(node.item);
        }
        visit(node.children, test, taker);
      }
    }
  }

  /** Finds the item that costs least from a point, and less than a limit. */
  public Found cheapest(Vec3 point, double limit, IntToDoubleFunction costs) {
    Found none = new Found(-1, limit);
    return roots.isEmpty() ? none : cheapest(roots.get(0), point, none, costs);
  }

  private static Found cheapest(Node node, Vec3 point, Found best, IntToDoubleFunction costs) {
    if (node.children.isEmpty()) {
      double cost = costs.applyAsDouble(node.item);
      return cost < best.cost ? new Found(node.item, cost) : best;
    }
    double left = node.children.get(0).leastCost(point);
    double right = node.children.get(1).leastCost(point);
    int nearer = left <= right ? 0 : 1;
    Found found = best;
    if (Math.min(left, right) < found.cost) {
      found = cheapest(node.children.get(nearer), point, found, costs);
    }
    return Math.max(left, right) < found.cost
        ? cheapest(node.children.get(1 - nearer), point, found, costs)
        : found;
  }

  private Node build(int from, int to) {
    if (to - from == 1) {
      int item = order[from];
      return new Node(boxes.get(item), handicaps.applyAsDouble(item), item, List.of());
    }
    int middle = part(from, to);
    Node left = build(from, middle);
    Node right = build(middle, to);
    return new Node(
        left.box.with(right.box),
        Math.min(left.handicap, right.handicap),
        -1,
        List.of(left, right));
  }

  /** Parts some items at the mean of their middles, across the widest spread of those. */
  private int part(int from, int to) {
    Vec3 mean = Vec3.ZERO;
    for (int k = from; k < to; k++) {
      mean = mean.plus(1.0 / (to - from), boxes.get(order[k]).middle());
    }
    double[] spreads = new double[3];
    for (int k = from; k < to; k++) {
      Vec3 offset = boxes.get(order[k]).middle().minus(mean);
      for (int axis = 0; axis < 3; axis++) {
        spreads[axis] += Math.abs(offset.along(axis));
      }
    }
    int widest = spreads[0] > spreads[1] ? 0 : 1;
    widest = spreads[2] > spreads[widest] ? 2 : widest;
    int middle = from;
    for (int k = from; k < to; k++) {
      int item = order[k];
      if (boxes.get(item).middle().along(widest) < mean.along(widest)) {
        order[k] = order[middle];
        order[middle++] = item;
      }
    }
    return middle == from || middle == to ? (from + to) >>> 1 : middle;
  }
}
