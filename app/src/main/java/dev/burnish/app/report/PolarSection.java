package dev.burnish.app.report;

import dev.burnish.app.overlay.Overlays;
import dev.burnish.app.report.Plot.Axis;
import dev.burnish.app.report.Plot.Series;
import dev.burnish.app.report.Plot.Style;
import dev.burnish.app.results.Figure;
import dev.burnish.app.results.RunResult;
import dev.burnish.app.terminal.Digits;
import dev.burnish.flow.FlowCase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A sweep in a report. Curves run along the angle or the lift or, where those are not swept, along
 * the sideslip, Mach or Reynolds number. A point that did not converge is a cross, on no curve.
 */
final class PolarSection {
  /** In multiples of the least drag. */
  private static final double LOW_DRAG = 3;

  /** A number made from the figures of a run, or of an overlay's row. */
  private record Quantity(String name, ToDoubleFunction<ToDoubleFunction<Figure>> value) {
    Quantity(Figure figure) {
      this(figure.label, figures -> figures.applyAsDouble(figure));
    }

    double in(RunResult run) {
      return value.applyAsDouble(figure -> figure.valueIn(run));
    }
  }

  private static final Quantity LIFT = new Quantity(Figure.LIFT);
  private static final Quantity DRAG = new Quantity(Figure.DRAG);
  private static final Quantity RATIO =
      new Quantity("cl / cd", of -> of.applyAsDouble(Figure.LIFT) / of.applyAsDouble(Figure.DRAG));

  private static final List<Figure> CONDITIONS =
      List.of(Figure.REYNOLDS, Figure.MACH, Figure.SIDESLIP, Figure.TARGET, Figure.ALPHA);

  private final List<Figure> swept = new ArrayList<>();
  private final Map<String, RunResult> points = new LinkedHashMap<>();
  private final boolean fixedLift;
  private final Figure along;
  private final Overlays overlays;

  private PolarSection(Map<String, RunResult> given, Overlays overlays) {
    this.overlays = overlays;
    fixedLift = Figure.TARGET.isIn(given.values().iterator().next());
    Figure angle = fixedLift ? Figure.TARGET : Figure.ALPHA;
    for (Figure figure : List.of(angle, Figure.SIDESLIP, Figure.MACH, Figure.REYNOLDS)) {
      if (given.values().stream().map(figure::of).distinct().count() > 1) {
        swept.add(figure);
      }
    }
    along = swept.isEmpty() ? angle : swept.get(0);
    Comparator<RunResult> order = Comparator.comparingDouble(along::valueIn);
    for (Figure figure : swept) {
      order = Comparator.comparingDouble(figure::valueIn).thenComparing(order);
    }
    given.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(order))
        .forEachOrdered(point -> points.put(point.getKey(), point.getValue()));
  }

  /** Returns the runs of points along one figure, named by the others that are swept. */
  private Map<String, List<RunResult>> curvesAlong(Figure varied) {
    Map<String, List<RunResult>> curves = new LinkedHashMap<>();
    for (RunResult run : points.values()) {
      String name =
          swept.stream()
              .filter(figure -> figure != varied)
              .map(figure -> figure.label + " " + figure.of(run))
              .collect(Collectors.joining(", "));
      curves.computeIfAbsent(name, unused -> new ArrayList<>()).add(run);
    }
    return curves;
  }

  static void add(Html page, FlowCase flowCase, Map<String, RunResult> points, Overlays overlays) {
    new PolarSection(points, overlays).addTo(page, flowCase);
  }

  /** Shows a single run among the overlays' forces, if they have any. */
  static void addAmong(Html page, RunResult run, Overlays overlays) {
    PolarSection alone = new PolarSection(Map.of("", run), overlays);
    Quantity alpha = new Quantity(Figure.ALPHA);
    List<Plot> plots = new ArrayList<>();
    plots.add(alone.plot(LIFT, alpha));
    plots.add(alone.stalls() ? alone.bucket() : alone.plot(LIFT, DRAG));
    plots.add(alone.plot(new Quantity(Figure.MOMENT), alpha));
    plots.add(alone.plot(new Quantity(Figure.THRUST), new Quantity(Figure.TORQUE)));
    plots.removeIf(plot -> plot.series().size() < 2);
    page.plots("Forces, compared", plots);
  }

  private void addTo(Html page, FlowCase flowCase) {
    RunResult first = points.values().iterator().next();
    page.element("p", "conditions", VerdictSection.conditions(flowCase, first, swept));
    long converged = points.values().stream().filter(RunResult::succeeded).count();
    boolean all = converged == points.size();
    page.open("p", "verdict")
        .element("b", all ? "good" : "bad", converged + " of " + points.size() + " converged")
        .element("span", all ? "" : "A cross marks a point that did not.")
        .close("p");
    long warned = points.values().stream().filter(run -> !run.warnings().isEmpty()).count();
    if (warned > 0) {
      page.element(
          "p",
          "caution",
          "See the warnings on " + Digits.counted(warned, "point") + ", below the table.");
    }
    new PolarSummary(flowCase, points.values()).addTo(page);
    if (overlays.haveWalls()) {
      page.element("p", "Pressures are compared in the reports of the points, below.");
    }
    boolean byAngle = isAngle(along);
    Quantity across = new Quantity(byAngle ? Figure.ALPHA : along);
    List<Plot> plots = new ArrayList<>();
    if (Figure.THRUST.isIn(first)) {
      plots.add(plot(new Quantity(Figure.THRUST), across));
      plots.add(plot(new Quantity(Figure.TORQUE), across));
    }
    plots.add(plot(fixedLift && !byAngle ? new Quantity(Figure.ALPHA) : LIFT, across));
    if (byAngle) {
      plots.add(plot(LIFT, DRAG));
    }
    plots.add(plot(new Quantity(Figure.MOMENT), across));
    plots.add(plot(DRAG, across));
    plots.add(plot(RATIO, across));
    plots.add(byAngle && stalls() ? bucket() : plot(new Quantity(Figure.PRESSURE_DRAG), across));
    List<Figure> transitions = List.of(Figure.TRANSITION_UPPER, Figure.TRANSITION_LOWER);
    transitions.stream()
        .filter(figure -> figure.isIn(first))
        .forEach(figure -> plots.add(plot(new Quantity(figure), across)));
    if (swept.contains(Figure.SIDESLIP)) {
      page.plots("Sideslip", lateralPlots());
    }
    page.plots("Polar", plots).element("h2", "Points");
    List<Figure> columns = new ArrayList<>(swept);
    if (fixedLift) {
      columns.add(Figure.ALPHA);
    }
    columns.addAll(Figure.FORCES);
    columns.addAll(transitions);
    columns.addAll(List.of(Figure.STEPS, Figure.SECONDS, Figure.ORDERS));
    RunsSection.addTable(page, points, "point", columns, true);
    RunsSection.addDiagnoses(page, points);
    RunsSection.addWarnings(page, points);
  }

  private List<Plot> lateralPlots() {
    return Stream.of(Figure.SIDE, Figure.ROLL, Figure.YAW)
        .map(up -> plot(new Quantity(up), new Quantity(Figure.SIDESLIP), Figure.SIDESLIP))
        .toList();
  }

  private boolean stalls() {
    double limit = 2 * LOW_DRAG * leastDrag();
    return limit > 0
        && plot(LIFT, DRAG).series().stream()
            .flatMapToDouble(one -> Arrays.stream(one.x()))
            .anyMatch(drag -> drag > limit);
  }

  /** The drag of a stall leaves the rest of a drag polar no room. */
  private Plot bucket() {
    double limit = LOW_DRAG * leastDrag();
    ToDoubleFunction<ToDoubleFunction<Figure>> low =
        of -> of.applyAsDouble(Figure.DRAG) <= limit ? of.applyAsDouble(Figure.DRAG) : Double.NaN;
    return plot(LIFT, new Quantity("cd, where it is low", low));
  }

  private double leastDrag() {
    return points.values().stream()
        .filter(RunResult::succeeded)
        .mapToDouble(Figure.DRAG::valueIn)
        .min()
        .orElse(0);
  }

  private Plot plot(Quantity up, Quantity across) {
    return plot(up, across, along);
  }

  private Plot plot(Quantity up, Quantity across, Figure varied) {
    List<Series> series = new ArrayList<>();
    curvesAlong(varied)
        .forEach(
            (name, runs) -> {
              int colour = series.size() / 2;
              for (Style style : List.of(Style.DOTTED_LINE, Style.CROSSES)) {
                List<RunResult> chosen =
                    runs.stream()
                        .filter(run -> run.succeeded() == (style != Style.CROSSES))
                        .toList();
                double[] x = chosen.stream().mapToDouble(across::in).toArray();
                double[] y = chosen.stream().mapToDouble(up::in).toArray();
                series.add(new Series(name, colour, style, x, y));
              }
            });
    List<Figure> apart = new ArrayList<>(CONDITIONS);
    apart.removeIf(figure -> figure == varied || (isAngle(figure) && isAngle(varied)));
    return new Plot(up.name() + " against " + across.name(), axis(across), axis(up), series)
        .under(overlays.forces(across.value(), up.value(), apart));
  }

  private static boolean isAngle(Figure figure) {
    return figure == Figure.ALPHA || figure == Figure.TARGET;
  }

  private static Axis axis(Quantity quantity) {
    boolean angle = List.of(Figure.ALPHA.label, Figure.SIDESLIP.label).contains(quantity.name());
    return Axis.linear(quantity.name() + (angle ? ", degrees" : ""));
  }
}
