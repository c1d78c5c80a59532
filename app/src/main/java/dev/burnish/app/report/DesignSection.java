package dev.burnish.app.report;

import com.google.common.primitives.Doubles;
import dev.burnish.app.design.DesignResult;
import dev.burnish.app.report.Plot.Axis;
import dev.burnish.app.report.Plot.Scale;
import dev.burnish.app.report.Plot.Series;
import dev.burnish.app.report.Plot.Style;
import dev.burnish.app.results.Figure;
import dev.burnish.app.terminal.Digits;
import dev.burnish.flow.design.Loaded;
import dev.burnish.flow.design.Problem;
import dev.burnish.flow.design.Trial;
import dev.burnish.flow.design.shapes.Curve;
import dev.burnish.flow.design.shapes.Walls;
import dev.burnish.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** An optimisation in a report: the first shape and its pressures beside the last. */
public final class DesignSection {
  private static final double[] STATIONS = {0.2, 0.5, 0.8, 0.95};
  private static final int LOAD_STATIONS = 40;

  private final DesignResult result;
  private final Problem problem;
  private final Walls walls;

  /** One of the two designs that are compared. */
  private record Shown(String name, Trial trial, Mesh mesh) {}

  private final List<Shown> shown;

  private DesignSection(DesignResult result, Mesh last) {
    this.result = result;
    problem = result.search().problem();
    walls = problem.shapes().walls();
    shown =
        List.of(
            new Shown("first", result.first(), walls.mesh()),
            new Shown("last", result.best(), last));
  }

  public static void add(Html page, DesignResult result, Mesh last) {
    if (result.first().isSolved()) {
      new DesignSection(result, last).addTo(page);
    }
  }

  private void addTo(Html page) {
    page.element("h2", "Design").element("p", result.headline());
    addTable(page);
    List<Plot> plots = new ArrayList<>();
    if (walls.mesh().dimension() == 2) {
      plots.add(shape("", walls.outlines()));
      for (int i = 0; i < problem.cases().size(); i++) {
        plots.add(pressure(conditionName(i), walls.outlines(), i));
      }
    } else {
      for (double station : STATIONS) {
        plots.add(shape(" at η = " + station, walls.sectionAt(station)));
        plots.add(pressure(" at η = " + station + conditionName(0), walls.sectionAt(station), 0));
      }
      plots.add(spanLoad());
    }
    page.plots("First and last shape", plots);
    List<Plot> history = new ArrayList<>();
    history.add(history(problem.cases().size() > 1 ? "mean cd" : "cd", problem::objective));
    history.add(history("cm", trial -> trial.points().get(0).cm().value()));
    page.plots("Designs", history);
  }

  private String conditionName(int condition) {
    return problem.cases().size() > 1 ? ", condition " + (condition + 1) : "";
  }

  private void addTable(Html page) {
    String size = problem.shapes().hasVolume() ? "volume" : "area";
    page.open("div", "card").open("table", "figures");
    page.row(
        "", "th", List.of("shape", "Mach", "alpha", "cl", "cd", "cm", size, "least thickness"));
    for (int i = 0; i < problem.cases().size(); i++) {
      for (Shown design : shown) {
        Trial.Point point = design.trial.points().get(i);
        double area = problem.shapes().areaRatio(design.trial.x());
        page.row(
            "",
            "td",
            List.of(
                design.name + conditionName(i),
                Figure.MACH.text(problem.cases().get(i).freestream().mach()),
                Digits.fixed(point.alpha().value(), 3),
                Figure.LIFT.text(point.cl()),
                Figure.DRAG.text(point.cd().value()),
                Figure.MOMENT.text(point.cm().value()),
                Double.isNaN(area) ? "" : percent(area),
                percent(problem.shapes().thicknessRatio(design.trial.x()))));
      }
    }
    page.close("table").close("div");
  }

  private static String percent(double ratio) {
    return Digits.fixed(100 * ratio, 1) + "%";
  }

  private Plot shape(String where, List<Curve> curves) {
    return along(
        "Shape" + where + ", not to scale",
        walls.up() == 1 ? "y" : "z",
        curves,
        (design, curve) -> curve.coordinate(design.mesh, walls.up()));
  }

  private Plot pressure(String where, List<Curve> curves, int condition) {
    return along(
        "Pressure" + where,
        "−Cp",
        curves,
        (design, curve) ->
            Arrays.stream(loaded(design, condition).pressuresAlong(curve))
                .map(cp -> -cp)
                .toArray());
  }

  private Plot along(
      String title, String label, List<Curve> curves, BiFunction<Shown, Curve, double[]> values) {
    List<Series> series = new ArrayList<>();
    for (int colour = 0; colour < shown.size(); colour++) {
      Shown design = shown.get(colour);
      for (Curve curve : curves) {
        double[] x = curve.coordinate(design.mesh, 0);
        series.add(new Series(design.name, colour, Style.LINE, x, values.apply(design, curve)));
      }
    }
    return new Plot(title, Axis.linear("x"), Axis.linear(label), series);
  }

  private Loaded loaded(Shown design, int condition) {
    return new Loaded(walls, design.mesh, design.trial.points().get(condition));
  }

  private Plot spanLoad() {
    double length = problem.cases().get(0).reference().length();
    double[] stations = new double[LOAD_STATIONS];
    Arrays.setAll(stations, k -> Math.sin(Math.PI / 2 * (k + 0.5) / LOAD_STATIONS));
    List<Series> series = new ArrayList<>();
    for (Shown design : shown) {
      Loaded loaded = loaded(design, 0);
      double[] loads = Arrays.stream(stations).map(at -> loaded.spanLoad(at) / length).toArray();
      series.add(new Series(design.name, series.size(), Style.LINE, stations, loads));
    }
    return new Plot(
        "Span loading, from the pressure" + conditionName(0),
        Axis.linear("η"),
        Axis.linear("c cl / reference length"),
        series);
  }

  /** A design that was no better is a cross, on no curve. */
  private Plot history(String name, ToDoubleFunction<Trial> value) {
    List<Trial> trials = result.search().trials();
    List<Series> series = new ArrayList<>();
    for (Trial.Verdict verdict : List.of(Trial.Verdict.ACCEPTED, Trial.Verdict.WORSE)) {
      List<Integer> numbers =
          IntStream.range(0, trials.size())
              .filter(number -> trials.get(number).verdict() == verdict)
              .boxed()
              .toList();
      boolean accepted = verdict == Trial.Verdict.ACCEPTED;
      series.add(
          new Series(
              accepted ? "accepted" : "no better",
              series.size(),
              accepted ? Style.DOTTED_LINE : Style.CROSSES,
              Doubles.toArray(numbers),
              numbers.stream().map(trials::get).mapToDouble(value).toArray()));
    }
    return new Plot(
        name + " by design", new Axis("design", Scale.COUNT), Axis.linear(name), series);
  }
}
