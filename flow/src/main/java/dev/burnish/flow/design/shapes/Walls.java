package dev.burnish.flow.design.shapes;

import dev.burnish.flow.FlowCase;
import dev.burnish.flow.walls.Facets;
import dev.burnish.mesh.Mesh;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The walls that are shaped, as they are at first, and their sections. */
public final class Walls {
  /** So many sections give a wing's volume as well as its facets define it. */
  private static final int SLICES = 400;

  private final Mesh mesh;
  private final Set<String> names;
  private final Facets facets;
  private final int up;
  private final double root;
  private final double tip;

  /** A wing's root is the end that meets another boundary. If none does, it has two tips. */
  public Walls(FlowCase flowCase, Set<String> names) {
    this.names = names;
    mesh = flowCase.mesh();
    facets = Facets.of(flowCase, boundary -> names.contains(boundary.name()));
    up = flowCase.freestream().up().isY(mesh.dimension()) ? 1 : 2;
    double low = facets.low(across());
    double high = facets.high(across());
    double middle = (low + high) / 2;
    BitSet rim = Facets.of(flowCase, boundary -> !names.contains(boundary.name())).vertices();
    rim.and(vertices());
    double meets =
        mesh.dimension() == 2
            ? middle
            : rim.stream().mapToDouble(this::span).average().orElse(middle);
    boolean half = Math.abs(meets - middle) > (high - low) / 4;
    boolean betweenWalls = rim.stream().anyMatch(v -> mesh.dimension() == 3 && span(v) == high);
    root = half ? (meets < middle ? low : high) : betweenWalls ? low : middle;
    tip = root == high ? low : high;
  }

  /** Returns the mesh of the first shape. */
  public Mesh mesh() {
    return mesh;
  }

  public Set<String> names() {
    return names;
  }

  public BitSet vertices() {
    return facets.vertices();
  }

  /** Returns the axis that points up. */
  public int up() {
    return up;
  }

  public List<Curve> outlines() {
    return Curve.outlines(facets);
  }

  /** Cuts a wing at a share of the way from its root to its tip. */
  public List<Curve> sectionAt(double share) {
    return Curve.cut(mesh, facets, across(), root + share * (tip - root));
  }

  double shareOfSpan(int vertex) {
    return Math.abs((span(vertex) - root) / (tip - root));
  }

  /** Returns curves whose areas add up to a multiple of the body's area or volume. */
  List<Curve> slices() {
    if (mesh.dimension() == 2) {
      return outlines();
    }
    return IntStream.range(0, SLICES)
        .mapToDouble(k -> facets.low(across()) + facets.extent(across()) * (k + 0.5) / SLICES)
        .mapToObj(level -> Curve.cut(mesh, facets, across(), level))
        .flatMap(List::stream)
        .toList();
  }

  double size() {
    return facets.size();
  }

  private int across() {
    return 3 - up;
  }

  private double span(int vertex) {
    return mesh.coordinates()[3 * vertex + across()];
  }
}
