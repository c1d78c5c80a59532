package dev.burnish.app.report;

import dev.burnish.app.report.LiftCurve.Landmark;
import dev.burnish.app.results.Figure;
import dev.burnish.app.results.RunResult;
import dev.burnish.app.terminal.Console;
import dev.burnish.flow.FlowCase;
import dev.burnish.rans.Equations;
import dev.burnish.rans.transition.Transition;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a sweep comes to, for each run of angles of attack, in the report and the terminal. */
public final class PolarSummary {
  private final FlowCase flowCase;

  /** By the conditions that tell the curves apart; a single curve has no name. */
  private final Map<String, List<Landmark>> landmarks = new LinkedHashMap<>();

  public PolarSummary(FlowCase flowCase, Collection<RunResult> runs) {
    this.flowCase = flowCase;
    List<Figure> swept =
        Stream.of(Figure.SIDESLIP, Figure.MACH, Figure.REYNOLDS)
            .filter(figure -> runs.stream().map(figure::of).distinct().count() > 1)
            .toList();
    Map<String, List<LiftCurve.Point>> curves = new LinkedHashMap<>();
    runs.stream()
        .filter(run -> run.succeeded() && !Figure.THRUST.isIn(run))
        .sorted(
            Comparator.comparingDouble(Figure.REYNOLDS::valueIn)
                .thenComparingDouble(Figure.MACH::valueIn)
                .thenComparingDouble(Figure.SIDESLIP::valueIn))
        .forEachOrdered(
            run ->
                curves.computeIfAbsent(name(swept, run), all -> new ArrayList<>()).add(point(run)));
    boolean viscous = flowCase.equations() != Equations.EULER;
    curves.forEach((name, points) -> landmarks.put(name, new LiftCurve(points).landmarks(viscous)));
    landmarks.values().removeIf(List::isEmpty);
  }

  public void print(Console console) {
    landmarks.forEach(
        (name, found) -> {
          console.line(name.isEmpty() ? "" : "\n" + name + ":");
          found.forEach(
              mark -> console.labelled(mark.name() + ": ", mark.value() + " " + mark.remark()));
        });
    caveat().ifPresent(text -> console.labelled("note: ", text));
  }

  void addTo(Html page) {
    caveat().ifPresent(text -> page.element("p", "caution", text));
    landmarks.forEach(
        (name, found) -> {
          if (!name.isEmpty()) {
            page.element("h2", name);
          }
          page.open("div", "headline");
          for (Landmark mark : found) {
            page.open("div", "card").element("span", mark.name()).element("b", mark.value());
            page.element("small", mark.remark()).close("div");
          }
          page.close("div");
        });
  }

  private Optional<String> caveat() {
    return flowCase.equations() == Equations.RANS
            && Transition.of(flowCase.freestream().turbulence()).isEmpty()
        ? Optional.of(
            "The flow was taken as fully turbulent, as if tripped at the nose. A clean surface"
                + " with laminar flow has less drag; --turbulence-percent 0.07 gives that.")
        : Optional.empty();
  }

  private static String name(List<Figure> swept, RunResult run) {
    return swept.stream().map(f -> f.label + " " + f.of(run)).collect(Collectors.joining(", "));
  }

  private static LiftCurve.Point point(RunResult run) {
    return new LiftCurve.Point(
        Figure.ALPHA.valueIn(run), Figure.LIFT.valueIn(run), Figure.DRAG.valueIn(run));
  }
}
