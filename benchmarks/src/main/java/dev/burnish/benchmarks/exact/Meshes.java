package dev.burnish.benchmarks.exact;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes meshes from meshes. */
public final class Meshes {
  private Meshes() {}

  static double[] position(Mesh mesh, int vertex) {
    int dimension = mesh.dimension();
    return Arrays.copyOfRange(mesh.coordinates(), vertex * dimension, (vertex + 1) * dimension);
  }

  /** Returns the corners of each element. */
  public static List<int[]> elements(Elements group) {
    int size = group.shape().corners();
    return IntStream.range(0, group.count())
        .mapToObj(i -> Arrays.copyOfRange(group.corners(), i * size, (i + 1) * size))
        .toList();
  }

  public static Mesh mapped(Mesh mesh, UnaryOperator<double[]> map) {
    double[] coordinates =
        IntStream.range(0, mesh.vertices())
            .mapToObj(vertex -> map.apply(position(mesh, vertex)))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    return new Mesh(mesh.dimension(), coordinates, mesh.cells(), mesh.boundaries());
  }

  /** Puts the vertices, the cells and the faces in a random order. */
  public static Mesh shuffled(Mesh mesh, Random random) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, mesh.vertices()).boxed().toList());
    Collections.shuffle(numbers, random);
    int dimension = mesh.dimension();
    double[] coordinates = new double[mesh.coordinates().length];
    for (int old = 0; old < mesh.vertices(); old++) {
      System.arraycopy(
          mesh.coordinates(),
          old * dimension,
          coordinates,
          numbers.get(old) * dimension,
          dimension);
    }
    UnaryOperator<List<Elements>> shuffle =
        groups -> groups.stream().map(g -> shuffled(renumbered(g, numbers::get), random)).toList();
    return new Mesh(
        dimension,
        coordinates,
        shuffle.apply(mesh.cells()),
        mesh.boundaries().stream()
            .map(boundary -> new Boundary(boundary.name(), shuffle.apply(boundary.faces())))
            .toList());
  }

  private static Elements shuffled(Elements group, Random random) {
    List<int[]> elements = new ArrayList<>(elements(group));
    Collections.shuffle(elements, random);
    return new Elements(group.shape(), elements.stream().flatMapToInt(Arrays::stream).toArray());
  }

  /** Adds a separate piece to a mesh, and makes its whole surface one boundary. */
  static Mesh withIsland(Mesh mesh, Mesh island, String name) {
    UnaryOperator<Elements> after = group -> renumbered(group, vertex -> vertex + mesh.vertices());
    Boundary shore =
        new Boundary(
            name,
            island.boundaries().stream().flatMap(b -> b.faces().stream()).map(after).toList());
    return new Mesh(
        mesh.dimension(),
        Stream.of(mesh, island).flatMapToDouble(m -> Arrays.stream(m.coordinates())).toArray(),
        Stream.concat(mesh.cells().stream(), island.cells().stream().map(after)).toList(),
        Stream.concat(mesh.boundaries().stream(), Stream.of(shore)).toList());
  }

  private static Elements renumbered(Elements group, IntUnaryOperator number) {
    return new Elements(group.shape(), Arrays.stream(group.corners()).map(number).toArray());
  }
}
