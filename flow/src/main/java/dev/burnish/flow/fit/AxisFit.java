package dev.burnish.flow.fit;

import dev.burnish.core.settings.Table;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.cases.Problems;
import dev.burnish.flow.walls.Facets;
import dev.burnish.rans.Equations;
import dev.burnish.spi.BadInputException;

/** Holds an axisymmetric case against its mesh, in place of the checks of wind and reference. */
final class AxisFit {
  private static final double NEAR_ONE = 0.05;
  private static final double SHORTEST = 0.5;
  private static final double LONGEST = 20;

  private final FlowCase flowCase;
  private final Table root;
  private final Table flow;

  AxisFit(FlowCase flowCase, Table root) {
    this.flowCase = flowCase;
    this.root = root;
    flow = root.table("flow");
  }

  void checkAxis() {
    if (flowCase.freestream().alpha() != 0 || flowCase.targetLift().isPresent()) {
      throw flow.get(flowCase.targetLift().isPresent() ? "target_cl" : "alpha", "")
          .refuse("would turn the wind off the axis of an axisymmetric flow; that needs a 3D mesh");
    }
    try {
      Problems.checkAxis(flowCase);
    } catch (BadInputException e) {
      throw new BadInputException(flow.get("axisymmetric", "").origin() + ": " + e.getMessage(), e);
    }
  }

  /** Takes the walls of a body in a stream. */
  void checkReference(Facets walls, Misfits misfits) {
    Table reference = root.table("reference");
    double frontal = Math.PI * walls.high(1) * walls.high(1);
    if (reference.find("area").isEmpty() && Math.abs(frontal - 1) > NEAR_ONE) {
      misfits.add(
          reference.origin(),
          "the body has a frontal area of %s, in mesh units, which the default of 1 for reference.area does not fit"
              .formatted(Misfits.number(frontal)));
      misfits.offer("reference", "area", Misfits.number(frontal), "of the whole revolution");
    }
    if (flowCase.equations() != Equations.EULER
        && flow.find("reynolds_length").isEmpty()
        && (walls.size() < SHORTEST || walls.size() > LONGEST)) {
      misfits.add(
          flow.origin(),
          "the body is %s mesh units long, which the default of 1 for flow.reynolds_length does not fit"
              .formatted(Misfits.number(walls.size())));
      misfits.offer(
          "flow", "reynolds_length", Misfits.number(walls.size()), "1 if reynolds is per unit");
    }
  }
}
