package dev.burnish.mesh.refine;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A smooth wall through a mesh's vertices, which keeps its corners and creases. A crease or a rim
 * bends as a curve of its own, and so does every wall in 2D.
 */
final class WallFit {
  private final Mesh mesh;

  /** For each vertex of a curve, its neighbours along curves. */
  private final Map<Integer, List<Integer>> curves = new HashMap<>();

  private final Map<Integer, Offset> normals = new HashMap<>();

  WallFit(Mesh mesh, List<Elements> walls) {
    this.mesh = mesh;
    // For each edge that one face has had so far: that face's normal, were the edge to run upward.
    Map<List<Integer>, Offset> open = new LinkedHashMap<>();
    CellLists.forEach(
        walls,
        (shape, corners) -> {
          if (shape == Shape.LINE) {
            addCurve(corners[0], corners[1]);
          } else {
            addFace(corners, open);
          }
        });
    open.keySet().forEach(rim -> addCurve(rim.get(0), rim.get(1)));
  }

  /** Returns the bow of an edge of the wall. */
  Bow bow(int start, int end) {
    return Bow.of(guess(start, end), guess(end, start));
  }

  private @Nullable Offset guess(int at, int other) {
    List<Integer> along = curves.get(at);
    if (along == null) {
      Offset normal = Objects.requireNonNull(normals.get(at));
      return normal.times(normal.dot(Offset.between(mesh, other, at)) / (4 * normal.dot(normal)));
    }
    return along.size() == 2 && along.contains(other)
        ? Bow.guess(mesh, along.get(0) + along.get(1) - other, at, other)
        : null;
  }

  private void addFace(int[] corners, Map<List<Integer>, Offset> open) {
    int n = corners.length;
    Offset normal =
        Offset.between(mesh, corners[0], corners[2])
            .cross(Offset.between(mesh, corners[1], corners[3 % n]));
    for (int i = 0; i < n; i++) {
      int at = corners[i];
      int next = corners[(i + 1) % n];
      List<Integer> edge = List.of(Math.min(at, next), Math.max(at, next));
      Offset own = normal.times(at < next ? 1 : -1);
      Offset beyond = open.remove(edge);
      if (beyond == null) {
        open.put(edge, own);
      } else if (own.angle(beyond.times(-1)) > Bow.SHARP) {
        addCurve(at, next);
      }
      // Max's weights (J. Graphics Tools 4, 1999), which are exact on a sphere.
      Offset ahead = Offset.between(mesh, at, next);
      Offset behind = Offset.between(mesh, at, corners[(i + n - 1) % n]);
      normals.merge(
          at,
          ahead.cross(behind).times(1 / (ahead.dot(ahead) * behind.dot(behind))),
          (sum, more) -> sum.plus(sum.dot(more) < 0 ? -1 : 1, more));
    }
  }

  private void addCurve(int one, int other) {
    curves.computeIfAbsent(one, unused -> new ArrayList<>()).add(other);
    curves.computeIfAbsent(other, unused -> new ArrayList<>()).add(one);
  }
}
