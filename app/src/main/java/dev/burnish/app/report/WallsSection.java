package dev.burnish.app.report;

import dev.burnish.app.overlay.Overlays;
import dev.burnish.app.overlay.WallOverlays;
import dev.burnish.app.report.Plot.Axis;
import dev.burnish.app.report.Plot.Series;
import dev.burnish.app.report.Plot.Style;
import dev.burnish.app.sections.Curve;
import dev.burnish.app.sections.Cut;
import dev.burnish.app.sections.Frame;
import dev.burnish.app.sections.Sections;
import dev.burnish.app.sections.SpanLoad;
import dev.burnish.app.terminal.Digits;
import dev.burnish.flow.FlowSolution;
import dev.burnish.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The data from which a report's scripts plot along the walls and the span. */
final class WallsSection {
  /** Beyond about so many nodes, only some of the cuts that were not chosen are stored. */
  private static final int MOST_NODES = 60_000;

  private final Html page;
  private final FlowSolution solution;
  private final Sections sections;
  private final Overlays overlays;
  private final WallOverlays laid;

  WallsSection(Html page, FlowSolution solution, Sections sections, Overlays overlays) {
    this.page = page;
    this.solution = solution;
    this.sections = sections;
    this.overlays = overlays;
    laid = new WallOverlays(overlays, solution.freestream());
  }

  Map<String, Object> json() {
    List<Cut> all = sections.cuts();
    int nodes =
        all.stream().flatMap(cut -> cut.curves().stream()).mapToInt(c -> c.x().length).sum();
    int stride = 1 + nodes / MOST_NODES;
    List<Object> cuts = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (i % stride == 0 || sections.isChosen(all.get(i))) {
        cuts.add(json(all.get(i)));
      }
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("cuts", cuts);
    json.put("remarks", laid.remarks());
    if (sections.frame().isPresent()) {
      Frame frame = sections.frame().get();
      json.put("symbol", frame.symbol());
      json.put("meaning", frame.meaning());
      json.put("stations", sections.stations());
      json.put("reach", 0.0051 * stride);
      json.put("span", spanPlots(frame));
    }
    return json;
  }

  /** Describes a curve, with arrays that have a number or a vector for each node. */
  static Map<String, Object> json(
      Html page, Curve curve, String name, Mesh mesh, Map<String, double[]> arrays) {
    Map<String, Integer> stored = new LinkedHashMap<>();
    arrays.forEach((key, values) -> stored.put(key, page.store(values)));
    double[] points =
        curve.points(mesh).stream()
            .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z()))
            .toArray();
    stored.put("points", page.store(points));
    return Map.of(
        "name", name, "closed", curve.isClosed(), "split", curve.upperNodes(), "arrays", stored);
  }

  private Map<String, Object> json(Cut cut) {
    List<Object> curves = new ArrayList<>();
    for (Curve curve : cut.curves()) {
      Map<String, double[]> arrays = sections.values(curve);
      arrays.put("x", sections.frame().isPresent() ? cut.shares(curve) : curve.x());
      if (sections.frame().isPresent()) {
        arrays.keySet().retainAll(List.of("x", "cp", "cf"));
      }
      curves.add(json(page, curve, sections.label(curve), solution.mesh(), arrays));
    }
    String where =
        sections
            .frame()
            .map(by -> by.coordinate() + " = " + Digits.general(by.position(cut.station()), 4))
            .orElse("");
    Map<String, Object> over = Map.of("cp", laidOver(cut, "cp"), "cf", laidOver(cut, "cf"));
    return Map.of("station", cut.station(), "where", where, "curves", curves, "laid", over);
  }

  private List<?> laidOver(Cut cut, String column) {
    return Series.laid(laid.over(cut, column)).stream().map(one -> one.json(page)).toList();
  }

  private List<?> spanPlots(Frame frame) {
    List<SpanLoad> loads = SpanLoad.of(sections);
    Axis across = Axis.linear(frame.symbol());
    List<Plot> plots =
        List.of(
            new Plot(
                    "Span loading, from the pressure",
                    across,
                    Axis.linear("c cl / reference length"),
                    List.of(series("", 0, loads, SpanLoad::load)))
                .under(overlays.span("load")),
            new Plot(
                    "Section lift, from the pressure",
                    across,
                    Axis.linear("cl"),
                    List.of(series("", 0, loads, SpanLoad::lift)))
                .under(overlays.span("cl")),
            new Plot(
                "Wall spacing along the span",
                across,
                Axis.linear("y⁺"),
                List.of(
                    series("greatest", 0, loads, SpanLoad::greatestYPlus),
                    series("median", 1, loads, SpanLoad::medianYPlus))));
    return plots.stream()
        .filter(
            plot ->
                plot.series().stream()
                    .anyMatch(one -> Arrays.stream(one.y()).anyMatch(Double::isFinite)))
        .map(plot -> Map.of("title", plot.title(), "plot", plot.json(page)))
        .toList();
  }

  private static Series series(
      String name, int colour, List<SpanLoad> loads, ToDoubleFunction<SpanLoad> value) {
    double[] stations = loads.stream().mapToDouble(SpanLoad::station).toArray();
    return new Series(
        name, colour, Style.LINE, stations, loads.stream().mapToDouble(value).toArray());
  }
}
