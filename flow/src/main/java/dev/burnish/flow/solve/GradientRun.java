package dev.burnish.flow.solve;

import dev.burnish.core.Adjoint;
import dev.burnish.core.Snapshot;
import dev.burnish.core.Stack;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowGradient;
import dev.burnish.flow.cases.Problems;
import dev.burnish.flow.estimates.Heap;
import dev.burnish.flow.fit.Crosswind;
import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.ForceDerivatives;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Quantity;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Ranks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One rank's share of the gradients of a converged flow. */
final class GradientRun {
  private final FlowCase flowCase;
  private final FlowResidual residual;
  private final Ranks ranks;
  private final double[] state;
  private final MeshOrder meshOrder;
  private final ForceDerivatives derivatives;
  private final Coefficients.Part forces;
  private long lapStart = System.nanoTime();

  private record Solved(
      Quantity quantity, double[] adjoint, Adjoint.Result result, double seconds) {}

  /** Takes the case at the angle that was solved for. */
  GradientRun(FlowCase flowCase, FlowResidual residual, double[] state) {
    this.flowCase = flowCase;
    this.residual = residual;
    this.state = state;
    ranks = residual.layout().ranks();
    meshOrder = new MeshOrder(residual);
    residual.turnWind(flowCase.freestream().alpha());
    Set<String> loaded = flowCase.boundaryNames(CaseBoundary::forces);
    forces = residual.coefficients(state, flowCase.reference(), loaded).total();
    derivatives = residual.differentiate(state, flowCase.reference(), loaded);
  }

  /** Only rank 0 gives earlier adjoints, and gets arrays. */
  List<FlowGradient> of(
      List<Quantity> quantities,
      Stack stack,
      double tolerance,
      Map<Quantity, double[]> earlier,
      FlowGradient.Listener listener) {
    // The solver's matrices are free again before the sensitivities take their memory.
    List<Solved> adjoints = solve(quantities, stack, tolerance, earlier, listener);
    Heap.clearIfLarge();
    Freestream flow = flowCase.freestream();
    boolean pitches = allows(flow.withAlpha(flow.alpha() + 1));
    boolean yaws = allows(flow.withSideslip(flow.sideslip() + 1));
    List<FlowGradient> gradients = new ArrayList<>();
    for (Solved solved : adjoints) {
      ForceDerivatives.Total total = derivatives.total(solved.quantity, solved.adjoint);
      gradients.add(
          new FlowGradient(
              solved.quantity,
              solved.quantity.in(forces),
              pitches ? total.alpha() : 0,
              yaws ? total.sideslip() : 0,
              total.mach(),
              total.reynolds(),
              total.byVertex(),
              byMesh(solved.adjoint),
              fields(solved.quantity, byMesh(total.bySource())),
              solved.result,
              solved.seconds + lap()));
    }
    return gradients;
  }

  private List<Solved> solve(
      List<Quantity> quantities,
      Stack stack,
      double tolerance,
      Map<Quantity, double[]> earlier,
      FlowGradient.Listener listener) {
    Adjoint solver = new Adjoint(stack, residual, state);
    List<Solved> adjoints = new ArrayList<>();
    for (Quantity quantity : quantities) {
      double[] guess = earlier.getOrDefault(quantity, new double[0]);
      boolean fits = guess.length == flowCase.mesh().vertices() * residual.layout().blockSize();
      double[] adjoint =
          ranks.share(fits) ? meshOrder.toResidual(guess) : residual.layout().newVector();
      Adjoint.Result result =
          solver.solve(
              derivatives.byState(quantity),
              adjoint,
              tolerance,
              soFar -> listener.onRestart(quantity, soFar));
      adjoints.add(new Solved(quantity, adjoint, result, lap()));
    }
    return adjoints;
  }

  private double[] byMesh(double[] vector) {
    Snapshot one = new Snapshot(Map.of(), Map.of("vector", vector));
    return meshOrder.toMesh(one).arrays().getOrDefault("vector", new double[0]);
  }

  private double lap() {
    long before = lapStart;
    lapStart = System.nanoTime();
    return (lapStart - before) / 1e9;
  }

  /** Returns whether the case could be solved in another wind. Only rank 0 can tell. */
  private boolean allows(Freestream wind) {
    if (!ranks.leads()) {
      return false;
    }
    FlowCase turned =
        new FlowCase(
            flowCase.mesh(),
            flowCase.equations(),
            wind,
            flowCase.boundaries(),
            flowCase.reference(),
            List.of());
    try {
      Crosswind.refuseAny(turned);
      flowCase.motion().check(turned.mesh(), wind, Problems.conditionsOf(turned), true);
      return true;
    } catch (BadInputException refused) {
      return false;
    }
  }

  private List<Field> fields(Quantity quantity, double[] bySource) {
    int dim = flowCase.mesh().dimension();
    List<String> names = residual.equationNames();
    List<Field> fields = new ArrayList<>();
    for (int k = 0; k < names.size(); k += k == 1 ? dim : 1) {
      int width = k == 1 ? 3 : 1;
      double[] values = new double[bySource.length / names.size() * width];
      for (int v = 0; v < values.length / width; v++) {
        System.arraycopy(bySource, v * names.size() + k, values, v * width, Math.min(width, dim));
      }
      String equation = k == 1 ? "momentum" : names.get(k);
      fields.add(new Field(quantity.key() + "_adjoint_" + equation, width, values));
    }
    return fields;
  }
}
