package dev.burnish.rans.internal.periodic;

import static java.util.stream.Collectors.groupingBy;

import dev.burnish.mesh.Mesh;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.Periodic;
import dev.burnish.rans.geometry.Rigid;
import dev.burnish.rans.geometry.Screw;
import dev.burnish.rans.geometry.Vec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Which vertices of a mesh periodic boundaries make one. One of each set, its original, has the
 * unknowns, and the others are its copies.
 */
public final class Periodicity {
  /** A mean over this many turns is as good as one over any more, for all that the scheme forms. */
  private static final int MOST_SPOKES = 4;

  /** The problem's mesh, with each copy exactly where its original is moved to. */
  public final Mesh mesh;

  /** The distinct motions between partners. */
  final List<Screw> periods = new ArrayList<>();

  final Set<String> names;

  /** The vertices of periodic boundaries. */
  final BitSet joined = new BitSet();

  /** Those that are their own partners. */
  final BitSet onAxis = new BitSet();

  /** Equal turns that go once round the axis. */
  final List<Rigid> spokes = new ArrayList<>();

  private final Map<Integer, Link> originals = new HashMap<>();

  /** Another vertex, and the motion between the two. */
  private record Link(int vertex, Rigid motion) {}

  private Periodicity(Mesh given, Set<String> names, List<Periods.Pair> pairs) {
    this.names = names;
    mesh =
        pairs.isEmpty()
            ? given
            : new Mesh(
                given.dimension(), given.coordinates().clone(), given.cells(), given.boundaries());
    Map<Integer, List<Link>> links = new HashMap<>();
    BitSet reached = new BitSet();
    for (Periods.Pair pair : pairs) {

      link(pair, links, reached);
    }
    // With all originals on one side, the edges along a boundary need no images.
    IntStream.concat(joined.stream().filter(v -> !reached.get(v)), joined.stream())
        .forEach(v -> claimCopies(v, links));
  }

  /**
   * Matches a problem's periodic boundaries; only rank 0 has a mesh to do that on.
   *
   * @throws dev.burnish.spi.BadInputException if they do not match, or the flow cannot repeat so
   */
  public static Periodicity of(FlowProblem problem) {
    Map<String, Optional<String>> partners = new HashMap<>();
    problem
        .boundaries()
        .forEach(
            (name, condition) -> {
              if (condition instanceof Periodic periodic) {
                partners.put(name, periodic.partner());
              }
            });
    boolean any = problem.processor().ranks().leads() && !partners.isEmpty();
    return new Periodicity(
        problem.mesh(), partners.keySet(), any ? Periods.of(problem, partners) : List.of());
  }

  public boolean isEmpty() {
    return periods.isEmpty();
  }

  /** Returns the mesh with the named boundaries repeated as far as any of them may be nearest. */
  public Mesh withImagesOf(Set<String> walls) {
    return isEmpty() ? mesh : WallImages.of(mesh, walls, periods).mesh();
  }

  /** The transpose of {@link #withImagesOf}, for derivatives by the coordinates. */
  public double[] withoutImagesOf(Set<String> walls, double[] byPoint) {
    double[] sums = byPoint.clone();
    if (!isEmpty()) {
      WallImages.of(mesh, walls, periods).images().addBack(sums, mesh.dimension());
    }
    return Arrays.copyOf(sums, mesh.coordinates().length);
  }

  /**
   * Takes derivatives by the coordinates. A vertex and its copies can move only together, so this
   * gives them equal shares of their sum; on the axis, they can move only along it.
   */
  public void shareAmongCopies(double[] byVertex) {
    int dim = mesh.dimension();
    for (List<Integer> copies :
        joined.stream().boxed().collect(groupingBy(this::original)).values()) {
      List<Rigid> turns = onAxis.get(copies.get(0)) ? spokes : List.of(Rigid.IDENTITY);
      Vec sum = Vec.ZERO;
      for (int v : copies) {
        for (Rigid turn : turns) {
          sum = sum.plus(turn.after(motion(v)).turnBack(Vec.of(byVertex, v * dim, dim)));
        }
      }
      for (int v : copies) {
        motion(v).turn(sum.times(1.0 / copies.size() / turns.size())).write(byVertex, v * dim, dim);
      }
    }
  }

  int original(int vertex) {
    return linkOf(vertex).vertex;
  }

  /** Returns what takes a vertex's original to it. */
  Rigid motion(int vertex) {
    return linkOf(vertex).motion;
  }

  Vec point(int vertex) {
    return Vec.of(mesh.coordinates(), vertex * mesh.dimension(), mesh.dimension());
  }

  private Link linkOf(int vertex) {
    Link link = joined.get(vertex) ? originals.get(vertex) : null;
    return link == null ? new Link(vertex, Rigid.IDENTITY) : link;
  }

  private void link(Periods.Pair pair, Map<Integer, List<Link>> links, BitSet reached) {
    Screw period = pair.motion();
    Rigid forth = period.rigid();
    Rigid back = forth.inverse();
    Motions motions = new Motions(mesh);
    periods.forEach(known -> motions.number(known.rigid()));
    boolean repeated = motions.number(forth) <= periods.size();
    boolean reversed = !repeated && motions.number(back) <= periods.size();
    if (!repeated && !reversed) {
      periods.add(period);
    }
    for (int k = 0; k < pair.matching().vertices().length; k++) {
      int from = pair.matching().vertices()[k];
      int to = pair.matching().partners()[k];
      joined.set(from);
      joined.set(to);
      if (from == to) {
        putOnAxis(from, period);
      } else {
        links.computeIfAbsent(from, v -> new ArrayList<>()).add(new Link(to, forth));
        links.computeIfAbsent(to, v -> new ArrayList<>()).add(new Link(from, back));
        reached.set(reversed ? from : to);
      }
    }
  }

  private void putOnAxis(int vertex, Screw period) {
    if (onAxis.isEmpty()) {
      long count = Math.min(MOST_SPOKES, Math.round(2 * Math.PI / Math.abs(period.angle())));
      for (int k = 0; k < count; k++) {
        spokes.add(new Screw(period.axis(), period.centre(), 2 * Math.PI * k / count, 0).rigid());
      }
    }
    onAxis.set(vertex);
    double along = point(vertex).minus(period.centre()).dot(period.axis());
    move(vertex, period.centre().plus(period.axis().times(along)));
  }

  private void claimCopies(int original, Map<Integer, List<Link>> links) {
    Deque<Link> open = new ArrayDeque<>(List.of(new Link(original, Rigid.IDENTITY)));
    while (!open.isEmpty()) {
      Link copy = open.remove();
      if (originals.putIfAbsent(copy.vertex, new Link(original, copy.motion)) == null) {
        move(copy.vertex, copy.motion.place(point(original)));
        for (Link next : links.getOrDefault(copy.vertex, List.of())) {
          open.add(new Link(next.vertex, next.motion.after(copy.motion)));
        }
      }
    }
  }

  private void move(int vertex, Vec place) {
    place.write(mesh.coordinates(), vertex * mesh.dimension(), mesh.dimension());
  }
}
