package dev.burnish.rans.internal.scheme;

import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.internal.grid.Cells;
import dev.burnish.rans.internal.grid.Metrics;
import dev.burnish.rans.internal.grid.Patch;
import dev.burnish.rans.internal.grid.Topology;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.internal.physics.Pose;
import dev.burnish.rans.kernels.FlowKernels.SurfaceFace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The mesh's boundaries as forces see them: a face for each vertex of each, with the solids first.
 */
public final class Surface {
  /** A vertex is on an edge if a face there turns over 25 degrees from their mean. */
  private static final double SMOOTH_COSINE = 0.9;

  /**
   * A cell is tall if its faces have this much more area than its wall: a fiftieth of its width.
   */
  private static final double TALL = 1.02;

  /** The faces of one boundary. */
  public record Range(Patch patch, int from, int to) {}

  /** By name; the solids are in the mesh's order. */
  public final Map<String, Range> ranges = new LinkedHashMap<>();

  public final int[] vertices;
  public final SurfaceFace faces;
  final int solidFaces;

  private final Physics physics;
  private final Cells cells;

  /** The outward area vectors of some corners at one vertex. */
  private record Fan(List<Vec> normals) {
    Vec sum() {
      return normals.stream().reduce(Vec.ZERO, Vec::plus);
    }

    double area() {
      return normals.stream().mapToDouble(Vec::length).sum();
    }

    boolean isOnAnEdge() {
      Vec mean = sum();
      return normals.stream()
          .anyMatch(n -> n.dot(mean) <= SMOOTH_COSINE * n.length() * mean.length());
    }
  }

  Surface(Physics physics, Topology topology, Metrics metrics, Mirrors mirrors) {
    this.physics = physics;
    cells = metrics.cells;
    List<Map.Entry<Integer, Fan>> found = new ArrayList<>();
    Map<Integer, Fan> walls = new HashMap<>();
    int solids = 0;
    for (int p : solidsFirst(topology)) {
      Patch patch = topology.patches.get(p);
      Map<Integer, Fan> own = new TreeMap<>();
      for (int c = 0; c < patch.vertices().length; c++) {
        for (Map<Integer, Fan> fans : patch.noSlip() ? List.of(own, walls) : List.of(own)) {
          fans.computeIfAbsent(patch.vertices()[c], v -> new Fan(new ArrayList<>()))
              .normals
              .add(cells.normal(p, c));
        }
      }
      ranges.put(patch.name(), new Range(patch, found.size(), found.size() + own.size()));
      found.addAll(own.entrySet());
      solids += patch.isSolid() ? own.size() : 0;
    }
    solidFaces = solids;
    vertices = found.stream().mapToInt(Map.Entry::getKey).toArray();
    faces = new SurfaceFace(physics.kernels, vertices.length);
    for (Range range : ranges.values()) {
      for (int f = range.from; f < range.to; f++) {
        found.get(f).getValue().sum().write(faces.normal, f);
        Fan wall = walls.get(vertices[f]);
        double height = metrics.height(vertices[f]);
        faces.height.set(f, height);
        if (range.patch.noSlip() && wall != null) {
          double area = wall.area();
          faces.area.set(f, found.get(f).getValue().area());
          faces.inverseWallArea.set(f, 1 / area);
          wall.sum().times(1 / area).write(faces.meanNormal, f);
          faces.irregular.set(
              f, wall.isOnAnEdge() || metrics.faceAreas[vertices[f]] > TALL * area ? 1 : 0);
          faces.lawShare.set(f, WallLaw.share(physics, height));
          mirrors.writeProjection(vertices[f], faces.mirrored, f);
        }
      }
    }
  }

  void follow(Pose pose) {
    for (int f = 0; !physics.steady && f < solidFaces; f++) {
      int v = vertices[f];
      pose.accelerationAt(cells.point(v)).times(cells.volumes()[v]).write(faces.inertia, f);
    }
  }

  /** No one asks for the forces of an agglomerated grid. */
  private static List<Integer> solidsFirst(Topology topology) {
    return IntStream.range(0, topology.level == 0 ? topology.patches.size() : 0)
        .boxed()
        .sorted(Comparator.comparing(p -> !topology.patches.get(p).isSolid()))
        .toList();
  }
}
