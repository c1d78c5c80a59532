package dev.burnish.mesh.deform;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.dual.ControlVolumes;
import dev.burnish.mesh.dual.DualFacets;
import dev.burnish.mesh.dual.FlatTetrahedra.Merged;
import dev.burnish.mesh.geometry.BoundaryFaces;
import dev.burnish.mesh.geometry.EdgeTable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Turns the derivatives of some number by a {@link MedianDual} of layers into those by the mesh's
 * coordinates. The dual is a sum over cells, seams and boundary faces, and the dual's own code
 * measures each of them alone, with one corner moved at a time. Areas and volumes are linear in one
 * coordinate, and moments and rings are quadratic. So the differences are exact, and their step is
 * as large as the cell.
 */
@API(status = API.Status.INTERNAL)
public final class DualTranspose {
  private static final int CHUNK = 1024;

  private final Mesh mesh;
  private final int dim;
  private final ControlVolumes.Kind kind;
  private final double[] byVertex;

  /** Takes the array to add to, and which of the duals of layers it is. */
  public DualTranspose(Mesh mesh, boolean withMoments, boolean revolved, double[] byVertex) {
    this.mesh = mesh;
    this.byVertex = byVertex;
    dim = mesh.dimension();
    kind = new ControlVolumes.Kind(withMoments, revolved);
  }

  /** Takes the derivatives by the dual's arrays of those names. */
  public void addCells(double[] normals, double[] moments, double[] volumes) {
    Merged merged = Merged.layersOf(mesh);
    Weights weights = new Weights(new EdgeTable(merged.mesh()), normals, moments, volumes);
    for (Elements cells : merged.mesh().cells()) {
      addAll(cells, one -> new Merged(one, new int[0]), weights);
    }
    addAll(new Elements(Shape.QUADRILATERAL, unmatched(merged.seams())), this::asSeam, weights);
  }

  /** Takes the derivatives by the normals and the moments of each patch. */
  public void addBoundaries(List<MedianDual.Patch> patches) {
    BoundaryFaces matches = new BoundaryFaces(mesh);
    int face = 0;
    for (int p = 0; p < patches.size(); p++) {
      Boundary boundary = mesh.boundaries().get(p);
      int entry = 0;
      for (Elements faces : boundary.faces()) {
        int size = faces.shape().corners();
        Mesh one = alone(faces.shape());
        DualFacets facets = new DualFacets(one, kind.revolved());
        Slopes slopes = slopesOf(faces.corners());
        for (int first = 0; first < faces.corners().length; first += size, entry += size) {
          double sign = matches.inward(face++) ? -1 : 1;
          differentiate(slopes, first, one, faceSum(one, facets, sign, patches.get(p), entry));
        }
        add(slopes);
      }
    }
  }

  private record Weights(EdgeTable table, double[] normals, double[] moments, double[] volumes) {}

  /** The derivatives by each corner of some elements. */
  private record Slopes(int[] corners, double[] values) {}

  /** Chunks are added in their order, so the result is the same on any number of threads. */
  private void addAll(Elements elements, Function<Mesh, Merged> role, Weights all) {
    int[] corners = elements.corners();
    int chunk = CHUNK * elements.shape().corners();
    IntStream.iterate(0, first -> first < corners.length, first -> first + chunk)
        .mapToObj(
            first -> Arrays.copyOfRange(corners, first, Math.min(first + chunk, corners.length)))
        .toList()
        .parallelStream()
        .map(some -> measure(some, alone(elements.shape()), role, all))
        .forEachOrdered(this::add);
  }

  private Slopes measure(int[] corners, Mesh one, Function<Mesh, Merged> role, Weights all) {
    ControlVolumes part = new ControlVolumes(role.apply(one), new EdgeTable(one), kind);
    double[] normals = new double[part.faces.normals().length];
    double[] moments = new double[part.faces.moments().length];
    double[] volumes = new double[part.volumes.length];
    DoubleSupplier sum =
        () -> {
          part.measure();
          return dot(part.faces.normals(), normals, 0)
              + dot(part.faces.moments(), moments, 0)
              + dot(part.volumes, volumes, 0);
        };
    Slopes slopes = slopesOf(corners);
    for (int first = 0; first < corners.length; first += volumes.length) {
      for (int i = 0; i < volumes.length; i++) {
        volumes[i] = all.volumes[corners[first + i]];
      }
      for (int e = 0; e < part.edges.length / 2; e++) {
        int a = corners[first + part.edges[2 * e]];
        int b = corners[first + part.edges[2 * e + 1]];
        int edge = all.table.find(Math.min(a, b), Math.max(a, b));
        copy(all.normals, edge, a < b ? 1 : -1, normals, e, dim);
        copy(all.moments, edge, a < b ? 1 : -1, moments, e, kind.moments() ? 3 : 0);
      }
      differentiate(slopes, first, one, sum);
    }
    return slopes;
  }

  private Slopes slopesOf(int[] corners) {
    return new Slopes(corners, new double[corners.length * dim]);
  }

  private void add(Slopes slopes) {
    for (int at = 0; at < slopes.values.length; at++) {
      byVertex[slopes.corners[at / dim] * dim + at % dim] += slopes.values[at];
    }
  }

  private Merged asSeam(Mesh side) {
    Mesh noCells = new Mesh(dim, side.coordinates(), List.of(), List.of());
    return new Merged(noCells, side.cells().get(0).corners());
  }

  private DoubleSupplier faceSum(
      Mesh one, DualFacets facets, double sign, MedianDual.Patch weights, int entry) {
    int size = one.vertices();
    return () -> {
      DualFacets.Sums sums =
          new DualFacets.Sums(new double[size * dim], new double[kind.moments() ? size * 3 : 0]);
      facets.addCornerFacets(one.cells().get(0).corners(), 0, size, sign, sums, 0);
      return dot(sums.normals(), weights.normals(), entry * dim)
          + dot(sums.moments(), weights.moments(), entry * 3);
    };
  }

  /** Gives a mesh of one element the place of one of the real mesh's, and moves its corners. */
  private void differentiate(Slopes slopes, int first, Mesh one, DoubleSupplier sum) {
    double[] x = one.coordinates();
    double size = 0;
    for (int at = 0; at < x.length; at++) {
      x[at] = mesh.coordinates()[slopes.corners[first + at / dim] * dim + at % dim];
      size = Math.max(size, Math.abs(x[at] - x[at % dim]));
    }
    // A power of two adds no round-off, and a step upward keeps a ring off the axis.
    double step = Math.scalb(1.0, Math.getExponent(size));
    double unmoved = sum.getAsDouble();
    for (int at = 0; at < x.length; at++) {
      double home = x[at];
      x[at] = home + step;
      double rise = sum.getAsDouble() - unmoved;
      if (kind.moments() || kind.revolved()) {
        x[at] = home + 2 * step;
        rise = 2 * rise - (sum.getAsDouble() - unmoved) / 2;
      }
      x[at] = home;
      slopes.values[first * dim + at] = rise / step;
    }
  }

  private Mesh alone(Shape shape) {
    Elements element = new Elements(shape, IntStream.range(0, shape.corners()).toArray());
    return new Mesh(dim, new double[shape.corners() * dim], List.of(element), List.of());
  }

  /** Leaves out the seams between two merged prisms, which share a diagonal and cancel. */
  private int[] unmatched(int[] seams) {
    Map<List<Integer>, Integer> byDiagonal = new HashMap<>();
    for (int first = 0; first < seams.length; first += 4) {
      int a = seams[first];
      int b = seams[first + 2];
      byDiagonal.merge(List.of(Math.min(a, b), Math.max(a, b)), first, (one, other) -> null);
    }
    return byDiagonal.values().stream()
        .sorted()
        .flatMapToInt(first -> Arrays.stream(seams, first, first + 4))
        .toArray();
  }

  private static void copy(double[] from, int item, int sign, double[] to, int at, int width) {
    for (int k = 0; k < width; k++) {
      to[at * width + k] = sign * from[item * width + k];
    }
  }

  private static double dot(double[] values, double[] weights, int first) {
    double sum = 0;
    for (int at = 0; at < values.length; at++) {
      sum += values[at] * weights[first + at];
    }
    return sum;
  }
}
