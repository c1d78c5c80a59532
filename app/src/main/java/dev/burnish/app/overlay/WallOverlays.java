package dev.burnish.app.overlay;

import dev.burnish.app.sections.Cut;
import dev.burnish.app.terminal.Digits;
import dev.burnish.rans.Freestream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Picks the pressures and friction that belong over one run's sections, and fits their axes. */
public final class WallOverlays {
  /** Of a file with several angles, the nearest is drawn if it is within so many degrees. */
  private static final double NEAR = 1;

  /** A tunnel does not repeat an angle more closely than this. */
  private static final double SAME_ANGLE = 0.1;

  private static final double SAME_STATION = 0.0051;

  /** What scatter may add to a pressure coefficient, or to x/c. */
  private static final double SCATTER = 0.02;

  private final Overlays overlays;
  private final Freestream flow;

  public WallOverlays(Overlays overlays, Freestream flow) {
    this.overlays = overlays;
    this.flow = flow;
  }

  /** Returns a sentence for each overlay that has nothing at this angle. */
  public String remarks() {
    return overlays.all.stream()
        .filter(overlay -> !isNear(angles(overlay)))
        .map(
            overlay ->
                "%s has no section within %s° of this angle of attack. "
                    .formatted(overlay.name(), Digits.general(NEAR, 1)))
        .collect(Collectors.joining());
  }

  /** Takes "cp" or "cf". The traces run along x in 2D, and along x/c in 3D. */
  public List<Trace> over(Cut cut, String column) {
    List<Trace> traces = new ArrayList<>();
    for (Overlay overlay : overlays.all) {
      List<Zone> drawn = zonesAt(cut, overlay);
      for (Zone zone : drawn) {
        double[] values = zone.numbers(column);
        boolean reversed = isReversed(zone.numbers("cp"));
        traces.add(
            new Trace(
                overlay.label(zone, drawn) + (reversed ? ", read as −Cp" : ""),
                abscissa(zone, cut),
                reversed && column.equals("cp")
                    ? Arrays.stream(values).map(v -> -v).toArray()
                    : values));
      }
    }
    return traces;
  }

  private List<Zone> zonesAt(Cut cut, Overlay overlay) {
    List<Zone> sections = overlay.zonesOf(Zone.Kind.WALL);
    double[] angles = angles(overlay);
    double limit = isNear(angles) ? gap(angles) + SAME_ANGLE : -1;
    return IntStream.range(0, sections.size())
        .filter(
            i ->
                Double.isNaN(cut.station())
                    || Math.abs(overlays.stationOf(overlay, sections, i) - cut.station())
                        < SAME_STATION)
        .mapToObj(sections::get)
        .filter(zone -> !(Math.abs(zone.first(Heading.ALPHA) - flow.alpha()) > limit))
        .toList();
  }

  private static double[] angles(Overlay overlay) {
    return overlay.zonesOf(Zone.Kind.WALL).stream()
        .mapToDouble(zone -> zone.first(Heading.ALPHA))
        .filter(Double::isFinite)
        .sorted()
        .toArray();
  }

  /** A file of one angle was chosen for it, however far that is from the run's. */
  private boolean isNear(double[] angles) {
    return angles.length == 0
        || angles[angles.length - 1] - angles[0] <= SAME_ANGLE
        || gap(angles) <= NEAR;
  }

  private double gap(double[] angles) {
    return Arrays.stream(angles).map(angle -> Math.abs(angle - flow.alpha())).min().orElse(0);
  }

  /**
   * Files often hold -Cp under the heading Cp. That is certain if they pass the stagnation
   * pressure, are positive on the whole, and have their stagnation point below zero.
   */
  private boolean isReversed(double[] cp) {
    double square = flow.mach() * flow.mach();
    double stagnation = 1 + square / 4 + square * square / 40 + SCATTER;
    DoubleSummaryStatistics all = statistics(cp);
    return all.getMax() > stagnation
        && all.getAverage() > 0
        && all.getMin() < -0.7
        && all.getMin() > -stagnation;
  }

  private static double[] abscissa(Zone zone, Cut cut) {
    boolean plane = Double.isNaN(cut.station());
    boolean hasShares = zone.has(Heading.SHARE) && !(plane && zone.has(Heading.X));
    double[] given = zone.numbers(hasShares ? Heading.SHARE : Heading.X);
    boolean shares = hasShares || runsOverTheChord(statistics(given), cut);
    double front = cut.front();
    double chord = cut.chord();
    return shares != plane
        ? given
        : Arrays.stream(given).map(x -> plane ? front + chord * x : (x - front) / chord).toArray();
  }

  /** XFOIL and many people write x for x/c. */
  private static boolean runsOverTheChord(DoubleSummaryStatistics x, Cut cut) {
    double fromUnit = Math.abs(x.getMin()) + Math.abs(x.getMax() - 1);
    double fromBody =
        Math.abs(x.getMin() - cut.front()) + Math.abs(x.getMax() - cut.front() - cut.chord());
    boolean within = x.getMin() > -SCATTER && x.getMax() < 1 + SCATTER;
    return cut.blades()
        || (cut.curves().size() == 1 && cut.isClosed() && within && fromUnit < fromBody);
  }

  private static DoubleSummaryStatistics statistics(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
  }
}
