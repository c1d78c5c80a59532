package dev.burnish.rans.internal.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Faces of one kind from all of a rank's parts in turn, so that one kernel can sum over them. */
final class FaceList {
  final List<BoundaryFaces.Face> faces = new ArrayList<>();
  final int[] vertices;
  final int[] patches;
  private final int[] starts;

  FaceList(BoundaryFaces[] parts, Function<BoundaryFaces, List<BoundaryFaces.Face>> kind) {
    starts = new int[parts.length + 1];
    for (int p = 0; p < parts.length; p++) {
      faces.addAll(kind.apply(parts[p]));
      starts[p + 1] = faces.size();
    }
    vertices = faces.stream().mapToInt(BoundaryFaces.Face::vertex).toArray();
    patches = faces.stream().mapToInt(BoundaryFaces.Face::patch).toArray();
  }

  int count() {
    return vertices.length;
  }

  /** Returns the places in the list of one part's faces. */
  int[] numbers(int part) {
    return IntStream.range(starts[part], starts[part + 1]).toArray();
  }

  /** Returns one part's share of an array that has an entry for each face. */
  int[] share(int[] byFace, int part) {
    return Arrays.copyOfRange(byFace, starts[part], starts[part + 1]);
  }
}
