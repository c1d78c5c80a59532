package dev.burnish.app.sections;

import dev.burnish.app.results.WallFields;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.rans.geometry.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A flow along the curves of its body: a 2D mesh's walls, or cuts through a 3D surface at every
 * hundredth of the span and at the chosen stations. The report and the files both show these.
 */
public final class Sections {
  /** No station lies further from 0. */
  public static final int FURTHEST = 2;

  private static final int CUTS_IN_A_SPAN = 100;

  /** A cut at the very end of the span would miss the surface, so it moves in by this much. */
  private static final double INSET = 1e-4;

  /** The first blade stays the first where it is swept behind its azimuth of 0. */
  private static final int SWEPT_DEGREES = 20;

  final FlowCase flowCase;
  final FlowSolution solution;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final List<Cut> cuts = new ArrayList<>();
  private final @Nullable Frame frame;
  private final List<Double> stations;

  /** Takes the stations to show in 3D, or none for the usual ones. */
  public Sections(FlowCase flowCase, FlowSolution solution, List<Double> wanted) {
    this.flowCase = flowCase;
    this.solution = solution;
    solution.fields().forEach(field -> fields.put(field.name(), field));
    WallFields.of(solution).forEach(field -> fields.put(field.name(), field));
    Mesh home = flowCase.mesh();
    List<Boundary> walls = wallsOf(flowCase);
    int[] vertices =
        walls.stream()
            .flatMap(wall -> wall.faces().stream())
            .flatMapToInt(faces -> Arrays.stream(faces.corners()))
            .distinct()
            .toArray();
    if (home.dimension() == 2 || vertices.length == 0) {
      frame = null;
      stations = List.of();
      if (vertices.length > 0) {
        cuts.add(new Cut(Double.NaN, outline(flowCase), false));
      }
      return;
    }
    List<Vec> body = Arrays.stream(vertices).mapToObj(v -> pointOf(home, v)).toList();
    frame =
        flowCase.motion().rotates()
            ? new RotorFrame(flowCase.motion())
            : new WingFrame(body, flowCase.freestream().up());
    stations = wanted.isEmpty() ? frame.usualStations() : wanted;
    cutAll(frame, walls, vertices);
  }

  /** Walls that do not count towards the forces are a tunnel's, unless there are no others. */
  public static Set<String> bodyOf(FlowCase flowCase) {
    Set<String> loaded = flowCase.boundaryNames(each -> each.isSolid() && each.forces());
    return loaded.isEmpty() ? flowCase.boundaryNames(CaseBoundary::isSolid) : loaded;
  }

  /** Returns the curves of a 2D body, from the front. */
  public static List<Curve> outline(FlowCase flowCase) {
    return Segments.outline(wallsOf(flowCase)).stream()
        .map(chain -> new Curve(chain, flowCase.mesh(), point -> Vec.axis(0), Vec.axis(1)))
        .sorted(Comparator.comparingDouble(Curve::front))
        .toList();
  }

  /** Returns how a 3D body is cut. */
  public Optional<Frame> frame() {
    return Optional.ofNullable(frame);
  }

  /** Returns the chosen stations, some of which may miss the body. */
  public List<Double> stations() {
    return stations;
  }

  /** Returns every cut that meets the body, in the order of the stations. */
  public List<Cut> cuts() {
    return cuts;
  }

  public boolean isChosen(Cut cut) {
    return frame == null || stations.contains(cut.station());
  }

  /** Returns what a legend calls a curve. */
  public String label(Curve curve) {
    return frame instanceof RotorFrame rotor
        ? "ψ " + rotor.azimuth(curve, solution.mesh()) + "°"
        : curve.name();
  }

  /** Returns cp, cf, y_plus and mach at a curve's nodes. Where it slips, cf and y_plus are NaN. */
  public Map<String, double[]> values(Curve curve) {
    double[] friction = curve.tangential(field("cf"), solution.mesh());
    double[] spacing = curve.along(field("y_plus"));
    for (int i = 0; i < spacing.length; i++) {
      if (spacing[i] == 0) {
        spacing[i] = Double.NaN;
        friction[i] = Double.NaN;
      }
    }
    Map<String, double[]> values = new LinkedHashMap<>();
    values.put("cp", curve.along(field("cp")));
    values.put("cf", friction);
    values.put("y_plus", spacing);
    values.put("mach", curve.along(field("mach")));
    return values;
  }

  Field field(String name) {
    return Objects.requireNonNull(fields.get(name));
  }

  private void cutAll(Frame by, List<Boundary> walls, int[] vertices) {
    Mesh home = flowCase.mesh();
    double[] field = new double[home.vertices()];
    DoubleSummaryStatistics span = new DoubleSummaryStatistics();
    for (int vertex : vertices) {
      field[vertex] = by.station(pointOf(home, vertex));
      span.accept(field[vertex]);
    }
    Set<Double> all = new TreeSet<>(stations);
    for (int k = -FURTHEST * CUTS_IN_A_SPAN; k <= FURTHEST * CUTS_IN_A_SPAN; k++) {
      all.add((double) k / CUTS_IN_A_SPAN);
    }
    // Blades come in the order of their azimuths, so that each has one colour at all stations.
    Comparator<Curve> order =
        by instanceof RotorFrame rotor
            ? Comparator.comparingInt(
                blade -> (rotor.azimuth(blade, solution.mesh()) + SWEPT_DEGREES) % 360)
            : Comparator.comparingDouble(Curve::front);
    for (double station : all) {
      if (station > span.getMin() - INSET && station < span.getMax() + INSET) {
        double level = Math.max(span.getMin() + INSET, Math.min(span.getMax() - INSET, station));
        List<Curve> curves =
            Segments.contour(walls, field, level).stream()
                .map(chain -> new Curve(chain, home, by::downstream, by.up()))
                .sorted(order)
                .toList();
        if (!curves.isEmpty()) {
          cuts.add(new Cut(station, curves, by instanceof RotorFrame));
        }
      }
    }
  }

  private static List<Boundary> wallsOf(FlowCase flowCase) {
    Set<String> body = bodyOf(flowCase);
    return flowCase.mesh().boundaries().stream().filter(b -> body.contains(b.name())).toList();
  }

  private static Vec pointOf(Mesh mesh, int vertex) {
    return Vec.of(mesh.coordinates(), 3 * vertex, 3);
  }
}
