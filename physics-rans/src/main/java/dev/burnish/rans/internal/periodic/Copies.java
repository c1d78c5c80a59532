package dev.burnish.rans.internal.periodic;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.rans.SurfacePoint;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.internal.physics.Pose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Makes results whole on the user's mesh, by giving each copy its original's values, turned. */
public final class Copies {
  private Copies() {}

  /** Takes a vector in the grid's order, and returns it in the mesh's. */
  public static double[] states(Periodicity periodicity, int[] meshVertex, double[] given, int n) {
    int dim = periodicity.mesh.dimension();
    double[] states = spread(periodicity, meshVertex, given, n);
    for (int v : copies(periodicity)) {
      periodicity.motion(v).turn(Vec.of(states, v * n + 1, dim)).write(states, v * n + 1, dim);
    }
    return states;
  }

  /**
   * Returns fields by mesh vertex.
   *
   * @param byNumbers makes them, given the place of each of the grid's vertices; vectors are in
   *     fixed axes
   */
  public static List<Field> fields(
      Periodicity periodicity,
      int[] meshVertex,
      Pose pose,
      Function<int[], List<Field>> byNumbers) {
    if (periodicity.isEmpty()) {
      return byNumbers.apply(meshVertex);
    }
    List<Field> fields = new ArrayList<>();
    for (Field field : byNumbers.apply(IntStream.range(0, meshVertex.length).toArray())) {
      int n = field.components();
      double[] values = spread(periodicity, meshVertex, field.values(), n);
      for (int v : n > 1 ? copies(periodicity) : new int[0]) {
        turned(periodicity, v, Vec.of(values, v * n, n), pose).write(values, v * n, n);
      }
      fields.add(new Field(field.name(), n, values));
    }
    return fields;
  }

  /** Takes the points of the walls' originals, and returns those of all their vertices. */
  public static List<SurfacePoint> wholeSurface(
      Periodicity periodicity, List<SurfacePoint> points, Pose pose) {
    if (periodicity.isEmpty()) {
      return points;
    }
    Map<String, Map<Integer, SurfacePoint>> walls = new HashMap<>();
    points.forEach(
        p -> walls.computeIfAbsent(p.boundary(), n -> new HashMap<>()).put(p.vertex(), p));
    List<SurfacePoint> whole = new ArrayList<>();
    for (Boundary boundary : periodicity.mesh.boundaries()) {
      Map<Integer, SurfacePoint> known = walls.get(boundary.name());
      if (known != null) {
        boundary.faces().stream()
            .flatMapToInt(faces -> Arrays.stream(faces.corners()))
            .sorted()
            .distinct()
            .forEach(
                v -> {
                  SurfacePoint at = Objects.requireNonNull(known.get(periodicity.original(v)));
                  Vec cf = turned(periodicity, v, new Vec(at.cfX(), at.cfY(), at.cfZ()), pose);
                  whole.add(
                      new SurfacePoint(
                          at.boundary(), v, at.cp(), cf.x(), cf.y(), cf.z(), at.yPlus()));
                });
      }
    }
    return whole;
  }

  private static double[] spread(Periodicity periodicity, int[] meshVertex, double[] given, int n) {
    double[] values = new double[periodicity.mesh.vertices() * n];
    for (int v = 0; v < meshVertex.length; v++) {
      System.arraycopy(given, v * n, values, meshVertex[v] * n, n);
    }
    for (int v : copies(periodicity)) {
      System.arraycopy(values, periodicity.original(v) * n, values, v * n, n);
    }
    return values;
  }

  private static int[] copies(Periodicity periodicity) {
    return periodicity.joined.stream().filter(v -> periodicity.original(v) != v).toArray();
  }

  private static Vec turned(Periodicity periodicity, int vertex, Vec fixed, Pose pose) {
    return pose.toFixed(periodicity.motion(vertex).turn(pose.toGrid(fixed)));
  }
}
