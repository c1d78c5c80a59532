package dev.burnish.app.sections;

import java.util.Arrays;
import java.util.List;

/**
 * What one station of a 3D body comes to. A value that has no meaning there is NaN.
 *
 * @param position of the station, in mesh units
 * @param lift the section's coefficient, from the pressure
 * @param load that times the chord, over the reference length
 */
public record SpanLoad(
    double station,
    double position,
    double chord,
    double lift,
    double load,
    double medianYPlus,
    double greatestYPlus) {
  /** The chord vanishes at a rounded tip, so below this share of the longest it has no cl. */
  private static final double SHORTEST_CHORD = 0.05;

  /** Returns one for each cut, and none in 2D. */
  public static List<SpanLoad> of(Sections sections) {
    double longest = sections.cuts().stream().mapToDouble(Cut::chord).max().orElse(0);
    return sections.frame().stream()
        .flatMap(frame -> sections.cuts().stream().map(cut -> of(sections, frame, cut, longest)))
        .toList();
  }

  private static SpanLoad of(Sections sections, Frame frame, Cut cut, double longest) {
    double alpha = sections.solution.freestream().alpha();
    double lift =
        frame.lifts() && cut.isClosed()
            ? cut.curves().stream().mapToDouble(one -> one.lift(sections.field("cp"), alpha)).sum()
            : Double.NaN;
    double[] spacings =
        cut.curves().stream()
            .flatMapToDouble(curve -> Arrays.stream(curve.along(sections.field("y_plus"))))
            .filter(spacing -> spacing > 0)
            .sorted()
            .toArray();
    Curve first = cut.curves().get(0);
    return new SpanLoad(
        cut.station(),
        frame.position(cut.station()),
        cut.blades() ? first.back() - first.front() : cut.chord(),
        cut.chord() > SHORTEST_CHORD * longest ? lift / cut.chord() : Double.NaN,
        lift / sections.flowCase.reference().length(),
        spacings.length == 0 ? Double.NaN : spacings[spacings.length / 2],
        spacings.length == 0 ? Double.NaN : spacings[spacings.length - 1]);
  }
}
