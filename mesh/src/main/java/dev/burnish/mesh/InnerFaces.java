package dev.burnish.mesh;

import dev.burnish.spi.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Cuts a mesh along a boundary that lies inside it, so that the boundary gets two sides. */
@API(status = API.Status.EXPERIMENTAL)
public final class InnerFaces {
  private final Mesh mesh;
  private final int dim;

  /** The cells at each vertex of the cut. */
  private final Map<Integer, List<Cell>> stars = new TreeMap<>();

  private final Set<Set<Integer>> cut = new HashSet<>();

  /** For each vertex that is doubled, the cells that get the copy, and the copy's number. */
  private final Map<Integer, Set<Cell>> behind = new TreeMap<>();

  private final Map<Integer, Integer> copies = new HashMap<>();

  private record Cell(List<Integer> corners) {}

  private InnerFaces(Mesh mesh, List<List<Integer>> faces) {
    this.mesh = mesh;
    dim = mesh.dimension();
    for (List<Integer> face : faces) {
      cut.add(Set.copyOf(face));
      face.forEach(vertex -> stars.put(vertex, new ArrayList<>()));
    }
    for (Elements group : mesh.cells()) {
      each(group)
          .forEach(
              corners ->
                  corners.stream()
                      .filter(stars::containsKey)
                      .forEach(vertex -> starOf(vertex).add(new Cell(corners))));
    }
    int axis = axisAcross(faces);
    for (List<Integer> face : faces) {
      Cell back = cellBehind(face, axis);
      face.stream()
          .filter(vertex -> !behind.containsKey(vertex))
          .forEach(vertex -> part(vertex, back));
    }
    behind.keySet().forEach(vertex -> copies.put(vertex, mesh.vertices() + copies.size()));
  }

  /**
   * Returns the mesh with a second side, and new vertices for it but at a rim that ends among the
   * cells. The front looks toward -x or, if the faces look more along y or z, up that axis.
   *
   * @param front a boundary, each of whose faces has a cell on both sides
   * @throws BadInputException if all its vertices are on its rim
   */
  public static Mesh cut(Mesh mesh, String front, String back) {
    Boundary inner =
        mesh.boundaries().stream()
            .filter(each -> each.name().equals(front))
            .findAny()
            .orElseThrow();
    InnerFaces knife =
        new InnerFaces(mesh, inner.faces().stream().flatMap(InnerFaces::each).toList());
    if (knife.copies.isEmpty()) {
      throw new BadInputException(
          "the boundary \"" + front + "\" has no vertex inside its rim; refine it");
    }
    List<Boundary> boundaries = new ArrayList<>();
    for (Boundary boundary : mesh.boundaries()) {
      if (boundary.name().equals(front)) {
        boundaries.add(new Boundary(front, knife.side(boundary, vertex -> vertex)));
        boundaries.add(
            new Boundary(
                back, knife.side(boundary, vertex -> knife.copies.getOrDefault(vertex, vertex))));
      } else {
        boundaries.add(new Boundary(boundary.name(), knife.renumbered(boundary.faces())));
      }
    }
    DoubleStream added =
        knife.behind.keySet().stream()
            .flatMapToDouble(vertex -> Arrays.stream(knife.point(vertex), 0, knife.dim));
    double[] coordinates = DoubleStream.concat(Arrays.stream(mesh.coordinates()), added).toArray();
    return new Mesh(
        mesh.dimension(), coordinates, knife.renumbered(mesh.cells()), List.copyOf(boundaries));
  }

  /** Spreads round a vertex from a cell behind the cut. At the rim, that reaches every cell. */
  private void part(int vertex, Cell start) {
    List<Cell> reached = new ArrayList<>(List.of(start));
    for (int at = 0; at < reached.size(); at++) {
      for (Cell other : starOf(vertex)) {
        if (!reached.contains(other) && areJoined(reached.get(at), other)) {
          reached.add(other);
        }
      }
    }
    if (reached.size() < starOf(vertex).size()) {
      behind.put(vertex, Set.copyOf(reached));
    }
  }

  private boolean areJoined(Cell one, Cell other) {
    Set<Integer> shared = new HashSet<>(one.corners);
    shared.retainAll(other.corners);
    return shared.size() >= dim && !cut.contains(shared);
  }

  private Cell cellBehind(List<Integer> face, int axis) {
    double[] normal = normal(face);
    double backward = Math.signum(normal[axis]) * (axis == 0 ? 1 : -1);
    ToDoubleFunction<Cell> depth =
        cell ->
            backward
                * cell.corners.stream()
                    .mapToDouble(corner -> along(normal, corner))
                    .average()
                    .orElseThrow();
    return starOf(face.get(0)).stream()
        .filter(cell -> cell.corners.containsAll(face))
        .max(Comparator.comparingDouble(depth))
        .orElseThrow();
  }

  private int axisAcross(List<List<Integer>> faces) {
    return IntStream.range(0, dim)
        .boxed()
        .max(
            Comparator.comparingDouble(
                k -> faces.stream().mapToDouble(face -> Math.abs(normal(face)[k])).sum()))
        .orElseThrow();
  }

  /** A face with all its corners on the rim cannot be parted, and stays inside the mesh. */
  private List<Elements> side(Boundary inner, IntUnaryOperator number) {
    List<Elements> side = new ArrayList<>();
    for (Elements faces : inner.faces()) {
      Stream<List<Integer>> parted =
          each(faces).filter(face -> face.stream().anyMatch(copies::containsKey));
      side.add(
          new Elements(
              faces.shape(), parted.flatMap(List::stream).mapToInt(number::applyAsInt).toArray()));
    }
    return List.copyOf(side);
  }

  /** A cell or a face gets the copy of a vertex if it is, or lies on, a cell behind that. */
  private List<Elements> renumbered(List<Elements> groups) {
    return groups.stream()
        .map(
            group ->
                new Elements(
                    group.shape(),
                    each(group)
                        .flatMapToInt(
                            corners -> corners.stream().mapToInt(v -> numberIn(corners, v)))
                        .toArray()))
        .toList();
  }

  private int numberIn(List<Integer> element, int vertex) {
    boolean moved =
        behind.getOrDefault(vertex, Set.of()).stream()
            .anyMatch(cell -> cell.corners.containsAll(element));
    return moved ? copies.getOrDefault(vertex, vertex) : vertex;
  }

  private double[] normal(List<Integer> face) {
    double[] u = step(face.get(0), face.get(1));
    double[] v = dim == 2 ? new double[] {0, 0, 1} : step(face.get(0), face.get(2));
    return new double[] {
      u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]
    };
  }

  private double along(double[] direction, int vertex) {
    double[] point = point(vertex);
    return direction[0] * point[0] + direction[1] * point[1] + direction[2] * point[2];
  }

  private double[] step(int from, int to) {
    return IntStream.range(0, 3).mapToDouble(k -> point(to)[k] - point(from)[k]).toArray();
  }

  private double[] point(int vertex) {
    return Arrays.copyOf(
        Arrays.copyOfRange(mesh.coordinates(), dim * vertex, dim * (vertex + 1)), 3);
  }

  private List<Cell> starOf(int vertex) {
    return Objects.requireNonNull(stars.get(vertex));
  }

  private static Stream<List<Integer>> each(Elements group) {
    int size = group.shape().corners();
    return IntStream.range(0, group.count())
        .mapToObj(
            at -> Arrays.stream(group.corners(), at * size, (at + 1) * size).boxed().toList());
  }
}
