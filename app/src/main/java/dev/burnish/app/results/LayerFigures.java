package dev.burnish.app.results;

import dev.burnish.flow.BoundaryLayer;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The figures of the boundary layer on one side of an airfoil with transition. */
public record LayerFigures(
    boolean upper, Figure transition, Figure separation, Figure reattachment) {
  public static final List<LayerFigures> SIDES =
      List.of(
          new LayerFigures(
              true, Figure.TRANSITION_UPPER, Figure.SEPARATION_UPPER, Figure.REATTACHMENT_UPPER),
          new LayerFigures(
              false, Figure.TRANSITION_LOWER, Figure.SEPARATION_LOWER, Figure.REATTACHMENT_LOWER));

  static Map<Figure, Number> of(FlowCase flowCase, FlowSolution solution) {
    Map<Figure, Number> figures = new EnumMap<>(Figure.class);
    for (LayerFigures side : SIDES) {
      BoundaryLayer.of(flowCase, solution, side.upper).ifPresent(layer -> side.put(layer, figures));
    }
    return figures;
  }

  /** Returns in words whether and where the layer leaves the wall. */
  public String bubbleIn(RunResult run) {
    if (!separation.isIn(run)) {
      return "attached throughout";
    }
    return reattachment.isIn(run)
        ? "bubble from " + separation.of(run) + " to " + reattachment.of(run)
        : "separated from " + separation.of(run);
  }

  private void put(BoundaryLayer layer, Map<Figure, Number> figures) {
    figures.put(transition, layer.transition());
    layer.separation().ifPresent(share -> figures.put(separation, share));
    layer.reattachment().ifPresent(share -> figures.put(reattachment, share));
  }
}
