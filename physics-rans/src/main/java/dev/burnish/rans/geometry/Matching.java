package dev.burnish.rans.geometry;

import static java.util.stream.Collectors.joining;

import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.Mesh;
import dev.burnish.spi.BadInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The rigid motion that lays one boundary on another, back to back, vertex on vertex. */
public final class Matching {
  /** A vertex may miss its partner by this share of its shortest edge. */
  private static final double OF_AN_EDGE = 1e-3;

  /** It may also miss by the rounding of coordinates to six digits. */
  private static final double ROUNDING = 1e-5;

  /** But never by more than this share of that edge. */
  private static final double MOST_OF_AN_EDGE = 0.4;

  /** Of two lengths that rounding alone sets apart, the one is within this share of the other. */
  private static final double ALIKE = 1e-3;

  private static final int SAMPLES = 50;

  private final Side from;
  private final Side to;
  private final int dim;
  private final double[] tolerances;
  private final double radius;
  private final Screw motion;
  private final int[] partners;

  private Matching(Mesh mesh, MedianDual dual, Side from, Side to) {
    this.from = from;
    this.to = to;
    dim = mesh.dimension();
    tolerances = tolerances(mesh, dual);
    if (!(Math.min(from.facing.length(), to.facing.length()) > ALIKE)) {
      throw refusal("one of them is a closed surface");
    }
    radius = from.arm(from.outermost()).length();
    List<Screw> candidates = candidates();
    motion = candidates.stream().filter(this::fits).findFirst().orElseThrow(() -> miss(candidates));
    Rigid rigid = motion.rigid();
    partners = Arrays.stream(from.vertices).map(v -> partner(v, rigid)).toArray();
    checkFaces();
  }

  /**
   * Matches two boundaries. Where symmetry leaves a choice, it takes the smallest turn.
   *
   * @throws BadInputException with the place, if their vertices or faces differ
   */
  public static Matching of(Mesh mesh, MedianDual dual, String from, String to) {
    return new Matching(mesh, dual, new Side(mesh, dual, from), new Side(mesh, dual, to));
  }

  /** Returns the first boundary's name. */
  public String first() {
    return from.name;
  }

  /** Returns the second boundary's name. */
  public String second() {
    return to.name;
  }

  /** Returns a sentence that tells the user what was found. */
  public String describe() {
    String how = "moved by " + shown(motion.axis().times(motion.slide()));
    if (motion.turns()) {
      String axis = dim == 2 ? "" : "the axis " + shown(motion.axis(), ALIKE) + " through ";
      double degrees = Math.toDegrees(motion.angle()) * (dim == 2 ? motion.axis().z() : 1);
      how =
          "turned by %s degrees about %s%s%s"
              .formatted(
                  shown(degrees, 4),
                  axis,
                  shown(motion.centre(), ALIKE * from.centroid.minus(motion.centre()).length()),
                  slides(motion) ? ", and " + how : "");
    }
    return "Boundary '%s' is '%s', %s.".formatted(to.name, from.name, how);
  }

  /** Returns what takes the first boundary to the second, as exactly as the coordinates tell. */
  public Screw motion() {
    return motion;
  }

  /** Returns the first boundary's vertices. */
  public int[] vertices() {
    return from.vertices;
  }

  /** Returns the second boundary's vertex for each of those. */
  public int[] partners() {
    return partners;
  }

  /** Returns the centre of the first boundary. */
  public Vec centroid() {
    return from.centroid;
  }

  /** Returns whether a motion lays every vertex on a vertex, but for rounding. */
  public boolean fits(Screw screw) {
    Rigid rigid = screw.rigid();
    return from.vertices.length == to.vertices.length
        && Arrays.stream(from.vertices)
            .allMatch(v -> to.distanceTo(rigid.place(from.point(v))) <= tolerances[v]);
  }

  private int partner(int vertex, Rigid rigid) {
    return to.nearest(rigid.place(from.point(vertex)));
  }

  private double[] tolerances(Mesh mesh, MedianDual dual) {
    double[] shortest = new double[mesh.vertices()];
    Arrays.fill(shortest, Double.POSITIVE_INFINITY);
    int[] ends = dual.edges();
    for (int end = 0; end < ends.length; end++) {
      double length = from.point(ends[end]).minus(from.point(ends[end ^ 1])).length();
      shortest[ends[end]] = Math.min(shortest[ends[end]], length);
    }
    double size =
        IntStream.concat(Arrays.stream(from.vertices), Arrays.stream(to.vertices))
            .mapToDouble(v -> from.point(v).length())
            .max()
            .orElseThrow();
    return Arrays.stream(shortest)
        .map(edge -> Math.min(MOST_OF_AN_EDGE * edge, Math.max(OF_AN_EDGE * edge, ROUNDING * size)))
        .toArray();
  }

  /**
   * The motion takes centroid to centroid, and the one mean normal to the other's opposite. In 3D
   * that leaves a spin about the normal, which must take the outermost vertex to one as far out.
   */
  private List<Screw> candidates() {
    Vec out = unit(from.facing);
    Vec in = unit(to.facing).times(-1);
    Vec arm = unit(from.arm(from.outermost()));
    Vec hinge = out.cross(in).length() > ALIKE ? unit(out.cross(in)) : arm;
    hinge = dim == 2 ? Vec.axis(2) : hinge;
    List<Screw> candidates = new ArrayList<>();
    candidates.add(laying(frame(out, hinge), frame(in, hinge)));
    for (int v : dim == 3 ? to.vertices : new int[0]) {
      if (Math.abs(to.arm(v).length() - radius) < ALIKE * radius) {
        candidates.add(laying(frame(out, arm), frame(in, to.arm(v))));
      }
    }
    candidates.sort(
        Comparator.comparing((Screw s) -> s.turns() && slides(s))
            .thenComparingDouble(Screw::angle));
    return candidates;
  }

  private boolean slides(Screw screw) {
    return Math.abs(screw.slide()) > ALIKE * radius;
  }

  private Screw laying(Rigid frame, Rigid onto) {
    return Screw.of(onto.after(frame.inverse()).taking(from.centroid, to.centroid), from.centroid);
  }

  private static Rigid frame(Vec normal, Vec across) {
    Vec third = unit(normal.cross(across));
    return new Rigid(normal, third.cross(normal), third, Vec.ZERO);
  }

  private static Vec unit(Vec vector) {
    return vector.times(1 / vector.length());
  }

  private void checkFaces() {
    Set<List<Integer>> theirs = new HashSet<>();
    to.faces.forEach(face -> theirs.add(Arrays.stream(face).sorted().boxed().toList()));
    Map<Integer, Integer> partnerOf = new HashMap<>();
    for (int k = 0; k < partners.length; k++) {
      partnerOf.put(from.vertices[k], partners[k]);
    }
    for (int[] face : from.faces) {
      if (!theirs.remove(Arrays.stream(face).mapToObj(partnerOf::get).sorted().toList())) {
        throw strayFace(from, Arrays.stream(face).boxed().toList(), to);
      }
    }
    if (!theirs.isEmpty()) {
      throw strayFace(to, theirs.iterator().next(), from);
    }
  }

  private BadInputException strayFace(Side side, List<Integer> corners, Side other) {
    Vec sum = corners.stream().map(side::point).reduce(Vec.ZERO, Vec::plus);
    return refusal(
        "their vertices do, but \"%s\" has no face like that of \"%s\" at %s"
            .formatted(other.name, side.name, shown(sum.times(1.0 / corners.size()))));
  }

  /** Names the vertex that is furthest from any partner, under the motion that fits best. */
  private BadInputException miss(List<Screw> candidates) {
    // Round-off must not choose among the motions of a symmetric boundary.
    Screw best = candidates.get(0);
    for (Screw candidate : candidates) {
      best = meanMiss(candidate) < meanMiss(best) / 2 ? candidate : best;
    }
    Miss forth = worstMiss(from, to, best.rigid());
    Miss back = worstMiss(to, from, best.rigid().inverse());
    Miss worst = back.distance > (1 + ALIKE) * forth.distance ? back : forth;
    String counts =
        from.vertices.length == to.vertices.length
            ? ""
            : "they have %d and %d vertices, and "
                .formatted(from.vertices.length, to.vertices.length);
    return refusal(
        counts
            + "the vertex of \"%s\" at %s misses the nearest of \"%s\", at %s, by %s once they are %s"
                .formatted(
                    worst.side.name,
                    shown(worst.side.point(worst.vertex)),
                    worst.other.name,
                    shown(worst.other.point(worst.nearest)),
                    shown(worst.distance, 2),
                    best.turns()
                        ? "turned together by "
                            + shown(Math.toDegrees(best.angle()), 4)
                            + " degrees"
                        : "moved together by " + shown(best.slide(), 4)));
  }

  private record Miss(Side side, int vertex, Side other, int nearest, double distance) {}

  private Miss worstMiss(Side side, Side other, Rigid rigid) {
    Miss worst = new Miss(side, 0, other, 0, -1);
    // Far searches are slow, and one is proof enough.
    for (int k = 0; k < side.vertices.length && worst.distance < radius / 2; k++) {
      Vec place = rigid.place(side.point(side.vertices[k]));
      int nearest = other.nearest(place);
      double distance = other.point(nearest).minus(place).length();
      if (distance > worst.distance) {
        worst = new Miss(side, side.vertices[k], other, nearest, distance);
      }
    }
    return worst;
  }

  private double meanMiss(Screw screw) {
    Rigid rigid = screw.rigid();
    return IntStream.range(0, SAMPLES)
        .map(k -> from.vertices[(int) ((long) k * from.vertices.length / SAMPLES)])
        .mapToDouble(v -> to.distanceTo(rigid.place(from.point(v))))
        .average()
        .orElseThrow();
  }

  private BadInputException refusal(String cause) {
    return new BadInputException(
        "the boundaries \"%s\" and \"%s\" do not match: %s. Mesh the one as a copy of the other"
            .formatted(from.name, to.name, cause));
  }

  private String shown(Vec point) {
    return shown(point, 1e-7 * radius);
  }

  /** Shows a coordinate as zero if it is no more than noise. */
  private String shown(Vec point, double noise) {
    return IntStream.range(0, dim)
        .mapToDouble(k -> point.dot(Vec.axis(k)))
        .mapToObj(x -> shown(Math.abs(x) < noise ? 0 : x, 6))
        .collect(joining(", ", "(", ")"));
  }

  private static String shown(double value, int digits) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    return rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString();
  }
}
