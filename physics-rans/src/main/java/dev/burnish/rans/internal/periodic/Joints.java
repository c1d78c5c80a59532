package dev.burnish.rans.internal.periodic;

import dev.burnish.mesh.MedianDual;
import dev.burnish.rans.geometry.Rigid;
import dev.burnish.rans.geometry.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Joins the volumes that periodic boundaries cut. An edge that then crosses a boundary becomes two,
 * each from one of its ends to an image of the other.
 *
 * <p>A vertex on the axis has a slice of a volume. It gets a share of that slice on each spoke
 * instead, so that it has neighbours all round, and by symmetry no flow across the axis.
 */
final class Joints {
  private record Ends(int first, int second) {}

  private record Corners(int[] vertices, FaceSums sums) {}

  private final Periodicity periodicity;
  private final int dim;
  private final int[] originals;

  /** For each vertex of the mesh, its original's place among those. */
  private final int[] numbers;

  private final Motions motions;
  private final Images.Builder images;
  private final FaceSums faces;
  private final Map<Ends, Integer> edgeAt = new HashMap<>();
  private final IntStream.Builder edges = IntStream.builder();
  private final IntStream.Builder twins = IntStream.builder();

  Joints(Periodicity periodicity, MedianDual dual) {
    this.periodicity = periodicity;
    dim = periodicity.mesh.dimension();
    int count = periodicity.mesh.vertices();
    originals = IntStream.range(0, count).filter(v -> periodicity.original(v) == v).toArray();
    numbers = new int[count];
    Arrays.setAll(numbers, v -> Arrays.binarySearch(originals, periodicity.original(v)));
    motions = new Motions(periodicity.mesh);
    images = new Images.Builder(originals.length);
    int[] ends = dual.edges();
    int[] plain = IntStream.range(0, ends.length / 2).filter(e -> !isJoined(ends, e)).toArray();
    faces = new FaceSums(dim, plain);
    for (int e : plain) {
      edges.add(numbers[ends[2 * e]]).add(numbers[ends[2 * e + 1]]);
    }
    for (int e = 0; e < ends.length / 2; e++) {
      if (isJoined(ends, e)) {
        int far = periodicity.onAxis.get(ends[2 * e]) ? 2 * e : 2 * e + 1;
        joinEdge(e, ends[far ^ 1], ends[far], far % 2 == 0 ? -1 : 1);
      }
    }
  }

  JoinedDual join(MedianDual dual) {
    Images all = images.build();
    double[] coordinates = new double[(originals.length + all.count()) * dim];
    double[] volumes = new double[originals.length + all.count()];
    for (int v = 0; v < originals.length; v++) {
      periodicity.point(originals[v]).write(coordinates, v * dim, dim);
    }
    all.place(coordinates, dim);
    for (int v = 0; v < numbers.length; v++) {
      volumes[numbers[v]] += dual.volumes()[v];
    }

    List<MedianDual.Patch> patches = new ArrayList<>();
    for (MedianDual.Patch patch : dual.patches()) {
      Corners corners = cornersOf(patch);
      patches.add(
          new MedianDual.Patch(
              patch.name(),
              corners.vertices,
              corners.sums.normals(patch.normals()),
              corners.sums.moments(patch.normals(), patch.moments())));
    }
    return new JoinedDual(
        originals,
        all,
        coordinates,
        volumes,
        edges.build().toArray(),
        twins.build().toArray(),
        faces.normals(dual.normals()),
        faces.moments(dual.normals(), dual.moments()),
        patches);
  }

  /** The transpose of {@link #join}; see {@link JoinedDual#transposed}. */
  JoinedDual transposed(MedianDual dual, JoinedDual by) {
    double[] byOriginal = by.coordinates().clone();
    images.build().addBack(byOriginal, dim);
    double[] coordinates = new double[numbers.length * dim];
    for (int v = 0; v < originals.length; v++) {
      System.arraycopy(byOriginal, v * dim, coordinates, originals[v] * dim, dim);
    }
    List<MedianDual.Patch> patches = new ArrayList<>();
    for (int p = 0; p < dual.patches().size(); p++) {
      MedianDual.Patch own = dual.patches().get(p);
      MedianDual.Patch joined = by.patches().get(p);
      FaceSums.Derivatives corners =
          cornersOf(own).sums.transposed(joined.normals(), joined.moments(), own.vertices().length);
      double[] moments = Arrays.copyOf(corners.byMoments(), own.moments().length);
      patches.add(new MedianDual.Patch(own.name(), own.vertices(), corners.byNormals(), moments));
    }
    FaceSums.Derivatives byEdge =
        faces.transposed(by.normals(), by.moments(), dual.edges().length / 2);
    return new JoinedDual(
        IntStream.range(0, numbers.length).toArray(),
        Images.none(numbers.length),
        coordinates,
        Arrays.stream(numbers).mapToDouble(v -> by.volumes()[v]).toArray(),
        dual.edges(),
        new int[0],
        byEdge.byNormals(),
        byEdge.byMoments(),
        patches);
  }

  private boolean isJoined(int[] ends, int edge) {
    return periodicity.joined.get(ends[2 * edge]) || periodicity.joined.get(ends[2 * edge + 1]);
  }

  /** Takes an edge whose far end is on the axis if either is, and the sign of its face that way. */
  private void joinEdge(int edge, int near, int far, double sign) {
    Rigid back = periodicity.motion(near).inverse();
    if (!periodicity.onAxis.get(far)) {
      add(edge, near, far, back.after(periodicity.motion(far)), back, sign);
      return;
    }
    Vec original = periodicity.point(periodicity.original(far));
    Rigid alongAxis = Rigid.IDENTITY.taking(original, back.place(periodicity.point(far)));
    double share = sign / periodicity.spokes.size();
    for (Rigid spoke : periodicity.spokes) {
      if (periodicity.onAxis.get(near)) {
        add(edge, near, far, alongAxis, spoke.after(back), share);
      } else {
        add(edge, near, far, alongAxis.after(spoke), back, share);
      }
    }
  }

  /**
   * Adds a share of an edge's face between the originals of its ends.
   *
   * @param toFar takes the far end's original to where the near end's sees it
   * @param back takes the face to the near end's original
   */
  private void add(int edge, int near, int far, Rigid toFar, Rigid back, double share) {
    int a = numbers[near];
    int b = numbers[far];
    int motion = motions.number(toFar);
    if (motion == 0) {
      faces.add(edge, edgeOf(Math.min(a, b), Math.max(a, b)), back, a < b ? share : -share);
      return;
    }
    Rigid toNear = motions.get(motions.number(toFar.inverse()));
    int fromA = edgeOf(a, images.number(b, motions.get(motion)));
    int fromB = edgeOf(b, images.number(a, toNear));
    faces.add(edge, fromA, back, share);
    faces.add(edge, fromB, toNear.after(back), -share);
    twins.add(fromA).add(fromB).add(fromB).add(fromA);
  }

  private int edgeOf(int first, int second) {
    return edgeAt.computeIfAbsent(
        new Ends(first, second),
        ends -> {
          edges.add(first).add(second);
          return faces.open();
        });
  }

  private Corners cornersOf(MedianDual.Patch patch) {
    FaceSums sums = new FaceSums(dim, new int[0]);
    IntStream.Builder vertices = IntStream.builder();
    for (int c = 0; !periodicity.names.contains(patch.name()) && c < patch.vertices().length; c++) {
      int v = patch.vertices()[c];
      List<Rigid> spokes = periodicity.onAxis.get(v) ? periodicity.spokes : List.of(Rigid.IDENTITY);
      for (Rigid spoke : spokes) {
        vertices.add(numbers[v]);
        sums.add(c, sums.open(), spoke.after(periodicity.motion(v).inverse()), 1.0 / spokes.size());
      }
    }
    return new Corners(vertices.build().toArray(), sums);
  }
}
