package dev.burnish.app.overlay;

import dev.burnish.app.results.Figure;
import dev.burnish.app.results.Range;
import dev.burnish.app.sections.Sections;
import dev.burnish.app.terminal.Digits;
import dev.burnish.flow.FlowCase;
import dev.burnish.spi.BadInputException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What reports are to be compared with, and the stations to show. It is read before any solve. */
public final class Overlays {
  public static final Overlays NONE = new Overlays(List.of(), List.of());

  /** More stations than these are no list of sections. */
  private static final int MOST_STATIONS = 50;

  final List<Overlay> all;
  private final List<Double> given;

  private Overlays(List<Overlay> all, List<Double> given) {
    this.all = all;
    this.given = given;
  }

  /** Takes the values of {@code --overlay} and {@code --stations}. */
  public static Overlays read(List<Path> paths, @Nullable String stations) {
    List<Double> given =
        stations == null
            ? List.of()
            : Range.parse("--stations", stations).stream().map(BigDecimal::doubleValue).toList();
    if (!given.stream().allMatch(Overlays::isStation)) {
      throw new BadInputException(
          "--stations " + stations + ": give shares of the span, as in 0.2,0.44,0.9");
    }
    List<Overlay> all = new ArrayList<>();
    for (Path path : paths) {
      String name = nameOf(path);
      boolean shared = paths.stream().filter(other -> nameOf(other).equals(name)).count() > 1;
      all.add(Overlay.read(path, shared ? name + " (" + (all.size() + 1) + ")" : name));
    }
    return new Overlays(all, given);
  }

  /** Throws if they cannot be laid over a case. */
  public void requireFit(FlowCase flowCase) {
    boolean plane = flowCase.mesh().dimension() == 2;
    if (plane && !given.isEmpty()) {
      throw new BadInputException("--stations needs a 3D mesh");
    }
    for (Overlay overlay : all) {
      if (plane && overlay.zones().stream().allMatch(zone -> zone.is(Zone.Kind.SPAN))) {
        throw new BadInputException(overlay.name() + ": a span load needs a 3D mesh");
      }
      int count = overlay.zonesOf(Zone.Kind.WALL).size();
      if (!plane && !isPlaced(overlay) && given.size() != 1 && given.size() != count) {
        throw new BadInputException(
            (overlay.name() + ": it does not say where on the span its ")
                + (count == 1 ? "section is" : count + " sections are")
                + ". Give --stations, with one value for each in turn or one for all; or add a"
                + " column eta");
      }
    }
  }

  /** Returns the stations that were given, or else those that the overlays have pressures at. */
  public List<Double> stations() {
    if (!given.isEmpty()) {
      return given;
    }
    return all.stream()
        .filter(Overlays::isPlaced)
        .flatMap(overlay -> overlay.zonesOf(Zone.Kind.WALL).stream())
        .map(zone -> zone.first(Heading.STATION) + 0.0)
        .distinct()
        .limit(MOST_STATIONS)
        .sorted()
        .toList();
  }

  public boolean haveWalls() {
    return all.stream().anyMatch(overlay -> !overlay.zonesOf(Zone.Kind.WALL).isEmpty());
  }

  /**
   * Returns a trace for each run of forces, with what two functions make of its rows.
   *
   * @param apart conditions whose values, where rows share them, tell one run from another
   */
  public List<Trace> forces(
      ToDoubleFunction<ToDoubleFunction<Figure>> across,
      ToDoubleFunction<ToDoubleFunction<Figure>> up,
      List<Figure> apart) {
    List<Trace> traces = new ArrayList<>();
    for (Overlay overlay : all) {
      List<Zone> runs = overlay.zonesOf(Zone.Kind.FORCES);
      for (Figure condition : apart) {
        runs = runs.stream().flatMap(run -> split(run, condition).stream()).toList();
      }
      for (Zone run : runs) {
        traces.add(new Trace(overlay.label(run, runs), column(run, across), column(run, up)));
      }
    }
    return traces;
  }

  /** Returns a trace along the span for each table that has stations; takes a column's name. */
  public List<Trace> span(String column) {
    List<Trace> traces = new ArrayList<>();
    for (Overlay overlay : all) {
      List<Zone> zones = overlay.zonesOf(Zone.Kind.SPAN);
      for (Zone zone : zones) {
        traces.add(
            new Trace(
                overlay.label(zone, zones), zone.numbers(Heading.STATION), zone.numbers(column)));
      }
    }
    return traces;
  }

  /**
   * Returns where one of an overlay's sections is, by its place among them, on a case that fits.
   */
  double stationOf(Overlay overlay, List<Zone> sections, int index) {
    return isPlaced(overlay)
        ? sections.get(index).first(Heading.STATION)
        : given.get(given.size() == 1 ? 0 : index);
  }

  private static boolean isPlaced(Overlay overlay) {
    return overlay.zonesOf(Zone.Kind.WALL).stream()
        .allMatch(zone -> isStation(zone.first(Heading.STATION)));
  }

  private static boolean isStation(double value) {
    return Math.abs(value) <= Sections.FURTHEST;
  }

  /** A tunnel's Mach number wanders from row to row, and parts nothing. */
  private static List<Zone> split(Zone run, Figure condition) {
    List<Zone> parts = run.splitBy(condition.key);
    if (parts.size() == 1 || parts.stream().anyMatch(part -> part.rows().size() < 2)) {
      return List.of(run);
    }
    String before = run.title().isEmpty() ? "" : run.title() + ", ";
    return parts.stream()
        .map(
            part ->
                part.titled(
                    before + condition.label + " " + Digits.general(part.first(condition.key), 6)))
        .toList();
  }

  private static double[] column(Zone zone, ToDoubleFunction<ToDoubleFunction<Figure>> value) {
    return zone.rows().stream()
        .mapToDouble(row -> value.applyAsDouble(figure -> Zone.number(row, figure.key)))
        .toArray();
  }

  private static String nameOf(Path path) {
    return String.valueOf(path.getFileName());
  }
}
