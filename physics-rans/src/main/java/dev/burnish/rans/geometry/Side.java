package dev.burnish.rans.geometry;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A boundary that is to be laid on another: its vertices, and where it lies as a whole. */
final class Side {
  /** Vertices are sorted along this, which no flat boundary is likely to face. */
  private static final Vec SLANT = new Vec(0.6, 0.64, 0.48);

  final String name;
  final int[] vertices;
  final List<int[]> faces = new ArrayList<>();

  /** The mean outward normal, of length 1 if it is flat. */
  final Vec facing;

  final Vec centroid;

  private final Mesh mesh;
  private final double[] alongSlant;

  Side(Mesh mesh, MedianDual dual, String name) {
    this.mesh = mesh;
    this.name = name;
    int index = mesh.boundaries().stream().map(Boundary::name).toList().indexOf(name);
    for (Elements group : mesh.boundaries().get(index).faces()) {
      int size = group.shape().corners();
      for (int at = 0; at < group.corners().length; at += size) {
        faces.add(Arrays.copyOfRange(group.corners(), at, at + size));
      }
    }
    MedianDual.Patch patch = dual.patches().get(index);
    vertices =
        Arrays.stream(patch.vertices())
            .distinct()
            .boxed()
            .sorted(Comparator.comparingDouble(v -> point(v).dot(SLANT)))
            .mapToInt(Integer::intValue)
            .toArray();
    alongSlant = Arrays.stream(vertices).mapToDouble(v -> point(v).dot(SLANT)).toArray();
    double area = 0;
    Vec normals = Vec.ZERO;
    Vec weighted = Vec.ZERO;
    for (int c = 0; c < patch.vertices().length; c++) {
      Vec normal = Vec.of(patch.normals(), c * mesh.dimension(), mesh.dimension());
      area += normal.length();
      normals = normals.plus(normal);
      weighted = weighted.plus(point(patch.vertices()[c]).times(normal.length()));
    }
    facing = normals.times(1 / area);
    centroid = weighted.times(1 / area);
  }

  Vec point(int vertex) {
    return Vec.of(mesh.coordinates(), vertex * mesh.dimension(), mesh.dimension());
  }

  /** Returns the way from the centroid to a vertex, less its part along the mean normal. */
  Vec arm(int vertex) {
    Vec way = point(vertex).minus(centroid);
    return way.minus(facing.times(way.dot(facing) / facing.dot(facing)));
  }

  int outermost() {
    return Arrays.stream(vertices)
        .boxed()
        .max(Comparator.comparingDouble(v -> arm(v).length()))
        .orElseThrow();
  }

  int nearest(Vec place) {
    double along = place.dot(SLANT);
    int found = Arrays.binarySearch(alongSlant, along);
    int above = found < 0 ? ~found : found;
    int below = above - 1;
    int nearest = vertices[0];
    double least = Double.POSITIVE_INFINITY;
    while (true) {
      double down = below >= 0 ? along - alongSlant[below] : Double.POSITIVE_INFINITY;
      double up = above < vertices.length ? alongSlant[above] - along : Double.POSITIVE_INFINITY;
      if (Math.min(down, up) >= least) {
        return nearest;
      }
      int vertex = vertices[down < up ? below-- : above++];
      double distance = point(vertex).minus(place).length();
      if (distance < least) {
        least = distance;
        nearest = vertex;
      }
    }
  }

  double distanceTo(Vec place) {
    return point(nearest(place)).minus(place).length();
  }
}
