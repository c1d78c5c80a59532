package dev.burnish.app.sections;

import com.google.common.primitives.Doubles;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.rans.geometry.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A line along a wall. An open one runs downstream. A closed one runs from its leading edge over
 * the top, and back underneath.
 */
public final class Curve {
  private static final int MOST_NAMES = 3;

  private final String name;
  private final boolean closed;
  private final List<Node> nodes;
  private final double[] x;
  private final double[] z;
  private final int upper;

  /** Takes the direction downstream at each point, and that upward. */
  Curve(Segments.Chain chain, Mesh home, UnaryOperator<Vec> downstream, Vec up) {
    List<String> names = List.copyOf(chain.boundaries());
    name =
        String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMES)))
            + (names.size() > MOST_NAMES ? ", …" : "");
    nodes = new ArrayList<>(chain.nodes());
    int last = nodes.size() - 1;
    closed = nodes.get(0).equals(nodes.get(last));
    Vec sum = points(home).stream().reduce(Vec.ZERO, Vec::plus);
    Vec along = downstream.apply(sum.times(1.0 / nodes.size()));
    double[] xs = projected(home, along);
    if (closed ? integral(projected(home, up), xs) < 0 : xs[0] > xs[last]) {
      Collections.reverse(nodes);
    }
    if (closed) {
      int nose = Doubles.indexOf(projected(home, along), Doubles.min(xs));
      nodes.remove(last);
      Collections.rotate(nodes, -nose);
      nodes.add(nodes.get(0));
    }
    x = projected(home, along);
    z = projected(home, up);
    upper = closed ? Doubles.indexOf(x, back()) + 1 : x.length;
  }

  /** Returns the names of its boundaries. */
  public String name() {
    return name;
  }

  public boolean isClosed() {
    return closed;
  }

  /** Returns how many nodes lead to the trailing edge, which is the last of them. */
  public int upperNodes() {
    return upper;
  }

  /** Returns each node's place downstream. */
  public double[] x() {
    return x.clone();
  }

  public double front() {
    return Doubles.min(x);
  }

  public double back() {
    return Doubles.max(x);
  }

  public List<Vec> points(Mesh mesh) {
    double[] coordinates = mesh.coordinates();
    return nodes.stream().map(node -> node.vector(coordinates, mesh.dimension())).toList();
  }

  /** Returns a field of the mesh at the nodes, with the components of each together. */
  public double[] along(Field field) {
    int width = field.components();
    double[] values = new double[width * nodes.size()];
    Arrays.setAll(values, i -> nodes.get(i / width).value(field.values(), width, i % width));
    return values;
  }

  /** Returns the part of a vector field that points along the wall to the trailing edge. */
  double[] tangential(Field field, Mesh mesh) {
    List<Vec> points = points(mesh);
    double[] values = new double[nodes.size()];
    for (int i = 0; i < values.length; i++) {
      // Each side keeps its own tangent at the trailing edge.
      boolean top = i < upper;
      Vec before = points.get(Math.max(i - 1, top ? 0 : upper - 1));
      Vec tangent = points.get(Math.min(i + 1, (top ? upper : values.length) - 1)).minus(before);
      double part = nodes.get(i).vector(field.values(), 3).dot(tangent) / tangent.length();
      values[i] = top ? part : -part;
    }
    return values;
  }

  /** Returns the lift of the pressure on a closed curve, over the dynamic pressure. */
  double lift(Field cp, double alpha) {
    double[] pressures = along(cp);
    double angle = Math.toRadians(alpha);
    return -integral(pressures, x) * Math.cos(angle) - integral(pressures, z) * Math.sin(angle);
  }

  private double[] projected(Mesh mesh, Vec direction) {
    return points(mesh).stream().mapToDouble(direction::dot).toArray();
  }

  private static double integral(double[] of, double[] over) {
    double sum = 0;
    for (int i = 1; i < of.length; i++) {
      sum += (of[i - 1] + of[i]) / 2 * (over[i] - over[i - 1]);
    }
    return sum;
  }
}
